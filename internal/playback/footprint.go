package playback

import (
	"unsafe"

	"queuelab/internal/trace"
)

// Footprint returns roughly how many bytes the show keeps alive.
func (s *Show) Footprint() int {
	const fixed, forOp = 1024, int(unsafe.Sizeof(trace.Op{}))
	bytes := fixed
	for _, op := range s.Ops {
		bytes += forOp + 4*len(op.Value) // the script, and the link in which it is escaped
	}
	for _, lane := range s.Lanes {
		bytes += fixed + 4*len(lane.Code) + stepsFootprint(lane.Trace.Setup) + len(lane.Trace.Runs)*int(unsafe.Sizeof(trace.Run{}))
		for _, run := range lane.Trace.Runs {
			bytes += stepsFootprint(run.Steps)
		}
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
