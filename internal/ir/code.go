package ir

import (
	"queuelab/internal/problem"
	"queuelab/internal/trace"
)

// Program is what a set of functions needs in order to run.
type Program struct {
	Globals []*Var
	Start   *Func // initializes the globals
	Funcs   int   // the highest Func.Index

	Language trace.Language
	// Raised holds the exceptions that a handler may take in place of a halt. It is empty where none can.
	Raised struct{ Null, Outside, DividedByZero *Type }
}

// Var is a variable or a parameter.
type Var struct {
	Name string // empty for a temporary
	Type *Type
	Slot int // in its function's frame, or in Program.Globals
	// Boxed is set for a local that needs an address: it lives in a block, and its slot points there.
	Boxed, Param bool
	Destructor   *Func
	// StartsUnset is set for a global that stands for a local of main.
	StartsUnset bool
}

// Func is a function. A method takes its object's address first; one that returns
// a struct takes the address for its result last.
type Func struct {
	trace.Function
	Params []*Var
	Result *Type
	Slots  int
	Body   *Stmt
	Index  int // numbers the source's own functions from 1
}

// Override is what a virtual call runs for an object of a class, or of one derived from it.
type Override struct {
	Class *Type
	Func  *Func
}

// Site is a statement or condition that counts as a step.
type Site struct {
	trace.Site
	Cost int // roughly the expressions it evaluates
}

// Op says what an Expr does.
type Op uint8

// Operations that name a place.
const (
	Local     Op = iota // Var
	Global              // Var
	Deref               // what A points to
	Member              // N cells into A
	Element             // element B of the array A
	Temporary           // Var, begun here and filled by A
	Then                // B, after A; a place if B is one
	Choose              // B if A, else C; a place if both are
)

// Operations that give a value.
const (
	Const      Op = iota + Choose + 1 // N; for a Real, its bits
	Chars                             // a pointer to the characters of Text
	Literal                           // the string Text
	Caught                            // the exception that a handler has just taken
	Load                              // what the place A holds
	Address                           // of the place A
	Store                             // B into the place A; B is evaluated first, unless N is PlaceFirst
	Update                            // C into the place A, where Old in C is A's value; gives the old value if N is 1
	Old                               // see Update
	Copy                              // the aggregate B into A
	Zero                              // zeros into the place A
	Begin                             // Var begins, holding A if there is one
	Convert                           // A as Type
	Reshape                           // the pointer A as one to Type.Elem
	Not                               // of the bool A
	And                               // A && B
	Or                                // A || B
	Compare                           // A Operator B
	Arithmetic                        // A Operator B
	Advance                           // the pointer A, moved by B elements
	Call                              // Func, or one of Overrides, with Args; their order is open from Args[N-1] on, unless N is 0
	New                               // A values of Type.Elem, each constructed by Func if there is one; or one value. N is 1 to clear them, or BornZero
	Delete                            // the pointer A, after the destructor Func or an override; N is 1 for an array
	Library                           // the Routine N with Args
	Print                             // Args, each a Chars or a value to show; with an A, into at most B characters there
	Input                             // the current element into the place A; N is 1 when it is typed in
	Report                            // the place A holds the answer that the caller waits for
	Quit                              // the program stops with Text, unless there is an A and it holds; N is 1 for a throw, whose Args name its class and the bases, or whose B is the exception
)

// Values of N.
const (
	PlaceFirst = 1
	BornZero   = 2
)

// Expr is an expression. Text is its spelling in the source.
type Expr struct {
	Op        Op
	Operator  Operator
	Implicit  bool // no statement spells out this store or call
	Type      *Type
	A, B, C   *Expr
	N         int64
	Var       *Var
	Func      *Func
	Args      []*Expr
	Overrides []Override
	Text      string
}

// IsPlace reports whether e names storage.
func (e *Expr) IsPlace() bool {
	switch e.Op {
	case Then:
		return e.B.IsPlace()
	case Choose:
		return e.B.IsPlace() && e.C.IsPlace()
	default:
		return e.Op < Then
	}
}

// Routine is a function of the standard library that the machine provides.
type Routine int64

// The routines.
const (
	Malloc Routine = iota
	Calloc
	Realloc
	Free
	Memset
	Memcpy
	Strlen
	Strcpy
	Strncpy
	Strdup
	Strcmp
	Strcspn
	MakeString // from characters, one character or a number
	StringLength
	StringChars
	Share    // counts one more owner of what a pointer points to
	Owners   // how many there are: 0 once it is freed
	Disarm   // the local at an address has been moved, and needs no destructor
	Downcast // the pointer if its target is of the class Type.Elem, or else NULL
	Distance // from one pointer to another, in elements
	OpenRow  // makes a container's row of Type.Elem, with no elements
	RowLength
	Splice // with 1, inserts an unset element into a row before an index; with -1, removes the one there
	ParseNumber
	Pow
	Sqrt
	Floor
	Ceil
	Round
	Fabs
	RowLike // a new array of a length, of the type of another's cells
	CopyRow // to a cell, from a cell, so many
	IsElement
	Join  // two strings
	Cut   // a string, from one character to before another
	Units // how many characters a string has in UTF-16
	UnitAt
	FromUnit
	FromReal
	ToNumber
	ToUpper
	ToLower
	Describe // an object that has no text of its own
)

// StmtKind says what a Stmt does.
type StmtKind uint8

// The kinds of statement.
const (
	Block    StmtKind = iota // List; its variables end with it
	Do                       // X
	If                       // X, Body, Else
	Loop                     // X, Body, then Else before each further test
	DoWhile                  // Body, X
	Switch                   // X picks the Case in List to start from
	Case                     // X, or nil for default
	Break                    // leaves a loop or switch
	Continue                 // goes on with a loop
	Return                   // X, or nil
	Try                      // Body; List holds a Case for each handler, whose Text is the classes that it takes with | between, or "" for all; Else runs last
	Goto                     // to the Label of the same Text in an enclosing block
	Label                    // Text
	Refuse                   // Refusal, in place of code that is outside the subset
)

// Stmt is a statement. One without a Site runs without being a step.
type Stmt struct {
	Kind       StmtKind
	Site       *Site
	X          *Expr
	Text       string // the spelling of X
	Body, Else *Stmt
	List       []*Stmt
	Refusal    *problem.Error
}
