package sema

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/problem"
)

// Mistake returns an error in a function that a compiler would find too, or nil. The function need not be one that runs.
func (u *Unit) Mistake(f *Function) *problem.Error {
	err := f.Err
	if err == nil {
		code, _ := u.Compile(f) // which also fails for what f calls, and that has its own turn
		err = u.failed[code]
	}
	if found := problem.As(err); found != nil && found.Sure {
		return found
	}
	return nil
}

// IsUndeclared reports whether f is defined outside a class that does not declare it.
func (f *Function) IsUndeclared() bool {
	return f.outside && f.Err == nil && f.prototype == f.decl && !f.hasBrokenPrototype
}

// Bodiless returns the methods that a class declares, and that no file defines.
func (u *Unit) Bodiless(t *ir.Type) (names []string) {
	c := u.classOf[t]
	for i := 0; c != nil && i < len(c.scope.order); i++ {
		e := c.scope.names[c.scope.order[i]]
		if e != nil && e.kind == functionEntity && len(u.overloads(e)) == 0 && !e.decl.Func.Defaulted && !e.decl.Func.Withheld {
			names = append(names, c.scope.order[i])
		}
	}
	return names
}

// isC reports whether a file may be C, which lets more pass than C++ does.
func (u *Unit) isC() bool {
	return !slices.ContainsFunc([]string{"cout", "class ", "namespace", "template", "nullptr", "::", "iostream"}, func(sign string) bool {
		return strings.Contains(string(u.Source), sign)
	})
}
