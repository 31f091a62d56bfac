package syntax

import (
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// File is one file of a source.
type File struct {
	Package string
	// Imports are dotted names, which may end in *.
	Imports, StaticImports []string
	Classes                []*Class
	// Err is a mistake outside any method's body. The classes before it are whole.
	Err *problem.Error
}

// Type is a type as it is written. A wildcard is its bound, or Object.
type Type struct {
	Span
	Name string // perhaps with dots
	Args []*Type
	Dims int
}

// TypeParam is a type variable. Its Bound may be nil.
type TypeParam struct {
	Name  string
	Bound *Type
}

// Modifiers are those that matter to running a program, or to telling what it offers.
type Modifiers struct{ Static, Final, Private, Abstract bool }

// Class is a class, an interface, an enum or a record. An anonymous one has no name.
type Class struct {
	Span
	Modifiers
	Name        string
	IsInterface bool
	TypeParams  []TypeParam
	Super       *Type
	Interfaces  []*Type
	Fields      []*Field
	Methods     []*Method
	Classes     []*Class
	Tokens      []Token
}

// Variable is a local, a parameter or a field.
type Variable struct {
	Span
	Name  string
	Type  *Type
	Value *Expr
}

// Field is a field, or an initializer's Block in its place among them.
type Field struct {
	Variable
	Modifiers
	Block *Stmt
	// Ordinal counts an enum's constants from 1.
	Ordinal int
}

// Method is a method, or with no Result a constructor.
type Method struct {
	Span
	Modifiers
	Name       string
	LastLine   int
	TypeParams []TypeParam
	Result     *Type
	Params     []*Variable
	Varargs    bool
	// Body is nil for an abstract method, and for one with the mistake Err.
	Body   *Stmt
	Err    *problem.Error
	Tokens []Token // of the body
}

// ExprKind says what an Expr is.
type ExprKind uint8

// The kinds of expression.
const (
	Name        ExprKind = iota // Text, which may be this, super, null, true or false
	Number                      // Text
	Char                        // Text
	String                      // Text
	Select                      // A.Text
	Call                        // A.Text(Args), or without A
	Index                       // A[B]
	New                         // new Type(Args), with a Class if it is anonymous; A is the enclosing object if one is given
	NewArray                    // of Type, with the length A or the Braces B
	Braces                      // Args
	Prefix                      // Text A
	Postfix                     // A Text
	Binary                      // A Text B
	Assign                      // A Text= B
	Conditional                 // A ? B : C
	Cast                        // (Type) A
	InstanceOf                  // A instanceof Type, which binds Text if there is one
	Unread                      // something outside the subset, called Feature
)

// Expr is an expression.
type Expr struct {
	Span
	Kind    ExprKind
	Text    string
	A, B, C *Expr
	Args    []*Expr
	Type    *Type
	Class   *Class
	Feature wording.Phrase

	height int
}

// StmtKind says what a Stmt is.
type StmtKind uint8

// The kinds of statement.
const (
	Block    StmtKind = iota // List
	Declare                  // Vars
	Do                       // X
	If                       // X, Body, Else
	While                    // X, Body
	DoWhile                  // Body, X
	For                      // List, X or nil, Steps, Body
	ForEach                  // Vars[0] in X, Body
	Switch                   // X; List has each Case among the statements
	Case                     // Values, or none for default
	Break                    // Label or none
	Continue                 // Label or none
	Return                   // X or nil
	Throw                    // X
	Try                      // Body, a Handler for each in List, and Else for finally
	Handler                  // Vars has one for each class that it takes; Body
	Labeled                  // Label, Body
	Local                    // Class
)

// Stmt is a statement. Head is what shows as its step: all of a simple one, and the test of a compound one.
type Stmt struct {
	Head        Span
	Kind        StmtKind
	X           *Expr
	Body, Else  *Stmt
	List, Steps []*Stmt
	Vars        []*Variable
	Values      []*Expr
	Label       string
	Class       *Class
	Tokens      []Token
}

// Walk visits s and every statement within it.
func (s *Stmt) Walk(visit func(*Stmt)) {
	if s == nil {
		return
	}
	visit(s)
	for _, inner := range s.List {
		inner.Walk(visit)
	}
	s.Body.Walk(visit)
	s.Else.Walk(visit)
}

// Walk visits e and every expression within it.
func (e *Expr) Walk(visit func(*Expr)) {
	if e == nil {
		return
	}
	visit(e)
	for _, part := range append([]*Expr{e.A, e.B, e.C}, e.Args...) {
		part.Walk(visit)
	}
}
