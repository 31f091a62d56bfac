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

// Reach visits every expression that a call of f may evaluate. It does not follow an implicit call, such as
// that of toString on any object, into all the classes that might answer it.
func (f *Func) Reach(visit func(*Expr)) {
	f.reach(visit, func(e *Expr) bool { return e.Op != Call || !e.Implicit })
}

// ReachAll is Reach into those too.
func (f *Func) ReachAll(visit func(*Expr)) { f.reach(visit, func(*Expr) bool { return true }) }

// ReachDirectly is Reach without the functions that only a virtual call leads to.
func (f *Func) ReachDirectly(visit func(*Expr)) { f.reach(visit, func(*Expr) bool { return false }) }

func (f *Func) reach(visit func(*Expr), virtually func(*Expr) bool) {
	seen, pending := map[*Func]bool{f: true}, []*Func{f}
	follow := func(callee *Func) {
		if callee != nil && !seen[callee] {
			seen[callee], pending = true, append(pending, callee)
		}
	}
	for ; len(pending) > 0; pending = pending[1:] {
		pending[0].Walk(func(e *Expr) {
			visit(e)
			if follow(e.Func); e.Var != nil && e.Op != Global {
				follow(e.Var.Destructor)
			}
			for i := 0; i < len(e.Overrides) && virtually(e); i++ {
				follow(e.Overrides[i].Func)
			}
		})
	}
}

// Walk visits the expressions of f's own body.
func (f *Func) Walk(visit func(*Expr)) { f.Body.Walk(func(s *Stmt) { s.X.Walk(visit) }) }

// Reaches reports whether a call of f may evaluate an expression that matches.
func (f *Func) Reaches(matches func(*Expr) bool) bool {
	found := false
	f.Reach(func(e *Expr) { found = found || matches(e) })
	return found
}

// WritesState reports whether a statement's own expression writes to more than a local variable.
func (s *Stmt) WritesState() (writes bool) {
	s.X.Walk(func(e *Expr) { writes = writes || (e.Op == Store || e.Op == Update) && e.A.Op != Local })
	return writes
}

// HasStatement reports whether f, or a function that a call of it may lead to, has a statement that matches.
func (f *Func) HasStatement(matches func(*Stmt) bool) (found bool) {
	look := func(s *Stmt) { found = found || matches(s) }
	f.Body.Walk(look)
	f.Reach(func(e *Expr) {
		if e.Func != nil {
			e.Func.Body.Walk(look)
		}
		for _, override := range e.Overrides {
			override.Func.Body.Walk(look)
		}
	})
	return found
}

// Frees reports whether an expression is a delete or a call of free.
func (e *Expr) Frees() bool { return e.Op == Delete || e.Op == Library && Routine(e.N) == Free }
