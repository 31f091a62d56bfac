package machine

import (
	"cmp"
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/limits"
)

// flow is how a statement ended.
type flow uint8

const (
	onward flow = iota
	broke
	continued
	returned
)

// local is a variable whose end someone needs to know of.
type local struct {
	v  *ir.Var
	at Address
}

// call runs a function with the values of some expressions as its arguments.
func (m *Machine) call(f *ir.Func, args []*ir.Expr) Value {
	frame := len(m.stack)
	for _, arg := range args {
		v := m.operand(arg)
		m.stack = append(m.stack, v)
	}
	return m.enter(f, frame)
}

func (m *Machine) destroy(destructor *ir.Func, object Address) {
	m.stack = append(m.stack, object.pointer())
	m.enter(destructor, len(m.stack)-1)
}

// enter runs a function whose arguments are on the stack from frame on.
func (m *Machine) enter(f *ir.Func, frame int) Value {
	if m.calls++; m.calls > limits.CallDepth+1 { // the driver's own call is not the program's
		m.tooDeep()
	}
	given, end := len(m.stack), frame+f.Slots
	if end > MaxFrameCells {
		m.tooLarge("This code has more than %d local variables at once, which is the limit.", MaxFrameCells)
	}
	m.spend(1 + f.Slots)
	for range end - given { // a handful, for which this beats clear
		m.stack = append(m.stack, Value{})
	}
	outerFrame, outerSite, outerLocals := m.frame, m.site, len(m.locals)
	m.frame = frame
	for _, param := range f.Params {
		if param.Boxed || m.Observer != nil {
			m.bindParameter(param)
		}
	}
	var result Value
	ended := m.execAll(f.Body.List)
	if ended == returned {
		result = m.result
	}
	if len(m.locals) > outerLocals {
		m.endLocals(outerLocals)
	}
	if m.ranOffEnd = ended != returned; m.ranOffEnd && f.Result.Kind != ir.Void {
		m.RanOff, m.Unreturned = f, cmp.Or(m.Unreturned, f)
	}
	m.stack, m.frame, m.site = m.stack[:frame], outerFrame, outerSite
	m.calls--
	return result
}

// tooDeep tells a recursion that never ends from one that walks a long queue.
func (m *Machine) tooDeep() {
	const callsForANode = 4
	if m.nodes+m.Freed >= limits.CallDepth/callsForANode {
		m.tooLarge("Calls are nested more than %d deep, which is the limit.", limits.CallDepth)
	}
	m.halt(TooDeep, "", 0)
}

func (m *Machine) bindParameter(param *ir.Var) {
	arg := m.stack[m.frame+param.Slot]
	at := m.begin(param)
	if param.Type.Kind == ir.Struct {
		m.copyCells(at, arg.Target(), param.Type.Cells, param.Name, param.Name, true)
	} else {
		m.store(at, arg, param.Name, true)
	}
}

// begin starts a local variable's life, unset.
func (m *Machine) begin(v *ir.Var) Address {
	slot := m.frame + v.Slot
	at := Address{Cell: int32(slot)}
	m.stack[slot] = Value{}
	if v.Boxed {
		at = Address{Block: m.allocate(v.Type, 1, Automatic)}
		m.stack[slot] = at.pointer()
	}
	observed := m.Observer != nil && v.Name != ""
	if observed {
		m.Observer.Begin(v, at)
	}
	if observed || v.Boxed {
		if len(m.locals) >= MaxBlocks {
			m.tooLarge("This code has more than %d local variables at once, which is the limit.", MaxBlocks)
		}
		m.locals = append(m.locals, local{v, at})
	}
	return at
}

// endLocals ends the newest variables until count are left.
func (m *Machine) endLocals(count int) {
	for len(m.locals) > count {
		last := m.locals[len(m.locals)-1]
		if last.v.Destructor != nil {
			result := m.result
			m.destroy(last.v.Destructor, last.at)
			m.result = result
		}
		m.endLocal()
	}
}

