// Package syntax parses the C and C++ subset into a tree.
//
// A function's body stays a list of tokens until Body is called for it, so a
// function that nothing reaches may hold anything.
package syntax

import "queuelab/internal/lang/cpp/lex"

// Name is a name with its qualifiers, such as Queue<T>::Node.
type Name struct {
	lex.Span
	Parts []NamePart
}

// NamePart is one word of a Name.
type NamePart struct {
	Text string
	Args []*Type // template arguments
}

// Last returns the name without its qualifiers.
func (n Name) Last() string {
	if len(n.Parts) == 0 {
		return ""
	}
	return n.Parts[len(n.Parts)-1].Text
}

// TypeKind says which fields of a Type are set.
type TypeKind uint8

// The kinds of type.
const (
	BasicType     TypeKind = iota // Word, such as "unsigned long" or "auto"
	NamedType                     // Name
	TaggedType                    // Name, after struct or class
	ClassType                     // Class, defined here
	EnumType                      // Name, and Enumerators if defined here
	PointerType                   // Elem
	ReferenceType                 // Elem
	ArrayType                     // Elem, and Length unless left out
	FunctionType                  // Elem is the result; Params
	ForeignType                   // outside the subset: the keyword Word, or the number Length as a template argument
)

// Type is a type as written.
type Type struct {
	lex.Span
	Kind        TypeKind
	Const       bool
	Word        string
	Name        Name
	Elem        *Type
	Length      *Expr
	Class       *Class
	Enumerators []*Decl
	Params      []*Decl
}

// Class is the definition of a struct or class.
type Class struct {
	lex.Span
	Name    Name // no parts if anonymous
	Bases   []*Type
	Members []*Decl
}

// DeclKind says what a Decl declares.
type DeclKind uint8

// The kinds of declaration.
const (
	VarDecl DeclKind = iota
	FuncDecl
	AliasDecl // typedef or using
	TypeDecl  // a class or an enum, defined or only announced
)

// Decl declares one name.
type Decl struct {
	lex.Span
	Kind     DeclKind
	Name     Name
	Type     *Type
	Init     *Expr // a List for brackets and braces
	Template []string
	Func     *Func

	Static, Extern, Virtual, Private, Friend bool
	// Automatic is set for a variable of main that has been lifted out of it.
	Automatic bool
}

// Func is what a function has beyond its name and type.
type Func struct {
	Inits     []MemberInit
	Body      []lex.Token // with its braces; nil for a prototype
	LastLine  int32
	Const     bool
	Defaulted bool
	Withheld  bool // = 0 or = delete
	// Broken is why the function's head could not be read. Only its name is known then.
	Broken error
}

// MemberInit is one entry of a constructor's initializer list.
type MemberInit struct {
	Name Name
	Init *Expr
}

// ExprKind says which fields of an Expr are set.
type ExprKind uint8

// The kinds of expression.
const (
	Literal     ExprKind = iota // Token
	Ident                       // Name
	Prefix                      // Op X
	Postfix                     // X Op
	Binary                      // X Op Y, the comma too
	Assign                      // X Op Y
	Conditional                 // X ? Y : Z
	Call                        // X(Args)
	Index                       // X[Y]
	Member                      // X Op Name
	Cast                        // (Type) X
	Construct                   // Type X, where X is a List
	SizeOf                      // of Type, or else of X
	New                         // Type, and X if it has a List
	Delete                      // X; Op is "[]" for an array
	Throw                       // Op names the class of what is thrown, where that can be told
	Lambda                      // X is what it returns, if that is all that it does
	List                        // Args, between the brackets that Op opens
	Designated                  // .Name = X
)

// Expr is an expression.
type Expr struct {
	lex.Span
	Kind    ExprKind
	Op      string
	Token   *lex.Token
	Name    Name
	X, Y, Z *Expr
	Args    []*Expr
	Type    *Type
}

// StmtKind says which fields of a Stmt are set.
type StmtKind uint8

// The kinds of statement.
const (
	Block    StmtKind = iota // List
	Simple                   // X
	Declare                  // Decls
	If                       // X, Body, Else
	Loop                     // Init, X, Post, Body
	DoWhile                  // Body, X
	Switch                   // X, Body
	Case                     // X, or nil for default
	Break                    // nothing
	Continue                 // nothing
	Return                   // X, or nil
	Goto                     // Label
	Labeled                  // Label
	Try                      // Body, and a Catch in List for each handler
	Catch                    // Body; Decls holds what it takes, unless that is anything
	Each                     // Body for each of X, as Decls
)

// Stmt is a statement. The span of one with a condition is its head, such as `if (F == R)`,
// and its Decls hold the variable that the condition declares, if any.
type Stmt struct {
	lex.Span
	Kind             StmtKind
	X, Post          *Expr
	Init, Body, Else *Stmt
	List             []*Stmt
	Decls            []*Decl
	Label            string
}
