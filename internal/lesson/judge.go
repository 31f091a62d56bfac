package lesson

import (
	"context"
	"slices"
	"strings"

	"queuelab/internal/check"
	"queuelab/internal/compare"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/review"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Runner does the expensive part of judging, so that a server can bound it.
type Runner interface {
	Run(ctx context.Context, link scenario.Link) (*playback.Show, error)
	Check(ctx context.Context, source, roles string) (*check.Report, error)
}

// Direct is the Runner that does the work at once.
type Direct struct{}

// Run runs a scenario.
func (Direct) Run(ctx context.Context, link scenario.Link) (*playback.Show, error) {
	return playback.Run(ctx, link, queue.NewBudget())
}

// Check checks a source.
func (Direct) Check(ctx context.Context, source, roles string) (*check.Report, error) {
	return review.Source(ctx, source, roles)
}

// Attempt is what a learner hands in: the playground as it stands and, for a count, an answer.
type Attempt struct {
	Link   scenario.Link
	Answer string
}

// Verdict is the reply to an attempt.
type Verdict struct {
	Done bool
	Says message.Sentence
	// Evidence is a scenario that shows what Says is about, if the playground does not show it already.
	Evidence *scenario.Link
}

func notYet(says wording.Phrase, fills ...message.Sentence) Verdict {
	return Verdict{Says: says.With(fills...)}
}

func done(says wording.Phrase, fills ...message.Sentence) Verdict {
	return Verdict{Done: true, Says: says.With(fills...)}
}

// Judge says whether an attempt does a task that is Judged. No answer is stored: each comes from a run.
// A problem is code that cannot run, or a limit.
func (p *Part) Judge(ctx context.Context, runner Runner, attempt Attempt) (Verdict, error) {
	if p.Task.Kind == Count {
		return p.judgeCount(ctx, runner, attempt.Answer)
	}
	given, lane := p.Draft.Link, attempt.Link.Lanes[0]
	if lane.ID != given.Lanes[0].ID || attempt.Link.Language != given.Language || !p.Task.TakesCode() && lane != given.Lanes[0] {
		return notYet(wording.TaskOtherQueue), nil
	}
	if p.Task.Kind == Repair {
		return p.judgeRepair(ctx, runner, attempt.Link)
	}
	ops := attempt.Link.Ops
	if len(ops) < len(given.Ops) || !slices.Equal(ops[:len(given.Ops)], given.Ops) {
		return notYet(wording.TaskOtherStart, script(given.Ops)), nil
	}
	show, err := runAll(ctx, runner, attempt.Link)
	if err != nil {
		return Verdict{}, err
	}
	ran := show.Lanes[0].Trace
	var verdict Verdict
	switch {
	case p.Task.silently:
		verdict = judgeSilentBreak(show, message.LocaleOf(ctx))
	case p.Task.Kind == Break && ran.Fault == nil:
		verdict = unbroken(show)
	default:
		verdict = p.Task.judgeRun(ran, len(given.Ops))
	}
	if over := p.Task.limit.exceededBy(ran, len(given.Ops)); verdict.Done && over != "" {
		return notYet(wording.TaskTooCostly, over), nil
	}
	return verdict, nil
}

func runAll(ctx context.Context, runner Runner, link scenario.Link) (*playback.Show, error) {
	show, err := runner.Run(ctx, link)
	if err != nil {
		return nil, err
	}
	return show, show.Problem()
}

func (p *Part) judgeCount(ctx context.Context, runner Runner, answer string) (Verdict, error) {
	said, found := numberIn(answer)
	if !found {
		return notYet(wording.CountNeedsNumber), nil
	}
	show, err := runAll(ctx, runner, p.Draft.Link)
	if err != nil {
		return Verdict{}, err
	}
	switch actual, err := p.Task.count.in(show); {
	case err != nil:
		return Verdict{}, err
	case said < actual:
		return notYet(wording.CountTooLow, wording.Number(said)), nil
	case said > actual:
		return notYet(wording.CountTooHigh, wording.Number(said)), nil
	}
	return done(wording.CountRight, wording.Number(said)), nil
}

// judgeRun judges what the operations after the given ones did.
func (t Task) judgeRun(lane *trace.Lane, given int) Verdict {
	switch {
	case t.Kind == Break:
		return t.judgeBreak(lane)
	case t.Kind == Reach:
		return t.judgeReach(lane, given)
	case lane.Fault != nil:
		return notYet(wording.TaskFaulted)
	}
	cursor := trace.NewCursor(lane)
	cursor.Seek(trace.At{Op: len(lane.Ops)})
	var held []string
	for _, item := range cursor.Items() {
		held = append(held, lane.Ops[item-1].Value)
	}
	if slices.Equal(held, t.values) {
		return done(wording.HoldRight, contents(held))
	}
	return notYet(wording.HoldWrong, contents(held), contents(t.values))
}

func (t Task) judgeReach(lane *trace.Lane, given int) Verdict {
	wanted := bare(t.statement)
	for op := given; op < len(lane.Runs); op++ {
		if slices.ContainsFunc(lane.Runs[op].Steps, func(step trace.Step) bool { return bare(step.Code) == wanted }) {
			return done(wording.ReachRight, message.Code(t.statement), wording.Number(op+1))
		}
	}
	if lane.Fault != nil {
		return notYet(wording.TaskFaulted)
	}
	return notYet(wording.ReachWrong, message.Code(t.statement))
}

// unbroken says how near the first lane has come to a fault, as its last picture shows.
func unbroken(show *playback.Show) Verdict {
	last := &show.Player(playback.Options{}).Frame(show.Timeline.Last()).Lanes[0]
	for _, pill := range last.Picture.Pills {
		if pill.Dangling {
			return notYet(wording.BreakDangles, message.Code(pill.Name))
		}
	}
	if last.Mismatch != "" {
		return notYet(wording.BreakAstray)
	}
	if show.Lanes[0].Language.Collects() && last.Tone == playback.Warning && last.Picture.Note != "" {
		return notYet(wording.BreakLeftBehind)
	}
	return notYet(wording.BreakNoFault)
}

// judgeSilentBreak looks for an operation that ends with no fault, and with the wrong elements in the first lane.
func judgeSilentBreak(show *playback.Show, locale message.Locale) Verdict {
	lane, player := show.Lanes[0].Trace, show.Player(playback.Options{Locale: locale})
	for op, run := range lane.Runs {
		switch {
		case lane.Ops[op].Kind == trace.ForcedDequeue:
			return notYet(wording.BreakForced, message.Code(trace.ForcedDequeue.String()))
		case run.Status == trace.Faulted, run.Status == trace.Skipped:
			return notYet(wording.BreakLoudly)
		}
		if mismatch := player.Frame(show.Timeline.Ends()[op+1]).Lanes[0].Mismatch; mismatch != "" {
			return done(wording.BreakSilently, message.Text(mismatch))
		}
	}
	return unbroken(show)
}

func (t Task) judgeBreak(lane *trace.Lane) Verdict {
	fault := lane.Fault
	switch {
	case slices.ContainsFunc(lane.Ops[:fault.At.Op], func(op trace.Op) bool { return op.Kind == trace.ForcedDequeue }):
		return notYet(wording.BreakForced, message.Code(trace.ForcedDequeue.String()))
	case t.fault != "" && t.fault != fault.Kind:
		return notYet(wording.BreakOtherFault, faultName(fault.Kind, lane.Language), faultName(t.fault, lane.Language))
	}
	return done(wording.BreakRight, fault.Says)
}

// exceededBy says how the operations after the given ones go past the limit, or returns "".
func (l *limit) exceededBy(lane *trace.Lane, given int) message.Sentence {
	if l == nil {
		return ""
	}
	cost, unit := len(lane.Ops)-given, "operations"
	if l.measure != nil {
		cost, unit = l.measure.Of(compare.Tally(lane, given+1, len(lane.Ops))), l.measure.ID
	}
	if cost <= l.most {
		return ""
	}
	return wording.OverLimit.With(wording.LimitUnits[unit].With(), wording.Number(cost), wording.Number(l.most))
}

func faultName(kind trace.FaultKind, language trace.Language) message.Sentence {
	return wording.FaultNames[string(kind)].In(language).With()
}

const longestList = 120

func contents(values []string) message.Sentence {
	return wording.Contents.With(message.Text(message.Visible(message.Clip(strings.Join(values, ", "), longestList))))
}

func script(ops []trace.Op) message.Sentence {
	written := strings.ReplaceAll(scenario.FormatScript(ops, "\n"), "\n", ", ")
	return message.Code(written)
}
