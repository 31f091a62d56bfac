package machine

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/limits"
	"queuelab/internal/wording"
)

// flow is how a statement ended.
type flow uint8

const (
	onward flow = iota
	broke
	continued
	returned
	jumped // to m.label
)

// local is a variable whose end someone needs to know of.
type local struct {
	v     *ir.Var
	at    Address
	moved bool // its value lives on elsewhere
}

// enter runs a function whose arguments are on the stack from frame on.
func (m *Machine) enter(f *ir.Func, frame int) Value {
	if m.calls++; m.calls > limits.CallDepth+1 { // the driver's own call is not the program's
		m.tooDeep()
	}
	given, end := len(m.stack), frame+f.Slots
	if end > MaxFrameCells {
		m.tooLarge(wording.RunTooManyLocals, MaxFrameCells)
	}
	m.spend(1 + f.Slots)
	for range end - given { // a handful, for which this beats clear
		m.stack = append(m.stack, Value{})
	}
	outerFrame, outerSite, outerLocals := m.frame, m.site, len(m.locals)
	m.frame, m.Entered[f.Index] = frame, true
	for _, param := range f.Params {
		if param.Boxed || m.Observer != nil {
			m.bindParameter(param)
		}
	}
	var result Value
	ended := m.execAll(f.Body.List)
	if ended == jumped {
		m.unsupported(wording.RunGotoIntoBlock)
	}
	if ended == returned {
		result = m.result
	}
	if len(m.locals) > outerLocals {
		m.endLocals(outerLocals)
	}
	if m.ranOffEnd = ended != returned; m.ranOffEnd && f.Result.Kind != ir.Void {
		if m.RanOff = f; !slices.Contains(m.Unreturned, f) {
			m.Unreturned = append(m.Unreturned, f)
		}
	}
	m.stack, m.frame, m.site = m.stack[:frame], outerFrame, outerSite
	m.calls--
	return result
}

// tooDeep tells a recursion that never ends from one that walks a long queue.
func (m *Machine) tooDeep() {
	const callsForANode = 4
	if m.nodes+m.Freed >= limits.CallDepth/callsForANode {
		m.tooLarge(wording.RunCallsTooDeep, limits.CallDepth)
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
			m.tooLarge(wording.RunTooManyLocals, MaxBlocks)
		}
		m.locals = append(m.locals, local{v: v, at: at})
	}
	return at
}

// endLocals ends the newest variables until count are left.
func (m *Machine) endLocals(count int) {
	for len(m.locals) > count {
		last := m.locals[len(m.locals)-1]
		if last.v.Destructor != nil && !last.moved {
			result := m.result
			m.locals[len(m.locals)-1].moved = true // should the destructor throw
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
	if m.Steps >= limits.StepsInOneOp+m.ExtraSteps {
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
	if m.LastSite = site; m.Visited != nil {
		m.Visited[site] = true
	}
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
	case ir.Break, ir.Continue, ir.Return, ir.Goto:
		return m.jump(s)
	case ir.Try:
		return m.try(s)
	case ir.Refuse:
		panic(new(*s.Refusal)) // a copy, since callers add to it
	case ir.Case, ir.Label:
	}
	return onward
}

func (m *Machine) execAll(list []*ir.Stmt) (ended flow) {
	outer := len(m.locals)
	m.work += len(list)
	for i := 0; i < len(list) && ended == onward; i++ {
		if ended = m.exec(list[i]); ended != jumped {
			continue
		}
		m.spend(len(list))
		if i = slices.IndexFunc(list, func(s *ir.Stmt) bool { return s.Kind == ir.Label && s.Text == m.label }); i >= 0 {
			ended = onward
		} else {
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

// libraryRoundCost is the work of one round of a loop of ours, which takes no step and so has no site to say what it costs.
const libraryRoundCost = 3

func (m *Machine) loop(s *ir.Stmt) flow {
	for skipTest := s.Kind == ir.DoWhile; skipTest || m.test(s).N != 0; skipTest = false {
		if s.Site == nil {
			m.spend(libraryRoundCost)
		}
		switch ended := m.exec(s.Body); ended {
		case broke:
			return onward
		case returned, jumped:
			return ended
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
	case ir.Goto:
		m.label = s.Text
		return jumped
	default:
		m.result = result
		return returned
	}
}