func (m *Machine) endLocal() {
	last := m.locals[len(m.locals)-1]
	m.locals = m.locals[:len(m.locals)-1]
	if m.Observer != nil && last.v.Name != "" {
		m.Observer.End(last.v, last.at)
	}
	if last.v.Boxed {
		m.kill(last.at.Block)
	}
}

// abandonLocals ends the variables of a run that halted.
func (m *Machine) abandonLocals() {
	observer := m.Observer
	m.Observer = nil
	for len(m.locals) > 0 {
		m.endLocal()
	}
	m.Observer = observer
}

func (m *Machine) openStep(site *ir.Site) {
	if site == nil {
		return
	}
	if m.Steps >= limits.StepsInOneOp {
		m.site = m.LastSite
		m.halt(TooManySteps, "", 0)
	}
	m.site = site
	m.Steps++
	m.spend(site.Cost)
}

func (m *Machine) closeStep(site *ir.Site) {
	if site == nil {
		return
	}
	m.LastSite = site
	if m.Observer != nil {
		m.Observer.Step(site)
	}
}

func (m *Machine) exec(s *ir.Stmt) flow {
	switch s.Kind {
	case ir.Block:
		return m.execAll(s.List)
	case ir.Do:
		m.openStep(s.Site)
		m.discard(s.X)
		m.closeStep(s.Site)
	case ir.If:
		if m.test(s).N != 0 {
			return m.exec(s.Body)
		} else if s.Else != nil {
			return m.exec(s.Else)
		}
	case ir.Loop, ir.DoWhile:
		return m.loop(s)
	case ir.Switch:
		return m.choose(s)
	case ir.Break, ir.Continue, ir.Return:
		return m.jump(s)
	case ir.Try:
		m.tries++
		ended := m.exec(s.Body)
		m.tries--
		return ended
	case ir.Refuse:
		panic(new(*s.Refusal)) // a copy, since callers add to it
	case ir.Case:
	}
	return onward
}

func (m *Machine) execAll(list []*ir.Stmt) (ended flow) {
	outer := len(m.locals)
	m.work += len(list)
	for _, s := range list {
		if ended = m.exec(s); ended != onward {
			break
		}
	}
	if len(m.locals) > outer {
		m.endLocals(outer)
	}
	return ended
}

// test evaluates a statement's condition as one step.
func (m *Machine) test(s *ir.Stmt) Value {
	m.openStep(s.Site)
	v := m.known(s.X)
	if m.Observer != nil && s.Site != nil {
		m.Observer.Check(s.Text, v.N != 0)
	}
	m.closeStep(s.Site)
	return v
}

func (m *Machine) loop(s *ir.Stmt) flow {
	for skipTest := s.Kind == ir.DoWhile; skipTest || m.test(s).N != 0; skipTest = false {
		switch m.exec(s.Body) {
		case broke:
			return onward
		case returned:
			return returned
		default:
		}
		if s.Else != nil {
			m.exec(s.Else)
		}
	}
	return onward
}

func (m *Machine) choose(s *ir.Stmt) flow {
	v := m.test(s)
	m.judge(v)
	m.spend(len(s.List))
	start := slices.IndexFunc(s.List, func(c *ir.Stmt) bool { return c.Kind == ir.Case && c.X != nil && c.X.N == v.N })
	if start < 0 {
		start = slices.IndexFunc(s.List, func(c *ir.Stmt) bool { return c.Kind == ir.Case && c.X == nil })
	}
	if start < 0 {
		return onward
	}
	if ended := m.execAll(s.List[start:]); ended != broke {
		return ended
	}
	return onward
}

func (m *Machine) jump(s *ir.Stmt) flow {
	m.openStep(s.Site)
	var result Value
	if s.X != nil {
		result = m.eval(s.X)
		if m.Observer != nil && s.Site != nil && s.X.Type.Kind != ir.Void {
			m.Observer.Return(s.Text, result, s.X.Type)
		}
	}
	m.closeStep(s.Site)
	switch s.Kind {
	case ir.Break:
		return broke
	case ir.Continue:
		return continued
	default:
		m.result = result
		return returned
	}
}
