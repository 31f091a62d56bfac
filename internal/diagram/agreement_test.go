package diagram_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/diagram"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

// screen is what a learner can read off one lane, taken from its markup and its words alone.
type screen struct {
	held, due   []string
	astray      bool
	front, rear []string // the values under those captions
	bracketed   []string
	bracket     string // its label, if there is one
	handedOut   string
	says        string
	severalRows bool // which have no captions
}

var headingForm = regexp.MustCompile(`^(?:Q = |should be \((.*)\); holds )\((.*)\)$`)

var frontCaption, rearCaption = regexp.MustCompile(`front|first|only`), regexp.MustCompile(`rear|last|only`)

func readScreen(t failer, lane *playback.LaneFrame) screen {
	t.Helper()
	heading := headingForm.FindStringSubmatch(lane.Holding())
	if heading == nil {
		t.Fatalf("the heading is %q", lane.Holding())
	}
	// A node or a cell that is drawn empty is ? in a heading, or null in Java.
	list := func(text string) []string {
		return strings.Fields(strings.NewReplacer(",", " ", "null", "?").Replace(text))
	}
	s := screen{held: list(heading[2]), due: list(heading[1]), astray: !strings.HasPrefix(heading[0], "Q"), says: lane.Says.String(), severalRows: len(lane.Picture.Rows) > 1}
	drawn := draw(t, lane.Picture)
	groups := drawn.root.Children
	for _, row := range drawn.root.Children {
		if s.severalRows {
			groups = append(groups, row.Children...)
		}
	}
	for _, group := range groups {
		value, captions := "?", ""
		for _, child := range group.Children {
			switch {
			case strings.HasPrefix(child.Class, "value"):
				value = child.Text
			case child.Class == "caption" || group.Class == "band":
				captions += child.Text
			}
		}
		switch kind, _, _ := strings.Cut(group.Class, " "); kind {
		case "band":
			s.bracket += captions
		case "out":
			s.handedOut = value
		case "node":
			s.front, s.rear = noted(s.front, value, frontCaption.MatchString(captions)), noted(s.rear, value, rearCaption.MatchString(captions))
			s.bracketed = noted(s.bracketed, value, slices.ContainsFunc(drawn.solids, func(band shape) bool {
				x := drawn.places[group.Key] + group.Children[0].X
				return band.name == "band " && band.Min.X <= x && x+group.Children[0].Width <= band.Max.X
			}))
		}
	}
	return s
}

func noted(values []string, value string, applies bool) []string {
	if applies {
		return append(values, value)
	}
	return values
}

var (
	claimsEmpty = regexp.MustCompile(`(?:so the|and the|The) queue (is|starts) empty`)
	claimsRear  = regexp.MustCompile(`value (\d+) (?:is at the rear|is the last|inside .*, as the (?:rear|last))`)
	claimsFront = regexp.MustCompile(`value (\d+) is at the front`)
	claimsLeft  = regexp.MustCompile(`value (\d+) has left`)
)

// standsFor lets a cell that cannot show its element, as for a class that copies itself, stand for any.
func standsFor(cell, value string) bool { return cell == value || cell == "…" }

// contradiction returns the first two things on a screen that disagree, or "".
func (s screen) contradiction() string {
	first, last := s.held[:min(1, len(s.held))], s.held[max(len(s.held)-1, 0):]
	claim := func(pattern *regexp.Regexp) []string {
		found := pattern.FindStringSubmatch(s.says)
		return found[min(1, len(found)):]
	}
	sorted := func(values []string) []string { return slices.Sorted(slices.Values(values)) }
	switch left := claim(claimsLeft); {
	case !s.severalRows && (!slices.EqualFunc(s.front, first, standsFor) || !slices.EqualFunc(s.rear, last, standsFor)):
		return "the captions and the heading"
	// After a dequeue! an array may seem to hold more than a heading lists whole.
	case s.bracket != "" && !slices.Contains(s.held, "more") && !slices.Equal(sorted(s.bracketed), sorted(s.held)):
		return "the bracket and the heading"
	case s.bracket != "" && strings.HasSuffix(s.bracket, "is empty") != (len(s.held) == 0):
		return "the bracket's label and the heading"
	case s.astray && slices.Equal(s.held, s.due):
		return "the heading and itself"
	case claimsEmpty.MatchString(s.says) && len(s.held) > 0:
		return "an empty queue in the sentence, and the heading"
	case claim(claimsRear) != nil && !slices.Equal(claim(claimsRear), last), claim(claimsFront) != nil && !slices.Equal(claim(claimsFront), first):
		return "an end in the sentence, and the heading"
	case left != nil && (slices.Contains(s.held, left[0]) || s.handedOut != left[0]):
		return "the value that left in the sentence, and the picture"
	}
	return ""
}

// shortScripts have a value of its own for each element, and never more than a heading lists whole.
var shortScripts = rapid.Custom(func(t *rapid.T) (ops []trace.Op) {
	kinds := []trace.OpKind{trace.Enqueue, trace.Enqueue, trace.Enqueue, trace.Dequeue, trace.Dequeue, trace.Dequeue, trace.PushFront, trace.PopBack, trace.Front, trace.Empty}
	added := 0
	for _, kind := range rapid.SliceOfN(rapid.SampledFrom(kinds), 1, 14).Draw(t, "kinds") {
		if !kind.Adds() {
			ops = append(ops, trace.Op{Kind: kind})
		} else if added++; added <= 6 {
			ops = append(ops, trace.Op{Kind: kind, Value: strconv.Itoa(10 + added)})
		}
	}
	return append(ops, trace.Op{Kind: rapid.SampledFrom([]trace.OpKind{trace.Dequeue, trace.Destroy}).Draw(t, "last")})
})

