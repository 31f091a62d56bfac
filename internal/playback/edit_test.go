package playback_test

import (
	"strings"
	"testing"

	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
)

func mustParse(t *testing.T, link string) playback.Draft {
	t.Helper()
	draft, err := playback.ParseDraft(link)
	if err != nil {
		t.Fatal(err)
	}
	return draft
}

func mustStage(t *testing.T, draft playback.Draft) *playback.Scene {
	t.Helper()
	scene, err := playback.Open(t.Context(), draft)
	if err != nil {
		t.Fatal(err)
	}
	return scene
}

func TestEdits(t *testing.T) {
	const ops, lanes = "ops=enqueue+4,dequeue", "&lanes=header,blank"
	blank, _ := queue.Lookup("blank")
	edited := blank.Source + "// mine\n"
	for _, c := range []struct {
		form playback.Form
		want string
		play bool
	}{
		{playback.Form{"do": "go:1.3"}, ops + lanes + "&at=1.3", false},
		{playback.Form{"do": "op:enqueue"}, ops + ",enqueue+5" + lanes + "&at=3.1", true},
		{playback.Form{"do": "op:enqueue", "value": "x"}, ops + ",enqueue+x" + lanes + "&at=3.1", true},
		{playback.Form{"do": "op:dequeue", "value": "x"}, ops + ",dequeue" + lanes + "&at=3", true},
		{playback.Form{"do": "insert:enqueue"}, ops + ",enqueue+5" + lanes + "&at=3.1", true},
		{playback.Form{"do": "take-back"}, "ops=enqueue+4" + lanes + "&at=1", false},
		{playback.Form{"do": "undo"}, "ops=enqueue+4" + lanes + "&at=1", false},
		{playback.Form{"do": "clear"}, "ops=" + lanes + "&at=0", false},
		{playback.Form{"do": "script", "script": "enq 4; front"}, "ops=enqueue+4,front" + lanes + "&at=2.1", true},
		{playback.Form{"do": "script", "script": "enq 1..99"}, "ops=enqueue+1..99" + lanes + "&at=99", false},
		{playback.Form{"do": "theme:dark"}, ops + lanes + "&at=2.1&theme=dark", false},
		{playback.Form{"do": "add-lane"}, ops + lanes + ",plain&at=2.1", false},
		{playback.Form{"do": "remove-lane:1"}, ops + "&lanes=blank&at=2.1", false},
		{playback.Form{"do": "switch-lane:2", "queue2": "lazy"}, ops + "&lanes=header,lazy&at=2.1", false},
		{playback.Form{"do": "code:2", "source2": edited}, ops + lanes + "&code2=" + scenario.EncodeCode(edited) + "&at=2.1", false},
		{playback.Form{"do": "code:2", "source2": strings.ReplaceAll(blank.Source, "\n", "\r\n")}, ops + lanes + "&at=2.1", false},
	} {
		before := mustParse(t, ops+"&at=2.1")
		after, err := before.Edit(c.form)
		if err != nil {
			t.Fatal(err)
		}
		if scene := mustStage(t, after); scene.Link() != c.want || scene.Outline().Play != c.play {
			t.Errorf("%s gives %s, playing: %t; want %s, %t", c.form["do"], scene.Link(), scene.Outline().Play, c.want, c.play)
		}
		if got := mustStage(t, before).Link(); got != ops+lanes+"&at=2.1" {
			t.Errorf("%s changed the draft that it started from, to %s", c.form["do"], got)
		}
	}
}

func TestRefusedEdits(t *testing.T) {
	for _, c := range []struct{ link, do, says string }{
		{"ops=enqueue+1..2000", "op:dequeue", "2,000"},
		{"ops=", "op:shuffle", `"shuffle"`},
		{"ops=", "shuffle", `"shuffle"`},
		{"lanes=blank,blank,blank,blank,blank,blank", "add-lane", "at most 6"},
		{"lanes=blank", "remove-lane:1", "last lane"},
		{"lanes=blank", "reset:2", `no lane "2"`},
		{"lanes=blank", "code:1", "no code"},
	} {
		_, err := mustParse(t, c.link).Edit(playback.Form{"do": c.do})
		if problem.As(err) == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s on %s: %v, want %s", c.do, c.link, err, c.says)
		}
	}
}

