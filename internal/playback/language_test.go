package playback_test

import (
	"slices"
	"strings"
	"testing"

	"queuelab/internal/compare"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

func switched(t *testing.T, query string, form playback.Form) playback.Draft {
	t.Helper()
	draft, err := playback.ParseDraft(query)
	if err == nil {
		draft, err = draft.Edit(form)
	}
	if err != nil {
		t.Fatal(err)
	}
	return draft
}

func TestTheSwitchFlipsListingsAndKeepsWhatWasTyped(t *testing.T) {
	header, _ := queue.Lookup("header")
	blank, _ := queue.Lookup("blank")
	mine := header.Source + "// mine"
	draft := switched(t, "ops=enqueue+1&lanes=header,blank,header&code1="+scenario.EncodeCode(mine),
		playback.Form{"do": "language:java", "source1": mine, "source2": strings.ReplaceAll(blank.Source, "\n", "\r\n"), "source3": "struct unfinished"})
	show, err := playback.Run(t.Context(), draft.Link, queue.NewBudget())
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []string{mine, blank.In(trace.Java).Source, "struct unfinished"} {
		if lane := show.Lanes[i]; lane.Source != want || (lane.Language == trace.Java) != (i == 1) {
			t.Errorf("lane %d is in %s: %s", i+1, lane.Language.Name(), lane.Source)
		}
	}
}

func TestTheSwitchTakesAnExampleToItsOtherFormAndBack(t *testing.T) {
	for i, example := range playback.Examples(trace.Cpp) {
		there := switched(t, example.Query, playback.Form{"do": "language:java"}).Encode()
		back := switched(t, there, playback.Form{"do": "language:cpp"}).Encode()
		if there != playback.Examples(trace.Java)[i].Query || back != example.Query {
			t.Errorf("%s: %s, and then %s", example.Title, there, back)
		}
	}
}

func TestAnUnknownLanguageIsOnlyANote(t *testing.T) {
	for name, notes := range map[string]int{"": 0, "C%2B%2B": 0, "c++": 0, "fr": 1, "%zz": 1} {
		draft, err := playback.ParseDraft("ops=dequeue&lanes=blank&language=" + name)
		if err != nil || draft.Encode() != "ops=dequeue&lanes=blank" || len(draft.Notes) != notes {
			t.Errorf("%q: %s, %q, %v", name, draft.Encode(), draft.Notes, err)
		}
	}
}

func TestJavaCostsWhatCppDoesWhereNothingNeedsClearing(t *testing.T) {
	for _, id := range []string{"plain", "header", "blank", "circular", "doubly"} {
		var costs [][]int
		for _, language := range trace.Languages {
			scene, err := playback.OpenLink(t.Context(), "ops=enqueue+1..3,dequeue+x3,enqueue+4&lanes="+id+scenario.LanguageQuery(language))
			if err != nil {
				t.Fatal(err)
			}
			c := compare.Tally(scene.Lanes[0].Trace, 1, len(scene.Ops))
			costs = append(costs, []int{c.Steps, c.Checks, c.Assignments, c.Allocs, c.Frees, c.Nodes, c.Peak})
		}
		if !slices.Equal(costs[0], costs[1]) {
			t.Errorf("%s: %v in C++, and %v in Java", id, costs[0], costs[1])
		}
	}
}
