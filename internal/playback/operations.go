package playback

import (
	"slices"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// The edits that change a draft's operations.

// setOps replaces the operations and moves to their end. The old range and notes no longer apply.
func (d *Draft) setOps(ops []trace.Op) {
	d.Ops, d.Script, d.Notes, d.HasAt = ops, scenario.FormatScript(ops, "\n"), nil, false
	d.View.From, d.View.To = 0, 0
}

// play has the operations from first to last play through.
func (d *Draft) play(first, last int) {
	if first <= last {
		d.At, d.HasAt, d.PlayTo = trace.At{Op: first, Step: 1}, true, last
	}
}

// onScreen returns the number of the operation that the draft is in or has just finished, as its range bounds it.
func (d *Draft) onScreen() int {
	op := len(d.Ops)
	if d.HasAt {
		op = min(max(d.At.Op, d.View.From-1), op)
	}
	if d.View.To != 0 {
		op = min(op, d.View.To)
	}
	return op
}

func (d *Draft) appendOp(word, value string) error {
	op, err := d.readOp(word, value)
	if err != nil {
		return err
	}
	ops := slices.Insert(d.Ops, len(d.Ops), op)
	if err := d.fitsInLink(ops); err != nil {
		return err
	}
	d.setOps(ops)
	d.play(len(ops), len(ops))
	return nil
}

// insertOp runs an operation on the queue that is on screen. The rest of the script follows it,
// unless this is the very operation that the script has next, which then simply plays.
func (d *Draft) insertOp(word, value string) error {
	op, err := d.readOp(word, value)
	if err != nil {
		return err
	}
	done, view := d.onScreen(), d.View
	if inRange := view.To == 0 || done < view.To; !inRange || done == len(d.Ops) || d.Ops[done] != op {
		ops := slices.Insert(d.Ops, done, op)
		if err := d.fitsInLink(ops); err != nil {
			return err
		}
		d.setOps(ops)
		if d.View.From = view.From; view.To != 0 {
			d.View.To = view.To + 1
		}
	}
	d.play(done+1, done+1)
	return nil
}

// takeBack goes back to before the operation on screen. It drops that operation only from
// the end of the script: in the middle, those after it may count on it.
func (d *Draft) takeBack() {
	done, from := d.onScreen(), d.View.From
	if done < max(from, 1) {
		return
	}
	if done == len(d.Ops) {
		d.setOps(d.Ops[:done-1])
		d.View.From = from
	}
	d.At, d.HasAt = trace.At{Op: done - 1}, true
}

func (d *Draft) readOp(word, value string) (op trace.Op, err error) {
	for op.Kind.String() != word {
		if op.Kind++; op.Kind == trace.OpKinds {
			return op, problem.New(problem.Invalid, wording.EditNoOperation.With(wording.Quoted(message.Clip(word, 40))))
		}
	}
	if !op.Kind.Adds() {
		return op, nil
	}
	if op.Value = value; value == "" {
		op.Value = scenario.NextValue(d.Ops)
	}
	return op, scenario.CheckValue(op.Value)
}

// fitsInLink refuses a script that has grown past what a link can hold.
func (d *Draft) fitsInLink(ops []trace.Op) error {
	_, err := scenario.ParseScriptFor(scenario.FormatScript(ops, ","), d.Lanes)
	if found := problem.As(err); found != nil {
		return problem.New(found.Kind, found.Says)
	}
	return err
}

func (d *Draft) setScript(text string) error {
	script, err := scenario.ParseScriptFor(text, d.Lanes)
	if err != nil {
		return err
	}
	same := 0
	for same < min(len(d.Ops), len(script.Ops)) && d.Ops[same] == script.Ops[same] {
		same++
	}
	d.setOps(script.Ops)
	d.Notes = script.Notes
	// Nobody wants to sit through hundreds of operations, so a long addition opens at its end.
	const mostToPlay = 24
	if len(d.Ops)-same <= mostToPlay {
		d.play(same+1, len(d.Ops))
	}
	return nil
}
