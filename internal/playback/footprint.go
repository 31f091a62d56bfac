package playback

import (
	"slices"
	"strings"
	"unsafe"

	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

// Footprint returns roughly how many bytes the show keeps alive.
func (s *Show) Footprint() int { return s.footprint }

// detached returns a link's scenario in memory of its own. Its texts are parts of a request, all of which they would keep alive.
func detached(link scenario.Link) scenario.Link {
	own := scenario.Link{Language: link.Language, Ops: slices.Clone(link.Ops), Lanes: slices.Clone(link.Lanes)}
	for i := range own.Ops {
		own.Ops[i].Value = strings.Clone(own.Ops[i].Value)
	}
	for i, lane := range own.Lanes {
		own.Lanes[i] = scenario.Lane{ID: strings.Clone(lane.ID), Code: strings.Clone(lane.Code), Roles: strings.Clone(lane.Roles)}
	}
	return own
}

func (s *Show) measure() int {
	const fixed, forOp = 1024, int(unsafe.Sizeof(trace.Op{}))
	// Steps are recorded in chunks, of which the last is partly empty and the first is sized by the operations.
	const unusedForOp, mostUnused = 896, 96 << 10
	bytes := fixed
	for _, op := range s.Ops {
		bytes += forOp + 4*len(op.Value) // the script, and the link in which it is escaped
	}
	for _, lane := range s.Lanes {
		bytes += fixed + 4*(len(lane.Code)+len(lane.Roles)) + lane.compiledBytes + min(unusedForOp*(1+len(s.Ops)), mostUnused)
		bytes += stepsFootprint(lane.Trace.Setup) + len(lane.Trace.Runs)*int(unsafe.Sizeof(trace.Run{}))
		for _, run := range lane.Trace.Runs {
			bytes += stepsFootprint(run.Steps)
		}
		bytes += len(lane.Trace.Arrays)*int(unsafe.Sizeof(trace.Array{})) + len(lane.Trace.Targets)*int(unsafe.Sizeof(trace.Target{}))
		for _, text := range lane.Trace.Scalars {
			bytes += int(unsafe.Sizeof(text)) + len(text)
		}
	}
	return bytes
}

func stepsFootprint(steps []trace.Step) int {
	bytes := len(steps) * int(unsafe.Sizeof(trace.Step{}))
	for _, step := range steps {
		bytes += len(step.Effects) * int(unsafe.Sizeof(trace.Effect{}))
	}
	return bytes
}
