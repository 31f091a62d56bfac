// Package ir is a program with its names resolved and its types checked: what
// a front end makes and package machine runs. It is read-only once made.
package ir

import (
	"fmt"
	"slices"
)

// Kind is the class of a type.
type Kind uint8

// The kinds of type.
const (
	Void Kind = iota
	Bool
	Integer
	Real
	String // std::string
	Pointer
	Reference
	Array
	Struct
)

// Holding is what a pointer does for its target.
type Holding uint8

// The holdings. All but Plain start as NULL.
const (
	Plain  Holding = iota
	Unique         // frees it when it lets go
	Shared         // frees it when it is the last to let go
	Weak           // can tell whether it is freed
)

// Type is a type, laid out twice: in cells, one for each scalar, which is how the machine
// stores it, and in bytes as on a 64-bit Linux, which is what sizeof and malloc speak of.
type Type struct {
	Kind     Kind
	Unsigned bool
	Holding  Holding // of a pointer
	Name     string
	Elem     *Type // of a pointer, reference or array
	Length   int   // of an array
	Fields   []Field
	Base     *Type // the base class, whose fields come first

	Cells, Size, Align int
	// HasString is set where some cell is a std::string, which malloc would leave unconstructed.
	HasString bool
	// Container is set for a class of the library whose one field points to a row that grows and shrinks in place.
	Container bool
}

// Field is a data member of a struct.
type Field struct {
	Name       string
	Type       *Type
	Cell, Byte int // offsets
	Private    bool
}

func scalar(kind Kind, name string, size int, unsigned bool) *Type {
	return &Type{Kind: kind, Name: name, Cells: 1, Size: size, Align: min(size, 8), Unsigned: unsigned, HasString: kind == String}
}

// The built-in types.
var (
	VoidType   = &Type{Kind: Void, Name: "void", Align: 1}
	BoolType   = scalar(Bool, "bool", 1, true)
	CharType   = scalar(Integer, "char", 1, false)
	UCharType  = scalar(Integer, "unsigned char", 1, true)
	ShortType  = scalar(Integer, "short", 2, false)
	UShortType = scalar(Integer, "unsigned short", 2, true)
	IntType    = scalar(Integer, "int", 4, false)
	UIntType   = scalar(Integer, "unsigned int", 4, true)
	LongType   = scalar(Integer, "long", 8, false)
	ULongType  = scalar(Integer, "unsigned long", 8, true)
	FloatType  = scalar(Real, "float", 4, false)
	DoubleType = scalar(Real, "double", 8, false)
	StreamType = scalar(Integer, "ostream", 8, false) // stands for any output
	StringType = scalar(String, "string", 32, false)
)

// PointerTo returns the type of a pointer to t.
func PointerTo(t *Type) *Type { return &Type{Kind: Pointer, Elem: t, Cells: 1, Size: 8, Align: 8} }

// ReferenceTo returns the type of a reference to t.
func ReferenceTo(t *Type) *Type {
	return &Type{Kind: Reference, Elem: t.Referent(), Cells: 1, Size: 8, Align: 8}
}

// ArrayOf returns the type of an array.
func ArrayOf(t *Type, length int) *Type {
	return &Type{Kind: Array, Elem: t, Length: length, Cells: t.Cells * length, Size: t.Size * length, Align: t.Align, HasString: t.HasString}
}

func (t *Type) String() string {
	switch t.Kind {
	case Pointer:
		return t.Elem.String() + "*"
	case Reference:
		return t.Elem.String() + "&"
	case Array:
		return fmt.Sprintf("%s[%d]", t.Elem, t.Length)
	default:
		return t.Name
	}
}

// Same reports whether two types are one.
func (t *Type) Same(other *Type) bool {
	return t == other || t.Elem != nil && t.Kind == other.Kind && t.Length == other.Length && t.Holding == other.Holding && t.Elem.Same(other.Elem)
}

// Referent returns the type that a reference refers to, or any other type itself.
func (t *Type) Referent() *Type {
	if t.Kind == Reference {
		return t.Elem
	}
	return t
}

// Core returns what is left of t without references, pointers and arrays, and how many of the last two it had.
func (t *Type) Core() (core *Type, depth int) {
	for core = t.Referent(); core.Elem != nil; core = core.Elem {
		depth++
	}
	return core, depth
}

// IsAggregate reports whether t is a struct or an array.
func (t *Type) IsAggregate() bool { return t.Kind == Struct || t.Kind == Array }

// IsNumber reports whether arithmetic applies to t.
func (t *Type) IsNumber() bool { return t.Kind == Bool || t.Kind == Integer || t.Kind == Real }

// IsChar reports whether t is a character type.
func (t *Type) IsChar() bool { return t.Kind == Integer && t.Size == 1 }

// IsText reports whether t is a pointer to, or an array of, characters.
func (t *Type) IsText() bool { return (t.Kind == Pointer || t.Kind == Array) && t.Elem.IsChar() }

// Owns reports whether t is a pointer that frees its target.
func (t *Type) Owns() bool { return t.Holding == Unique || t.Holding == Shared }

// Contains reports whether t, or any part of it, matches.
func (t *Type) Contains(matches func(*Type) bool) bool {
	if t.Kind == Array && t.Elem.Contains(matches) {
		return true
	}
	return matches(t) || slices.ContainsFunc(t.Fields, func(f Field) bool { return f.Type.Contains(matches) })
}

// PointsTo reports whether t is a pointer to target.
func (t *Type) PointsTo(target *Type) bool { return t.Kind == Pointer && t.Elem == target }

// Extends reports whether t is base or derives from it.
func (t *Type) Extends(base *Type) bool {
	return t == base || t.Base != nil && t.Base.Extends(base)
}

// Part returns the field or element of an aggregate that holds a cell, and that part's offsets.
func (t *Type) Part(cell int) Field {
	if t.Kind == Array {
		i := cell / t.Elem.Cells
		return Field{Type: t.Elem, Cell: i * t.Elem.Cells, Byte: i * t.Elem.Size}
	}
	for i := len(t.Fields) - 1; i >= 0; i-- {
		if t.Fields[i].Cell <= cell {
			return t.Fields[i]
		}
	}
	return Field{Type: CharType} // the one byte of an empty struct
}

// Leaf returns the type and byte offset of a cell in a row of values of type t.
func (t *Type) Leaf(cell int) (leaf *Type, offset int) {
	offset, cell = cell/t.Cells*t.Size, cell%t.Cells
	for t.IsAggregate() {
		part := t.Part(cell)
		t, cell, offset = part.Type, cell-part.Cell, offset+part.Byte
	}
	return t, offset
}

// CellsWithin returns how many cells of a row of values of type t lie wholly in its first bytes.
func (t *Type) CellsWithin(bytes int) int {
	cells := bytes / t.Size * t.Cells
	for {
		leaf, offset := t.Leaf(cells)
		if offset+leaf.Size > bytes {
			return cells
		}
		cells++
	}
}

// Holds reports whether a value of type part starts at a cell in a row of values of type t.
func (t *Type) Holds(cell int, part *Type) bool {
	for cell %= t.Cells; cell != 0 || !t.Same(part) && !t.Extends(part); {
		if !t.IsAggregate() {
			return false
		}
		inner := t.Part(cell)
		t, cell = inner.Type, cell-inner.Cell
	}
	return true
}
