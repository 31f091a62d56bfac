package machine

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
)

// attempt is a try statement that is running, and how many locals there were when it began.
type attempt struct {
	*ir.Stmt
	locals int
}

// caught is an exception on its way to a handler of the attempt at a depth.
type caught struct {
	depth   int
	handler *ir.Stmt
}

func (m *Machine) try(s *ir.Stmt) flow {
	ended, handler := m.attempt(s)
	if handler != nil {
		return m.exec(handler.Body)
	}
	if result, label := m.result, m.label; s.Else != nil {
		if last := m.exec(s.Else); last != onward {
			return last
		}
		m.result, m.label = result, label
	}
	return ended
}

func (m *Machine) attempt(s *ir.Stmt) (ended flow, handler *ir.Stmt) {
	depth, stack, frame, calls, nesting := len(m.tries), len(m.stack), m.frame, m.calls, m.nesting
	m.tries = append(m.tries, attempt{s, len(m.locals)})
	defer func() {
		m.tries = m.tries[:depth]
		if m.catching.handler != nil && m.catching.depth == depth {
			_ = recover()
			handler, m.catching = m.catching.handler, caught{}
			m.stack, m.frame, m.calls, m.nesting = m.stack[:stack], frame, calls, nesting
		}
	}()
	return m.exec(s.Body), nil
}

// throw ends the locals between it and its handler, and goes there. Without a handler the program halts.
func (m *Machine) throw(e *ir.Expr) {
	halt := &Halt{Reason: GaveUp, Site: m.site, Expr: e.Text, Thrown: true}
	if e.B == nil {
		m.seekHandler(func(name string) bool {
			return e.Args == nil || slices.ContainsFunc(e.Args, func(class *ir.Expr) bool { return class.Text == name })
		})
	} else if exception := m.eval(e.B); exception == m.thrown && e.Implicit { // on its way again, after a finally
		halt = m.throwObject(exception, m.uncaught)
	} else {
		halt.Class = m.blocks[m.follow(exception, e.B.Text).Block].Type.Name
		m.throwObject(exception, halt)
	}
	m.endLocals(0)
	panic(halt)
}

// raise halts, unless the language has an exception for that and a handler takes it.
func (m *Machine) raise(class *ir.Type, halt *Halt) {
	if class != nil && len(m.tries) > 0 {
		m.throwObject(m.bornZero(class, 1, FromNew).pointer(), halt)
	}
	panic(halt)
}

// throwObject returns the halt if no handler takes the exception.
func (m *Machine) throwObject(exception Value, halt *Halt) *Halt {
	m.thrown, m.uncaught = exception, halt
	m.seekHandler(func(name string) bool {
		class := m.blocks[exception.Ref].Type
		for class != nil && class.Name != name {
			class = class.Base
		}
		return class != nil
	})
	return halt
}

func (m *Machine) seekHandler(isOfClass func(name string) bool) {
	for depth, open := range slices.Backward(m.tries) {
		if i := slices.IndexFunc(open.List, func(handler *ir.Stmt) bool {
			return handler.Text == "" || slices.ContainsFunc(strings.Split(handler.Text, "|"), isOfClass)
		}); i >= 0 {
			m.closeStep(m.site)
			m.endLocals(open.locals)
			m.catching = caught{depth, open.List[i]}
			panic(m.catching)
		}
	}
}
