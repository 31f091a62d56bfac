package credit_test

import (
	"fmt"
	"maps"
	"testing"

	"queuelab/internal/credit"
	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/wording"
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
		if comment := parts.Comment(message.English, threeParts, room); comment != want {
			t.Errorf("in %d bytes the comment is %q, want %q", room, comment, want)
		}
	}
}

func TestACommentIsReadBackInEveryLocale(t *testing.T) {
	const released = "Parts done: [what-the-header-mends, what-the-header-leaves 8/9]"
	want := credit.Parts{"what-the-header-mends": credit.Full, "what-the-header-leaves": {Right: 8, Of: 9}}
	english, _ := lesson.Builtin().Find("header-node")
	for _, written := range wording.Locales() {
		comment := want.Comment(written, english.Translated(written.Tag()), 500)
		if (comment == released) != (written == message.English) {
			t.Errorf("in %s the comment is %q", written.Tag(), comment)
		}
		for _, read := range wording.Locales() {
			of := english.Translated(read.Tag())
			if got := credit.Recall(of, comment, 0.5); !maps.Equal(got, want) || !got.Wrote(comment, of, 500) || got.Wrote(comment+" Good.", of, 500) {
				t.Errorf("%q is read in %s as %v, or is not told from an edited one", comment, read.Tag(), got)
			}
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