func TestAViewHasOneSpelling(t *testing.T) {
	for typed, want := range map[string]string{
		"theme=auto&predict=0&show=editing,code,sentences,counters": "",
		"theme=DARK&show=Sentences+code&predict=true":               "&show=code,sentences&theme=dark&predict=1",
		"show=":         "&show=none",
		"range=2..4":    "&range=2-4",
		"range=3":       "&range=3-3",
		"range=-3":      "&range=1-3",
		"range=3-":      "&range=3-",
		"title=+a%26b+": "&title=a%26b",
	} {
		if got := mustParse(t, typed).View.Query(); got != want || mustParse(t, "ops="+got).View.Query() != want {
			t.Errorf("%s is spelled %q, want %q", typed, got, want)
		}
	}
	for _, wrong := range []string{"range=4-2", "range=0-1", "range=x", "show=pictures", "theme=pink"} {
		_, value, _ := strings.Cut(wrong, "=")
		if _, err := playback.ParseDraft(wrong); problem.As(err) == nil || !strings.Contains(err.Error(), value) {
			t.Errorf("%s: %v", wrong, err)
		}
	}
}

func TestButtonsActOnTheQueueOnScreenAndKeepTheScript(t *testing.T) {
	const script, lanes = "ops=enqueue+0,enqueue+1,dequeue,dequeue", "&lanes=header,blank"
	for _, c := range []struct{ place, do, want, playsTo string }{
		{"&at=2", "insert:dequeue", script + lanes + "&at=3.1", "3"},
		{"&at=2", "insert:enqueue", "ops=enqueue+0,enqueue+1,enqueue+2,dequeue,dequeue" + lanes + "&at=3.1", "3"},
		{"&at=1.2", "insert:dequeue", "ops=enqueue+0,dequeue,enqueue+1,dequeue,dequeue" + lanes + "&at=2.1", "2"},
		{"&at=0", "insert:front", "ops=front,enqueue+0,enqueue+1,dequeue,dequeue" + lanes + "&at=1", "1"},
		{"", "insert:enqueue", script + ",enqueue+2" + lanes + "&at=5.1", "5"},
		{"&range=2-3", "insert:dequeue", script + ",dequeue" + lanes + "&at=4.1&range=2-4", "4"},
		{"&at=0&range=3-", "insert:empty", "ops=enqueue+0,enqueue+1,empty,dequeue,dequeue" + lanes + "&at=3.1&range=3-", "3"},
		{"&at=2", "take-back", script + lanes + "&at=1", "0"},
		{"&at=3.2", "take-back", script + lanes + "&at=2", "0"},
		{"&at=0", "take-back", script + lanes + "&at=0", "0"},
		{"&at=2&range=3-", "take-back", script + lanes + "&at=2&range=3-", "0"},
		{"&at=4", "take-back", "ops=enqueue+0,enqueue+1,dequeue" + lanes + "&at=3", "0"},
		// These two are released, and keep to the script's end.
		{"&at=2", "op:enqueue", script + ",enqueue+2" + lanes + "&at=5.1", "5"},
		{"&at=2", "undo", "ops=enqueue+0,enqueue+1,dequeue" + lanes + "&at=3", "0"},
	} {
		after, err := mustParse(t, script+c.place).Edit(playback.Form{"do": c.do})
		if err != nil {
			t.Fatal(err)
		}
		scene := mustStage(t, after)
		if playsTo := scene.Timeline.At(scene.PlayTo).String(); scene.Link() != c.want || playsTo != c.playsTo {
			t.Errorf("%s at %q gives %s and plays to %s, want %s and %s", c.do, c.place, scene.Link(), playsTo, c.want, c.playsTo)
		}
	}
}
