package diagram_test

import (
	"image"
	"os"
	"strings"
	"testing"

	"queuelab/internal/playback"
	"queuelab/internal/scenario"
)

func eachPicture(t *testing.T, file, script string, look func(drawn *picture, words, where string)) {
	t.Helper()
	code, err := os.ReadFile("../../testdata/cases/" + file)
	parsed, mistake := scenario.ParseScript(script)
	if err != nil || mistake != nil {
		t.Fatal(err, mistake)
	}
	show := run(t, scenario.Link{Ops: parsed.Ops, Lanes: []scenario.Lane{{ID: scenario.OwnLane, Code: string(code)}}})
	for _, width := range []int{340, 800} {
		player := show.Player(playback.Options{Width: width})
		for index := range show.Timeline.Last() + 1 {
			frame := player.Frame(index)
			look(draw(t, frame.Lanes[0].Picture), string(frame.Lanes[0].Picture.AppendText(nil)), frame.At.String())
		}
	}
}

func TestAStudentsArraysAndLinksAreDrawnWithoutAFlawAndNamed(t *testing.T) {
	for file, says := range map[string]string{
		"ring-round-a-sentinel.cpp": "&sentinel points to n1", "tail-is-a-pointer-to-a-link.c": "tail points to n2.next",
		"ring-minus-one.c": "front=-1", "fifty-slots-no-modulus.c": "shuju has 50 cells", "two-library-stacks.cpp": "leaving has 1 cell.",
		"grows-without-unwrapping.cpp": "temp has 6 cells", "node-pool.c": "spare points to n1", "deque.cpp": "prev points to n1",
	} {
		all := ""
		eachPicture(t, file, "enqueue 1..2, dequeue x2, enqueue 3..14, dequeue x12", func(drawn *picture, words, where string) {
			if all += words; drawn.flaw() != "" {
				t.Fatalf("%s at %s: %s", file, where, drawn.flaw())
			}
		})
		if !strings.Contains(all, says) {
			t.Errorf("%s never says %q: %.900s", file, says, all)
		}
	}
}

// Midway through an operation a node that is only half linked in may have to cross one.
func TestTheLinksOfADoublyLinkedRingDoNotCross(t *testing.T) {
	eachPicture(t, "ring-round-a-sentinel.cpp", "enqueue 1..4, dequeue x4", func(drawn *picture, _, where string) {
		for i, one := range drawn.shafts {
			for _, other := range drawn.shafts[:i] {
				if cross(one, other) && !strings.Contains(where, ".") {
					t.Errorf("at %s, %v crosses %v", where, one, other)
				}
			}
		}
	})
}

// cross reports whether a level piece of one arrow passes through an upright piece of the other, or the reverse.
func cross(one, other []image.Point) bool {
	through := func(level, upright image.Rectangle) bool {
		return level.Dy() == 0 && upright.Dx() == 0 && level.Min.X < upright.Min.X && upright.Min.X < level.Max.X &&
			upright.Min.Y < level.Min.Y && level.Min.Y < upright.Max.Y
	}
	for i := 1; i < len(one); i++ {
		for j := 1; j < len(other); j++ {
			if a, b := (image.Rectangle{one[i-1], one[i]}).Canon(), (image.Rectangle{other[j-1], other[j]}).Canon(); through(a, b) || through(b, a) {
				return true
			}
		}
	}
	return false
}
