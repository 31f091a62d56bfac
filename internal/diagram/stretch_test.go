package diagram_test

import (
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

// A player that steps takes the middle of a long queue in stretches. One that jumps to its only frame visits every node.
func TestSteppingThroughALongQueueDrawsWhatAJumpDoes(t *testing.T) {
	kinds := []trace.OpKind{trace.Enqueue, trace.Enqueue, trace.Enqueue, trace.PushFront, trace.Dequeue, trace.Dequeue, trace.PopBack}
	burst := rapid.Custom(func(t *rapid.T) []trace.Op {
		return slices.Repeat([]trace.Op{{Kind: rapid.SampledFrom(kinds).Draw(t, "kind")}}, rapid.SampledFrom([]int{1, 2, 5, 33, 40, 70}).Draw(t, "times"))
	})
	rapid.Check(t, func(t *rapid.T) {
		ops := slices.Concat(slices.Repeat([]trace.Op{{Kind: trace.Enqueue}}, 70), slices.Concat(rapid.SliceOfN(burst, 1, 5).Draw(t, "bursts")...))
		for i := range ops {
			if ops[i].Kind.Adds() {
				ops[i].Value = strconv.Itoa(i * i)
			}
		}
		if ops = append(ops, rapid.SliceOfN(anyOp, 0, 4).Draw(t, "ops")...); rapid.Bool().Draw(t, "destroy") {
			ops = append(ops, trace.Op{Kind: trace.Destroy})
		}
		lane := anyLane.Draw(t, "lane")
		if lane.Code != "" && rapid.Bool().Draw(t, "own") {
			lane.ID = scenario.OwnLane
		}
		show := run(t, scenario.Link{Language: rapid.SampledFrom(trace.Languages[:]).Draw(t, "language"), Ops: ops, Lanes: []scenario.Lane{lane}})
		options := anyOptions.Draw(t, "options")
		stepping, stride := show.Player(options), rapid.SampledFrom([]int{1, 1, 1, 3, 50}).Draw(t, "stride")
		const compared = 7 // one frame in so many, as each jump replays all before it
		for index, count := 0, rapid.IntRange(0, compared).Draw(t, "offset"); index <= show.Timeline.Last(); index, count = index+stride, count+1 {
			frame := stepping.Frame(index)
			if count%compared != 0 {
				continue
			}
			jumping := show.Player(options)
			if stepped, jumped := frame.AppendJSON(nil), jumping.Frame(index).AppendJSON(nil); !slices.Equal(stepped, jumped) {
				t.Fatalf("stepping gives\n%s\nand jumping\n%s\n%s", stepped, jumped, show.QueryAt(index))
			}
			jumping.Recycle()
		}
	})
}
