package machine

import (
	"slices"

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
	takes := func(handler *ir.Stmt) bool {
		return handler.Text == "" || e.Args == nil || slices.ContainsFunc(e.Args, func(class *ir.Expr) bool { return class.Text == handler.Text })
	}
	for depth, open := range slices.Backward(m.tries) {
		if i := slices.IndexFunc(open.List, takes); i >= 0 {
			m.closeStep(m.site)
			m.endLocals(open.locals)
			m.catching = caught{depth, open.List[i]}
			panic(m.catching)
		}
	}
	m.endLocals(0)
	panic(&Halt{Reason: GaveUp, Site: m.site, Expr: e.Text, Thrown: true})
}
