package cpp

import (
	"slices"

	"queuelab/internal/lang/shape"
	"queuelab/internal/message"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// A queue starts as its own program starts it. We write a set-up of our own from the set-up function or the
// constructor, and then hold it against the program's: the statements that its caller runs before the first
// enqueue. Theirs is taken where it does more than ours, as when main makes the header node. Where it does
// less, as when main forgets to call init, it is taken only if we are sure that we have seen all of it.

func (l *loader) startAsCallerDoes() {
	l.chooseStart()
	l.dequeueSeed()
}

func (l *loader) chooseStart() {
	ours, driver := l.FirstUse(), l.Roles[roles.Setup].Driver
	for _, caller := range l.starters() {
		o := l.openingOf(caller)
		theirs, err := l.setUpFrom(o, driver)
		if err != nil {
			l.refuseToBlame(o, ours, err)
			continue
		}
		l.Roles[roles.Setup].Driver, l.Borrowed, l.Program = theirs, true, l.unit.Program()
		use := l.FirstUse()
		if l.prefers(o, ours, use) {
			l.adopt(o)
			return
		}
		l.refuseToBlame(o, ours, use.Refusal)
		if l.Roles[roles.Setup].Driver, l.Borrowed = driver, false; o.whole {
			l.assumed = 0
			return
		}
	}
	if ours.LacksNode && !l.hasSetUp() && l.Slot == nil {
		l.supplyHeader()
		l.tryHeaderInStruct()
	}
	l.Program = l.unit.Program()
}

// refuseToBlame gives no verdict on a queue that trips at once, where main makes something for it that we cannot.
func (l *loader) refuseToBlame(o opening, ours queue.FirstUse, why error) {
	if ours.Unready && o.makes && o.caller.Name == "main" && !l.hasSetUp() {
		refuse(why)
	}
}

func (l *loader) hasSetUp() bool {
	return l.chosen[roles.Setup] != nil || l.home != nil && l.constructor() != nil
}

// starters returns the functions that may start the queue, main first.
func (l *loader) starters() []*sema.Function {
	const mostTried = 8
	callers := slices.DeleteFunc(slices.Clone(l.functions), func(f *sema.Function) bool {
		foreign := f.Owner != nil && (f.Owner != l.home || !f.IsMethod() || f.IsConstructor()) || f == l.chosen[roles.Dequeue] || f == l.chosen[roles.Front]
		return foreign || f.Tokens == nil || f.Name != "main" && !l.calls(f, l.chosen[roles.Enqueue])
	})
	slices.SortStableFunc(callers, func(a, b *sema.Function) int {
		return shape.Rank(0, b.Name == "main") - shape.Rank(0, a.Name == "main")
	})
	return callers[:min(len(callers), mostTried)]
}

func (l *loader) setUpFrom(o opening, ours *ir.Func) (*ir.Func, error) {
	if !o.caller.IsMethod() {
		return l.unit.Excerpt(o.caller, "", slices.Concat(o.statements, o.handOver))
	}
	theirs, err := l.unit.Excerpt(o.caller, l.state.handle.global, o.statements)
	return inTurn(ours, theirs), err
}

// inTurn makes one driver of two.
func inTurn(first, second *ir.Func) *ir.Func {
	both := &ir.Func{Result: ir.VoidType, Body: &ir.Stmt{Kind: ir.Block}}
	for _, f := range []*ir.Func{first, second} {
		both.Body.List = append(both.Body.List, &ir.Stmt{Kind: ir.Do, X: &ir.Expr{Op: ir.Call, Type: ir.VoidType, Func: f}})
	}
	return both
}

func (l *loader) prefers(o opening, ours, theirs queue.FirstUse) bool {
	switch {
	case theirs.Refusal != nil:
		return false
	case l.Slot != nil && o.passed && len(o.statements)+len(o.handOver) > 0 && (theirs.Works || o.whole && ours.Works || len(l.state.loose) > 0):
		return true
	case !ours.Works && theirs.Works, ours.Unready && !theirs.Unready, ours.LacksNode && o.makes && !l.hasSetUp():
		return true
	case !o.whole || theirs.Nodes > ours.Nodes:
		return false
	}
	return theirs.Unset != ours.Unset || ours.Works && theirs.Unready
}

func (l *loader) adopt(o opening) {
	l.assumed, l.SetUpLine, l.ChoseCapacity = 0, o.caller.Line, false
	if len(o.statements) > 0 {
		l.SetUpLine = int(o.statements[0].Line)
	}
	if f := l.chosen[roles.Setup]; f != nil && l.isCalled(f) {
		l.SetUpLine = f.Line
		return
	} else if f != nil {
		l.Suspects[roles.Setup] = &queue.Note{Line: l.SetUpLine, Says: wording.MendNeverSetUp.With(message.Code(o.caller.Name), message.Code(f.Name)), Rule: wording.MendNeverSetUp}
		l.Roles[roles.Setup].Function = nil
	}
	l.note(roles.Setup, roles.Choice{Chosen: o.caller.Name, Candidates: append([]string{o.caller.Name}, l.choice(roles.Setup).Candidates...)})
}

// supplyHeader gives a blank node to functions that take a node pointer by value, and so could not change it.
func (l *loader) supplyHeader() {
	enqueue, d := l.chosen[roles.Enqueue], &driver{loader: l}
	params := l.nodeParams(enqueue)
	if len(params) != 1 || params[0].Type.Elem != l.Node || l.state.threaded {
		return
	}
	// One that stores a new node in its parameter means to start from NULL, and has a fault to be found.
	if !l.Roles[roles.Enqueue].Function.Reaches(restartsParameter) {
		d.say("%s = __zeroed(new %s)", l.holderOf(enqueue, params[0]).global, d.typeName(l.Node))
		l.Roles[roles.Setup].Driver, l.assumed = must(l.unit.Driver(d.String())), wording.CheckAssumedHeader
	}
}

// tryHeaderInStruct serves a textbook's enqueue and dequeue that were copied without their set-up. Zeros were only
// our guess, so a header node takes their place if the queue then works.
func (l *loader) tryHeaderInStruct() {
	if l.assumed != wording.CheckAssumedZeros || l.state.handle == nil {
		return
	}
	zeros, d := l.Roles[roles.Setup].Driver, &driver{loader: l}
	d.setUp(nil)
	header := d.local(ir.PointerTo(l.Node), " = __zeroed(new "+d.typeName(l.Node)+")")
	for _, field := range l.home.Fields {
		if field.Type.PointsTo(l.Node) {
			d.say("%s->%s = %s", l.state.handle.global, field.Name, header)
		}
	}
	if withHeader, err := l.unit.Driver(d.String()); err == nil {
		if l.Roles[roles.Setup].Driver, l.Program = withHeader, l.unit.Program(); l.Audition().Passed {
			l.assumed = wording.CheckAssumedHeader
			return
		}
	}
	l.Roles[roles.Setup].Driver = zeros
}

// guessArrayStart tries the usual first values of the indices where nothing shows them. If none works, the
// fault may be the guess's, so there is no verdict.
func (l *loader) guessArrayStart() {
	if len(l.state.loose) > 0 {
		refuse(errLooseState)
	} else if l.assumed != wording.CheckAssumedZeros || !slices.ContainsFunc(l.home.Fields, func(f ir.Field) bool { return f.Type.Kind == ir.Integer }) {
		return
	}
	best, bestScore := l.Roles[roles.Setup].Driver, -1
	for i, start := range [][2]int{{0, 0}, {-1, -1}, {0, -1}} {
		d := &driver{loader: l}
		d.setUp(nil)
		for _, field := range l.home.Fields {
			if n := roles.Split(field.Name); field.Type.Kind == ir.Integer && isEnd(n) {
				d.say("%s->%s = %d", l.state.handle.global, field.Name, start[ir.Truth(!n.Has(roles.Words("*front *head *first f")))])
			}
		}
		l.Roles[roles.Setup].Driver = must(l.unit.Driver(d.String()))
		l.Program = l.unit.Program()
		audition := l.Audition()
		if score := shape.Rank(audition.Steps, audition.IsStack, (i > 0) == l.comparesWithMinusOne()); score > bestScore {
			best, bestScore = l.Roles[roles.Setup].Driver, score
		}
	}
	if l.Roles[roles.Setup].Driver, l.assumed = best, wording.CheckAssumedIndices; !l.FirstUse().Works {
		unsupported(l.SetUpLine, wording.CppSetUpMissing.With())
	}
}

func (l *loader) comparesWithMinusOne() bool {
	return l.Roles[roles.Dequeue].Function.Reaches(func(e *ir.Expr) bool { return e.Op == ir.Compare && e.B.Op == ir.Const && e.B.N == -1 })
}

// restartsParameter tells a parameter that is given a new value from one that walks along the nodes.
func restartsParameter(e *ir.Expr) bool {
	return e.Op == ir.Store && e.A.Op == ir.Local && e.A.Var.Param && (e.B.Op != ir.Load || e.B.A.Op == ir.Local)
}
