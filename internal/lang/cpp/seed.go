package cpp

import (
	"context"

	"queuelab/internal/ir"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// A set-up that makes one node and counts it may mean it as a first element. It may also be a header queue's, with
// a count that is off by one. Only in the first does a dequeue take that node and leave a sound, empty queue.

// dequeueSeed has the set-up end with a dequeue, where it makes a first element without being given one.
func (l *loader) dequeueSeed() {
	plain := l.Roles[roles.Setup].Driver
	if l.Slot != nil || !l.countsOne(plain) || l.FirstUse().Nodes != 1 || !l.IsBlind() && l.Audition().Passed {
		return
	}
	l.Roles[roles.Setup].Driver = inTurn(plain, l.Roles[roles.Dequeue].Driver)
	if use := l.FirstUse(); use.Nodes > 0 || !l.startsSound() {
		l.Roles[roles.Setup].Driver = plain
	} else if !use.Works { // the scenario would not show our dequeue, which the fault needs
		unsupported(l.SetUpLine, wording.CppSeededSetUp.With())
	}
}

// countsOne reports whether a function stores 1 in a number that dequeue changes.
func (l *loader) countsOne(f *ir.Func) bool {
	return f.Reaches(func(set *ir.Expr) bool {
		isOne := set.Op == ir.Store && set.Type.Kind == ir.Integer && set.B.Op == ir.Const && set.B.N == 1
		return isOne && l.Roles[roles.Dequeue].Function.Reaches(func(e *ir.Expr) bool {
			return (e.Op == ir.Store || e.Op == ir.Update) && samePlace(e.A, set.A)
		})
	})
}

// samePlace reports whether two expressions name one global, or one field of a struct.
func samePlace(a, b *ir.Expr) bool {
	return a.Op == b.Op && (a.Op == ir.Global && a.Var == b.Var || a.Op == ir.Member && a.A.Type == b.A.Type && a.N == b.N)
}

func (l *loader) startsSound() bool {
	trial, err := l.NewTrial(context.Background(), 1)
	if err != nil {
		return false
	}
	defer trial.Close()
	return !trial.Failed
}
