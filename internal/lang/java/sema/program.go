package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/trace"
)

// Program returns what some drivers, which may be nil, need in order to run. It takes the place of any earlier one.
// Only the static fields that they reach are initialized: as on a JVM, a class's in the order of its text, and
// another class's when one of those first needs it.
func (u *Unit) Program(drivers []*ir.Func) *ir.Program {
	p := &ir.Program{Language: trace.Java, Start: &ir.Func{Result: ir.VoidType, Body: &ir.Stmt{}}}
	p.Raised.Null, p.Raised.Outside, p.Raised.DividedByZero = u.raised("NullPointerException"), u.raised("ArrayIndexOutOfBoundsException"), u.raised("ArithmeticException")
	u.finish()
	all := &ir.Func{Body: &ir.Stmt{}}
	for _, driver := range drivers {
		if driver != nil {
			all.Body.List = append(all.Body.List, do(callOf(driver)))
		}
	}
	s := &starter{Unit: u, program: p, needs: map[*Field][]*Field{}, started: map[*Class]bool{}}
	for _, f := range s.reach(all) {
		s.start(f.Owner)
	}
	p.Funcs = u.funcs
	return p
}

func (u *Unit) raised(name string) *ir.Type {
	c := u.library(name)
	u.NoteMade(c)
	return c.Struct
}

// starter writes a program's start.
type starter struct {
	*Unit
	program *ir.Program
	needs   map[*Field][]*Field // for each static field that is reached, those that its initializer reaches
	started map[*Class]bool
}

// reach returns the static fields that a function may use, and gives each its place.
func (s *starter) reach(f *ir.Func) (used []*Field) {
	f.ReachAll(func(e *ir.Expr) {
		if s.spend(1); e.Op == ir.Global {
			used = append(used, s.fieldOf[e.Var])
		}
	})
	for _, field := range used {
		s.include(field)
	}
	return used
}

func (s *starter) include(f *Field) {
	if _, known := s.needs[f]; known {
		return
	}
	if s.needs[f] = nil; f.global != nil {
		f.global.Slot, s.program.Globals = len(s.program.Globals), append(s.program.Globals, f.global)
	}
	if f.initializer != nil {
		s.needs[f] = s.reach(f.initializer)
	}
	s.spend(len(f.Owner.staticBlocks))
	for _, block := range f.Owner.staticBlocks {
		s.include(block)
	}
}

func (s *starter) start(c *Class) {
	if s.started[c] {
		return
	}
	s.started[c] = true
	for _, f := range c.fields {
		needs, reached := s.needs[f]
		for _, needed := range needs {
			s.start(needed.Owner)
		}
		if reached && f.initializer != nil {
			s.program.Start.Body.List = append(s.program.Start.Body.List, do(callOf(f.initializer)))
		}
	}
}
