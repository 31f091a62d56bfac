package predict_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"queuelab/internal/playback"
	"queuelab/internal/predict"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
)

// A learner answers in the picture before the step, so the answer has to be drawn there.
// In a long queue it may be folded away, and then the fold is the answer.
func TestEveryAnswerIsInThePictureBeforeItsStep(t *testing.T) {
	lanes := map[string]scenario.Lane{}
	for _, listing := range queue.Listings() {
		lanes[listing.ID] = scenario.Lane{ID: listing.ID}
	}
	files, _ := filepath.Glob("../../testdata/cases/*.c*")
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		lanes[filepath.Base(file)] = scenario.Lane{ID: scenario.OwnLane, Code: string(source)}
	}
	script, _ := scenario.ParseScript("enqueue 1, dequeue, enqueue 2..13, push_front 0, dequeue x5, enqueue 14 15, dequeue x9")
	questions := 0
	for name, lane := range lanes {
		show, err := playback.Run(t.Context(), scenario.Link{Ops: script.Ops, Lanes: []scenario.Lane{lane}}, queue.NewBudget())
		if err != nil {
			t.Fatal(name, err)
		}
		const phoneWidth, mostFrames = 320, 600
		player, before := show.Player(playback.Options{Width: phoneWidth, Questions: true}), ""
		for index := range min(show.Timeline.Last()+1, mostFrames) {
			frame := player.Frame(index)
			if q := frame.Lanes[0].Question; q != nil && q.Kind != predict.Test && q.Answer != "NULL" {
				folded := strings.Contains(before, "class='fold'")
				key := "data-k='" + q.Answer + "'"
				if q.Kind == predict.Cell {
					key = "[" + q.Answer + "]'"
				}
				if questions++; !folded && !strings.Contains(before, key) {
					t.Errorf("%s at %s: %s %s is not in the picture", name, frame.At, q.Prompt.String(), q.Answer)
					break
				}
			}
			before = string(frame.Lanes[0].Picture.AppendSVG(nil))
		}
	}
	if questions < len(lanes) {
		t.Errorf("only %d questions for %d queues", questions, len(lanes))
	}
}
