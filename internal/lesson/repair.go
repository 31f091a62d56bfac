package lesson

import (
	"cmp"
	"context"
	"slices"

	"queuelab/internal/check"
	"queuelab/internal/message"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// judgeRepair asks the checker, and then runs the part's own scenario: the checker
// would pass a queue that was mended by deleting the faulty operation.
func (p *Part) judgeRepair(ctx context.Context, runner Runner, attempt scenario.Link) (Verdict, error) {
	own := scenario.Link{Language: attempt.Language, Ops: p.Draft.Ops, Lanes: attempt.Lanes}
	show, err := runAll(ctx, runner, own)
	if err != nil {
		return Verdict{}, err
	}
	lane := show.Lanes[0]
	report, err := runner.Check(ctx, lane.Source, lane.Roles)
	if err != nil {
		return Verdict{}, err
	}
	if fault := cmp.Or(report.Fault, lane.Trace.Fault); fault != nil {
		if report.Fault != nil {
			own.Ops = report.Ops
		}
		return failing(own, fault), nil
	}
	if op := slices.IndexFunc(lane.Trace.Runs, func(run trace.Run) bool { return run.Status == trace.Unsupported }); op >= 0 {
		return notYet(wording.RepairLacks, message.Code(own.Ops[op].Kind.String())), nil
	}
	if over := p.Task.limit.exceededBy(lane.Trace, 0); over != "" {
		return Verdict{Says: wording.RepairTooCostly.With(script(own.Ops), over), Evidence: &own}, nil
	}
	return done(wording.RepairRight, wording.Number(check.Depth)), nil
}

func failing(link scenario.Link, fault *trace.Fault) Verdict {
	says := wording.RepairFailsInSetup.With(wording.Number(fault.Line), fault.Says)
	if len(link.Ops) > 0 {
		says = wording.RepairFails.With(script(link.Ops), wording.Number(fault.Line), fault.Says)
	}
	link.At, link.HasAt = fault.At, true
	return Verdict{Says: says, Evidence: &link}
}
