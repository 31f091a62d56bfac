package ir

// Walk visits s and every statement within it.
func (s *Stmt) Walk(visit func(*Stmt)) {
	if s == nil {
		return
	}
	visit(s)
	s.Body.Walk(visit)
	s.Else.Walk(visit)
	for _, inner := range s.List {
		inner.Walk(visit)
	}
}

// Walk visits e and every expression within it.
func (e *Expr) Walk(visit func(*Expr)) {
	if e == nil {
		return
	}
	visit(e)
	e.A.Walk(visit)
	e.B.Walk(visit)
	e.C.Walk(visit)
	for _, arg := range e.Args {
		arg.Walk(visit)
	}
}

// Reach visits every expression that a call of f may evaluate.
func (f *Func) Reach(visit func(*Expr)) {
	seen := map[*Func]bool{f: true}
	for pending := []*Func{f}; len(pending) > 0; pending = pending[1:] {
		pending[0].Body.Walk(func(s *Stmt) {
			s.X.Walk(func(e *Expr) {
				visit(e)
				if e.Func != nil && !seen[e.Func] {
					seen[e.Func] = true
					pending = append(pending, e.Func)
				}
			})
		})
	}
}

// Reaches reports whether a call of f may evaluate an expression that matches.
func (f *Func) Reaches(matches func(*Expr) bool) bool {
	found := false
	f.Reach(func(e *Expr) { found = found || matches(e) })
	return found
}
