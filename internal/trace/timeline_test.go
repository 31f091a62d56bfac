package trace_test

import (
	"strings"
	"testing"

	"queuelab/internal/trace"
)

func laneWithSteps(counts ...int) *trace.Lane {
	lane := &trace.Lane{}
	for _, count := range counts {
		lane.Runs = append(lane.Runs, trace.Run{Steps: make([]trace.Step, count)})
	}
	return lane
}

func TestATimelineFollowsTheLongestLane(t *testing.T) {
	timeline := trace.NewTimeline(3, []*trace.Lane{laneWithSteps(2, 0, 1), laneWithSteps(1, 0, 3)})
	var moments []string
	for frame := range timeline.Last() + 1 {
		at := timeline.At(frame)
		if moments = append(moments, at.String()); timeline.Frame(at) != frame {
			t.Errorf("frame %d is %v, which is frame %d", frame, at, timeline.Frame(at))
		}
	}
	if got, want := strings.Join(moments, " "), "0 1.1 1.2 1 2 3.1 3.2 3.3 3"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := timeline.At(timeline.Frame(trace.At{Op: 1, Step: 9})); got != (trace.At{Op: 1}) {
		t.Errorf("a step past an operation's last is %v", got)
	}
}
