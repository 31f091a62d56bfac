package narrate_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

var update = flag.Bool("update", false, "rewrite the transcripts")

// TestTranscripts runs the first line of each file as a link. The rest is all that a learner is told.
func TestTranscripts(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.txt")
	if len(files) == 0 {
		t.Fatal("no transcripts")
	}
	for _, file := range files {
		saved, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		query, _, _ := strings.Cut(string(saved), "\n")
		got := query + "\n" + transcript(t, query)
		if *update {
			if err := os.WriteFile(file, []byte(got), 0o644); err != nil {
				t.Fatal(err)
			}
		} else if got != string(saved) {
			t.Errorf("%s now reads as below. If that is better, run this test with -update.\n%s", file, got)
		}
	}
}

func run(t *testing.T, query string) *playback.Show {
	t.Helper()
	link, err := scenario.ParseLink(query)
	if err != nil {
		t.Fatal(err)
	}
	show, err := playback.Run(t.Context(), link, queue.NewBudget())
	if err != nil {
		t.Fatal(err)
	}
	return show
}

func transcript(t *testing.T, query string) string {
	var text strings.Builder
	show := run(t, query)
	player := show.Player(playback.Options{})
	params, _ := scenario.ParseQuery(query)
	locale, _ := wording.FindLocale(params["locale"])
	for index := range show.Timeline.Last() + 1 {
		frame := player.Frame(index)
		if frame.At.Op > 0 && index == show.Timeline.Ends()[frame.At.Op-1]+1 {
			fmt.Fprintf(&text, "\n%s\n", scenario.FormatOp(show.Ops[frame.At.Op-1]))
		}
		lane := frame.Lanes[0]
		if frame.At.Step == 0 || lane.Line != 0 {
			fmt.Fprintf(&text, "  %-28s %s\n", lane.Statement(), lane.Says.Plain(locale))
		}
		if frame.Summary != "" {
			fmt.Fprintf(&text, "  = %s\n", frame.Summary.Plain(locale))
		}
	}
	return text.String()
}

func TestNoSentenceReadsItsStatementBack(t *testing.T) {
	for _, listing := range queue.AllListings() {
		show := run(t, "ops=enqueue+1..2,push_front+0,front,empty,pop_back,dequeue+x3,enqueue+3,destroy&lanes="+listing.ID+scenario.LanguageQuery(listing.Language))
		player := show.Player(playback.Options{})
		for index := range show.Timeline.Last() + 1 {
			lane := player.Frame(index).Lanes[0]
			says, statement := lane.Says.String(), strings.TrimSuffix(lane.Statement(), ";")
			if !strings.HasSuffix(says, ".") || strings.ContainsAny(says, "{}") || statement != "" && strings.Contains(says, statement) {
				t.Errorf("%s: %q for %q", show.QueryAt(index), says, statement)
			}
		}
	}
}

// Each listing is also run with each of its lines left out, which brings up what is said of faults and of own code.
func TestNothingSaidOfAJavaLaneSpeaksCpp(t *testing.T) {
	ofCpp := regexp.MustCompile(`NULL|\b[Pp]oint(ers?|s)?\b|\b[Ff]ree|delete|dangl|->|function|leak`)
	for _, written := range queue.Listings() {
		lines := strings.SplitAfter(written.In(trace.Java).Source, "\n")
		for gone := -1; gone < len(lines); gone++ {
			query := "ops=enqueue+1..5,push_front+0,front,empty,pop_back,dequeue+x6,enqueue+6,dequeue,dequeue!,enqueue+7,front&language=java&lanes=" + written.ID
			if gone >= 0 && !strings.Contains(lines[gone], " = ") {
				continue
			} else if gone >= 0 {
				query += "&code1=" + scenario.EncodeCode(strings.Join(lines[:gone], "")+";\n"+strings.Join(lines[gone+1:], ""))
			}
			show := run(t, query)
			player := show.Player(playback.Options{Questions: true})
			for index := range show.Timeline.Last() + 1 {
				lane := player.Frame(index).Lanes[0]
				said := lane.Heading + " " + lane.Says.String() + " " + lane.Holding() + " " + string(lane.Picture.AppendText(nil))
				if question := lane.Question; question != nil {
					said += " " + question.Prompt.String() + " " + question.Hint.String() + " " + question.Answer
				}
				if ofCpp.MatchString(said) {
					t.Fatalf("%s\n%s", said, show.QueryAt(index))
				}
			}
		}
	}
	for _, example := range playback.Examples(trace.Java) {
		if ofCpp.MatchString(example.Title.String() + " " + example.Watch.String()) {
			t.Errorf("%s: %s", example.Title, example.Watch.String())
		}
	}
}
