package credit_test

import (
	"fmt"
	"maps"
	"testing"

	"queuelab/internal/credit"
	"queuelab/internal/lesson"
	"queuelab/internal/playback"
)

var threeParts = &lesson.Lesson{Parts: []*lesson.Part{{ID: "one"}, {ID: "zwölf-2"}, {ID: "three"}}}

func TestRecall(t *testing.T) {
	for comment, want := range map[string]credit.Parts{
		"Parts done: [one, zwölf-2 3/7]":        {"one": credit.Full, "zwölf-2": {Right: 3, Of: 7}},
		"<p>Good [sic]. Parts done: [ one]</p>": {"one": credit.Full},
		"[one 8/7, three 0/0, gone, zwölf-2 x]": {},
		"[one, zwölf-2, three]":                 {},
		"one, three":                            {},
	} {
		if parts := credit.Recall(threeParts, comment, 0.5); !maps.Equal(parts, want) {
			t.Errorf("%q is read as %v, want %v", comment, parts, want)
		}
	}
}

func TestCommentKeepsToItsRoom(t *testing.T) {
	parts := credit.Parts{"three": credit.Full, "one": {Right: 1, Of: 2}}
	for room, want := range map[int]string{100: "Parts done: [one 1/2, three]", 25: "Parts done: [one 1/2]"} {
		if comment := parts.Comment(threeParts, room); comment != want {
			t.Errorf("in %d bytes the comment is %q, want %q", room, comment, want)
		}
	}
}

func TestAFoldIsRightOnlyForWhatItHides(t *testing.T) {
	const long, short = "ops=enqueue+1..14,dequeue,dequeue&lanes=lazy&range=16", "ops=enqueue+1,dequeue&lanes=lazy,growing"
	for link, hidesAnAnswer := range map[string]bool{long: true, short: false} {
		scene, err := playback.OpenLink(t.Context(), link+"&predict=1")
		if err != nil {
			t.Fatal(err)
		}
		folds := credit.Choices{}
		for frame := range scene.Last {
			folds[fmt.Sprint(frame, "/1")] = credit.Fold
		}
		if share := credit.Predictions(scene, folds); share.Of != scene.Outline().Questions || (share.Right > 0) != hidesAnAnswer {
			t.Errorf("in %s, choosing the fold each time earns %v of %d questions", link, share, scene.Outline().Questions)
		}
	}
}
