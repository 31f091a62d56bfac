package check

import (
	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// refuseIfOnlySlow declines a verdict where the steps ran out in a loop over a long array, which would have ended.
func (e *examination) refuseIfOnlySlow(lane *trace.Lane) error {
	const stepsForACell = 20
	cells := 0
	for _, array := range lane.Arrays {
		cells = max(cells, array.Length)
	}
	if lane.Fault.Kind != trace.NoEnd || lane.Fault.At.Op == 0 || cells == 0 {
		return nil
	}
	trial, err := e.q.NewTrial(e.ctx, len(e.shortest))
	if err != nil {
		return err
	}
	defer trial.Close()
	trial.Allow(stepsForACell * cells)
	for _, op := range e.shortest[:lane.Fault.At.Op] {
		if _, err := trial.DoUnaudited(op); trial.EndedOutOfText() {
			break
		} else if err != nil || trial.RanOutOfSteps() {
			return e.ctx.Err()
		}
	}
	e.culprit = trial.Running()
	return problem.New(problem.TooLarge, wording.SourceLongOperation.With(wording.Number(limits.StepsInOneOp))).At(lane.Fault.Line, 0)
}
