package diagram_test

import (
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/diagram"
	"queuelab/internal/lang"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func run(t failer, link scenario.Link) *playback.Show {
	t.Helper()
	show, err := playback.Run(context.Background(), link, queue.NewBudget())
	if err != nil {
		t.Fatalf("%s: %v", link.Encode(), err)
	}
	return show
}

func draw(t failer, layout *diagram.Layout) *picture {
	t.Helper()
	drawn, err := readPicture(layout.AppendSVG(nil))
	if err != nil {
		t.Fatalf("%v in %s", err, layout.AppendSVG(nil))
	}
	return drawn
}

// layoutAt returns the first lane's picture at a link's moment.
func layoutAt(t *testing.T, query string, width int) *diagram.Layout {
	t.Helper()
	return layoutWith(t, query, playback.Options{Width: width})
}

func layoutWith(t *testing.T, query string, options playback.Options) *diagram.Layout {
	t.Helper()
	link, err := scenario.ParseLink(query)
	if err != nil {
		t.Fatal(err)
	}
	show := run(t, link)
	frame, _ := show.Frame(link)
	return show.Player(options).Frame(frame).Lanes[0].Picture
}

var (
	declaration = regexp.MustCompile(`int |Node<T> |\bT(\[\])? `)
	anyValue    = rapid.OneOf(
		rapid.StringMatching(`[0-9]{1,3}`),
		rapid.SampledFrom([]string{"", "队列的元素", "👩‍👩‍👧‍👦🙂", strings.Repeat("W", 64), `<a href="x">&'\`, "\x00\x1b\u202e"}),
	)
	anyOp = rapid.Custom(func(t *rapid.T) trace.Op {
		kinds := []trace.OpKind{trace.Enqueue, trace.Enqueue, trace.Enqueue, trace.Dequeue, trace.Dequeue, trace.PushFront, trace.PopBack, trace.Front, trace.ForcedDequeue}
		op := trace.Op{Kind: rapid.SampledFrom(kinds).Draw(t, "kind")}
		if op.Kind.Adds() {
			op.Value = anyValue.Draw(t, "value")
		}
		return op
	})
	anyOptions = rapid.Custom(func(t *rapid.T) playback.Options {
		width := rapid.IntRange(diagram.MinWidth, diagram.MaxWidth).Draw(t, "width")
		return playback.Options{Width: width, Locale: rapid.SampledFrom(wording.Locales()).Draw(t, "locale")}
	})
	// anyLane is a built-in queue, as it is or with one assignment or delete left out.
	anyLane = rapid.Custom(func(t *rapid.T) scenario.Lane {
		listing := rapid.SampledFrom(queue.AllListings()).Draw(t, "queue")
		lines := strings.Split(listing.Source, "\n")
		gone := rapid.IntRange(0, len(lines)-1).Draw(t, "line")
		if !strings.Contains(lines[gone], " = ") && !strings.Contains(lines[gone], "delete") || strings.Contains(lines[gone], "* ") || declaration.MatchString(lines[gone]) {
			return scenario.Lane{ID: listing.ID}
		}
		lines[gone] = ";"
		return scenario.Lane{ID: listing.ID, Code: strings.Join(lines, "\n")}
	})
)

// forEachFrame runs a property on the frames that follow some filling of a random queue.
func forEachFrame(t *rapid.T, property func(at trace.At, layout *diagram.Layout, where string)) {
	const mostFrames = 120
	filling := rapid.SampledFrom([]int{0, 0, 0, 3, 8, 30, 120}).Draw(t, "filling")
	ops := append(slices.Repeat([]trace.Op{{Kind: trace.Enqueue, Value: "7"}}, filling), rapid.SliceOfN(anyOp, 1, 12).Draw(t, "ops")...)
	if rapid.Bool().Draw(t, "destroy") {
		ops = append(ops, trace.Op{Kind: trace.Destroy})
	}
	show := run(t, scenario.Link{Language: rapid.SampledFrom(trace.Languages[:]).Draw(t, "language"), Ops: ops, Lanes: []scenario.Lane{anyLane.Draw(t, "lane")}})
	player := show.Player(anyOptions.Draw(t, "options"))
	first := show.Timeline.Ends()[filling]
	for index := first; index <= min(show.Timeline.Last(), first+mostFrames); index++ {
		frame := player.Frame(index)
		property(frame.At, frame.Lanes[0].Picture, show.QueryAt(index))
	}
}

func TestNothingOverlapsIsClippedOrIsCrossed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		forEachFrame(t, func(_ trace.At, layout *diagram.Layout, where string) {
			if flaw := draw(t, layout).flaw(); flaw != "" {
				t.Fatalf("%s\n%s", flaw, where)
			}
		})
	})
}

func TestTheMeasuringFindsEachKindOfFlaw(t *testing.T) {
	for flaw, spoil := range map[string]func(*diagram.Layout){
		"overlaps": func(l *diagram.Layout) { l.Boxes[1].X = l.Boxes[0].X + 5 },
		"clipped":  func(l *diagram.Layout) { l.Width -= 30 },
		"crosses":  func(l *diagram.Layout) { l.Arrows[0].From, l.Arrows[0].To = 0, 3 },
	} {
		layout := layoutAt(t, "ops=enqueue+1..3&lanes=header", 0)
		spoil(layout)
		if got := draw(t, layout).flaw(); !strings.Contains(got, flaw) {
			t.Errorf("found %q, want %s", got, flaw)
		}
	}
}

func TestNodesKeepTheirPlacesWithinAnOperation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		forEachFrame(t, keepsPlaces(t))
	})
}

// keepsPlaces returns the property that no node or cell has two places in one operation.
func keepsPlaces(t failer) func(trace.At, *diagram.Layout, string) {
	places, op := map[string]int{}, 0
	return func(at trace.At, layout *diagram.Layout, where string) {
		if at.Step == 0 || strings.Contains(where, "destroy") {
			return // a loop's fold follows it
		}
		if at.Op != op {
			places, op = map[string]int{}, at.Op
		}
		now := draw(t, layout).places
		for node, x := range now {
			if was, seen := places[node]; seen && was != x {
				t.Fatalf("%s moves from %d to %d\n%s", node, was, x, where)
			}
		}
		maps.Copy(places, now)
	}
}

func TestALongCopyMovesNoCellAndShowsEachOneThatItWrites(t *testing.T) {
	for _, query := range []string{
		"ops=enqueue+7+x30,front,dequeue,enqueue+%22%22,enqueue+%22%22,enqueue+8&lanes=growing",
		"ops=enqueue+1..31,dequeue+x15,enqueue+1..16&lanes=growing&language=java",
		"ops=enqueue+abcdefghijkl+x64&lanes=growing",
	} {
		link, err := scenario.ParseLink(query)
		if err != nil {
			t.Fatal(err)
		}
		show := run(t, link)
		steps := show.Lanes[0].Trace.Runs[len(link.Ops)-1].Steps
		if len(steps) < 90 {
			t.Fatalf("%s ends in no copy", query)
		}
		for _, width := range []int{diagram.MinWidth, diagram.DefaultWidth, diagram.MaxWidth} {
			player, check := show.Player(playback.Options{Width: width}), keepsPlaces(t)
			for i := range steps {
				index := show.Timeline.Frame(trace.At{Op: len(link.Ops), Step: i + 1})
				frame, where := player.Frame(index), show.QueryAt(index)
				check(frame.At, frame.Lanes[0].Picture, where)
				drawn := draw(t, frame.Lanes[0].Picture)
				if flaw := drawn.flaw(); flaw != "" {
					t.Fatalf("at %d, %s\n%s", width, flaw, where)
				}
				if write := steps[i].Find(trace.WriteCell); write != nil && drawn.places[write.Cell().String()] == 0 {
					t.Fatalf("at %d, %s is out of view\n%s", width, write.Cell(), where)
				}
			}
		}
	}
}

func TestEveryPointersNodeStaysInView(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		forEachFrame(t, func(_ trace.At, layout *diagram.Layout, where string) {
			for _, pill := range layout.Pills {
				if layout.Boxes[pill.Box].Kind == diagram.Fold {
					t.Fatalf("%s points into a fold\n%s", pill.Name, where)
				}
			}
		})
	})
}

func TestALongQueueFoldsAndAccountsForEveryNode(t *testing.T) {
	for _, listing := range queue.Listings() {
		for _, width := range []int{340, 570, 1200} {
			query := "ops=" + lang.BuiltIn(listing).Adder().String() + "+1..500&lanes=" + listing.ID
			link, _ := scenario.ParseLink(query)
			cursor := trace.NewCursor(run(t, link).Lanes[0].Trace)
			cursor.Seek(trace.At{Op: 500})
			layout := layoutAt(t, query, width)
			nodes, want := 0, cursor.Memory.LiveNodes()
			for _, box := range layout.Boxes {
				nodes += len(box.Nodes)
			}
			for _, row := range layout.Rows {
				want, _ = cursor.Memory.Length(cursor.Memory.Arrays())
				for _, box := range row.Boxes {
					nodes += max(1, box.Count)
				}
			}
			if size := len(layout.AppendSVG(nil)); nodes != want || layout.Width > width || size > 12<<10 {
				t.Errorf("%s at %d: %d nodes, %d wide, %d bytes", listing.ID, width, nodes, layout.Width, size)
			}
		}
	}
}

func TestGarbageIsDrawnOnceItsOperationEndsAndThenGoes(t *testing.T) {
	for at, want := range map[string]string{"3.4": "n2 (leaving)", "3": "n2 (garbage)", "4.1": ""} {
		layout := layoutAt(t, "ops=enqueue+1..2,dequeue,enqueue+3&lanes=header&language=java&at="+at, 0)
		text, svg := string(layout.AppendText(nil)), string(layout.AppendSVG(nil))
		if !strings.Contains(text, want) || layout.Draws(2) != (want != "") || strings.Contains(svg, "freed") || strings.Contains(svg, "lost") {
			t.Errorf("at %s: %s", at, text)
		}
	}
}