// holdToThePicture checks every frame of a lane. Between operations it also holds the heading to a plain list.
func holdToThePicture(t failer, ops []trace.Op, lane scenario.Lane, correct bool) {
	t.Helper()
	holdInLanguage(t, trace.Cpp, ops, lane, correct)
}

func holdInLanguage(t failer, language trace.Language, ops []trace.Op, lane scenario.Lane, correct bool) {
	t.Helper()
	show := run(t, scenario.Link{Language: language, Ops: ops, Lanes: []scenario.Lane{lane}})
	player, record := show.Player(playback.Options{Width: diagram.MaxWidth}), show.Lanes[0].Trace
	var list []string
	for index := range show.Timeline.Last() + 1 {
		frame := player.Frame(index)
		s := readScreen(t, &frame.Lanes[0])
		fail := func(what string) {
			t.Helper()
			t.Fatalf("%s: %+v\n%s\n%s", what, s, frame.Lanes[0].Picture.AppendText(nil), show.QueryAt(index))
		}
		if found := s.contradiction(); found != "" {
			fail(found + " disagree")
		}
		if correct && s.astray {
			fail("correct code is said to be astray")
		}
		if op := frame.At.Op; op == 0 || frame.At.Step > 0 || record.Fault != nil && record.Fault.At.Op <= op {
			continue
		}
		if record.Runs[frame.At.Op-1].Status == trace.OK {
			list = applied(list, ops[frame.At.Op-1])
		}
		if stated := map[bool][]string{false: s.held, true: s.due}[s.astray]; !slices.Equal(stated, list) {
			fail(fmt.Sprint("the queue should be ", list))
		}
	}
}

func applied(list []string, op trace.Op) []string {
	switch {
	case op.Kind == trace.Enqueue:
		return append(list, op.Value)
	case op.Kind == trace.PushFront:
		return slices.Insert(list, 0, op.Value)
	case op.Kind == trace.PopBack:
		return list[:len(list)-1]
	case op.Kind.Removes() && len(list) > 0:
		return list[1:]
	case op.Kind == trace.Destroy:
		return nil
	}
	return list
}

func TestAllThatALaneShowsAgreesInEveryQueue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ops, listing := shortScripts.Draw(t, "ops"), rapid.SampledFrom(queue.AllListings()).Draw(t, "queue")
		holdInLanguage(t, listing.Language, ops, scenario.Lane{ID: listing.ID}, true)
		holdToThePicture(t, ops, scenario.Lane{ID: listing.ID, Code: listing.Source + "// edited"}, true)
		holdToThePicture(t, ops, scenario.Lane{ID: scenario.OwnLane, Code: listing.Source}, true)
		forced := slices.Insert(ops, rapid.IntRange(0, len(ops)-1).Draw(t, "forced"), trace.Op{Kind: trace.ForcedDequeue})
		holdInLanguage(t, listing.Language, forced, scenario.Lane{ID: listing.ID}, false)
	})
}

func TestAllThatALaneShowsAgreesWithAStatementLeftOut(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ops, lane := shortScripts.Draw(t, "ops"), anyLane.Draw(t, "lane")
		holdToThePicture(t, ops, lane, lane.Code == "")
		if lane.Code != "" {
			holdToThePicture(t, ops, scenario.Lane{ID: scenario.OwnLane, Code: lane.Code}, false)
		}
	})
}

func TestAllThatALaneShowsAgreesInEveryCase(t *testing.T) {
	paths, _ := filepath.Glob("../../testdata/cases/*.c*")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for i, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		code, verdict, _ := strings.Cut(string(text), "// Expect: ")
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			for seed := range 6 {
				holdToThePicture(t, shortScripts.Example(6*i+seed), scenario.Lane{ID: scenario.OwnLane, Code: code}, strings.HasPrefix(verdict, "ok"))
			}
		})
	}
}

func TestEachKindOfContradictionIsFound(t *testing.T) {
	sound := screen{held: []string{"1", "2"}, front: []string{"1"}, rear: []string{"2"}, bracketed: []string{"1", "2"}, bracket: "(H, R]"}
	if found := sound.contradiction(); found != "" {
		t.Fatal(found)
	}
	for name, spoil := range map[string]func(*screen){
		"no front":      func(s *screen) { s.front = nil },
		"short bracket": func(s *screen) { s.bracketed = s.bracketed[1:] },
		"empty bracket": func(s *screen) { s.bracket += " is empty" },
		"said empty":    func(s *screen) { s.says = "It meets right, so the queue is empty." },
		"other rear":    func(s *screen) { s.says = "The value 1 is at the rear." },
		"has not left":  func(s *screen) { s.says, s.handedOut = "The value 1 has left the queue.", "1" },
	} {
		s := sound
		if spoil(&s); s.contradiction() == "" {
			t.Errorf("%s is not found", name)
		}
	}
}
