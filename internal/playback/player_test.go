package playback_test

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/playback"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

// A link to a step must show what stepping there shows: any replica may be asked for either.
func TestJumpingAndSteppingGiveTheSameFrame(t *testing.T) {
	words := rapid.SampledFrom([]string{"enqueue+1", `enqueue+"%5C%5C<%09>"`, "push_front+2", "dequeue", "dequeue", "dequeue!", "front", "empty"})
	rapid.Check(t, func(r *rapid.T) {
		ops := strings.Join(rapid.SliceOfN(words, 0, 12).Draw(r, "ops"), ",")
		scene := mustStage(t, mustParse(t, "ops="+ops+"&lanes=plain,header,blank,circular,lazy,moving-header"))
		options := playback.Options{Width: rapid.SampledFrom([]int{0, 320}).Draw(r, "width"), Questions: true}
		target := rapid.IntRange(0, scene.Last).Draw(r, "frame")
		stepping := scene.Player(options)
		for index := range target {
			stepping.Frame(index)
		}
		stepped := stepping.Frame(target).AppendJSON([]byte("{"))
		jumped := scene.Player(options).Frame(target).AppendJSON([]byte("{"))
		if string(stepped) != string(jumped) || !json.Valid(append(jumped, '}')) {
			r.Fatalf("stepping gives\n%s\nand jumping\n%s", stepped, jumped)
		}
	})
}

func TestALaneWithFewerStepsWaits(t *testing.T) {
	scene := mustStage(t, mustParse(t, "ops=enqueue+0,dequeue&at=2.5"))
	frame := scene.Player(playback.Options{}).Frame(scene.Start)
	header, blank := frame.Lanes[0], frame.Lanes[1]
	if header.Code != "delete F;" || blank.Line != 0 || !strings.HasPrefix(blank.Says.String(), "Done in 3 steps") {
		t.Errorf("the lanes run %q and line %d, which says %q", header.Code, blank.Line, blank.Says.String())
	}
	if got, want := fmt.Sprint(header.Counters(), blank.Counters()), "[5 10 1 1 3 8 0 1 1 1] [3 7 0 0 2 6 0 1 1 1]"; got != want {
		t.Errorf("the counters are %s, want %s", got, want)
	}
}

func TestEachExampleIsKnownAgainByItsLink(t *testing.T) {
	for _, example := range playback.Examples(trace.Cpp) {
		scene := mustStage(t, mustParse(t, example.Query))
		if scene.Title() != example.Title {
			t.Errorf("%q opens as %q", example.Title, scene.Title())
		}
	}
}

func TestAFaultsPictureAgreesWithItsSentence(t *testing.T) {
	for _, c := range []struct{ file, ops, contents, picture string }{
		{"hook-left-in-freed-node.c", "enqueue+1,dequeue,enqueue+2", "Q = ()", "n1 is freed"},
		{"ring-wrong-end.c", "enqueue+1..3,dequeue", "Q = (2, 3)", "The dequeue hands out 3."},
		{"count-not-lowered.cpp", "enqueue+1,dequeue", "Q = ()", "n1 is freed"},
	} {
		source, err := os.ReadFile("../../testdata/cases/" + c.file)
		if err != nil {
			t.Fatal(err)
		}
		scene := mustStage(t, mustParse(t, "ops="+c.ops+"&lanes=own&code1="+scenario.EncodeCode(string(source))))
		lane := scene.Player(playback.Options{}).Frame(scene.Last).Lanes[0]
		if picture := string(lane.Picture.AppendText(nil)); lane.Tone != playback.Fault || lane.Contents != c.contents || !strings.Contains(picture, c.picture) {
			t.Errorf("%s says %q beside %s and %q", c.file, lane.Says.String(), lane.Contents, picture)
		}
	}
}
