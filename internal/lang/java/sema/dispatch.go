package sema

import (
	"cmp"
	"slices"

	"queuelab/internal/ir"
)

// A virtual call lists what it runs for each class of which compiled code makes an object. Compiling those
// methods may make objects of more classes, so the two go in turn until neither has anything new.

// linker holds the questions that depend on an object's class.
type linker struct {
	madeClasses []*Class
	selectors   []*selector
	selectorOf  map[any]*selector
}

// selector is a method that is called virtually, or a class that is tested for.
type selector struct {
	answer    func(*Class) *ir.Func // nil leaves the call's own function
	calls     []*ir.Expr
	overrides []ir.Override
	asked     int // of the classes
	told      int // of the calls
}

// NoteMade says that there may be objects of a class.
func (u *Unit) NoteMade(c *Class) {
	if !c.complete().made {
		c.made, u.madeClasses = true, append(u.madeClasses, c)
	}
}

func (u *Unit) dispatchBy(key any, call *ir.Expr, answer func(*Class) *ir.Func) *ir.Expr {
	if u.selectorOf == nil {
		u.selectorOf = map[any]*selector{}
	}
	s := u.selectorOf[key]
	if s == nil {
		s = &selector{answer: answer, overrides: []ir.Override{}} // not nil, so that a null receiver is noticed
		u.selectorOf[key], u.selectors = s, append(u.selectors, s)
	}
	s.calls = append(s.calls, call)
	return call
}

func (u *Unit) virtual(m *Method, call *ir.Expr) *ir.Expr {
	call.Implicit = m.Owner == u.object()
	return u.dispatchBy(m, call, func(c *Class) *ir.Func {
		if !c.Extends(m.Owner) || m.Private {
			return nil
		}
		for _, ancestor := range c.Ancestors {
			own := ancestor.methodsNamed[m.Name]
			if i := slices.IndexFunc(own, func(other *Method) bool { return !other.Abstract && !other.Static && other.overrides(m) }); i >= 0 {
				return u.code(own[i])
			}
		}
		return nil
	})
}

func constantFunc(truth bool) *ir.Func {
	return &ir.Func{Result: ir.BoolType, Slots: 1, Body: &ir.Stmt{List: []*ir.Stmt{{Kind: ir.Return, X: constant(boolean, ir.Truth(truth)).Expr}}}}
}

var never, always = constantFunc(false), constantFunc(true)

// isInstance tests an object that is not null.
func (u *Unit) isInstance(object *ir.Expr, of *Class) *ir.Expr {
	return u.dispatchBy(of, callOf(never, object), func(c *Class) *ir.Func {
		return map[bool]*ir.Func{true: always}[c.Extends(of)]
	})
}

func (u *Unit) finish() {
	for again := true; again; again = len(u.pending) > 0 {
		for len(u.pending) > 0 {
			m := u.pending[0]
			u.pending = u.pending[1:]
			u.lower(m)
		}
		u.spend(len(u.selectors))
		for _, s := range u.selectors {
			u.link(s)
		}
	}
}

func (u *Unit) link(s *selector) {
	for ; s.asked < len(u.madeClasses); s.asked++ {
		c := u.madeClasses[s.asked]
		u.spend(len(c.Ancestors))
		if f := s.answer(c); f != nil {
			s.overrides, s.told = append(s.overrides, ir.Override{Class: cmp.Or(c.cell, c.Struct), Func: f}), 0
		}
	}
	u.spend(len(s.calls) - s.told)
	for ; s.told < len(s.calls); s.told++ {
		s.calls[s.told].Overrides = s.overrides
	}
}
