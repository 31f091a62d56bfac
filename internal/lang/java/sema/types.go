package sema

import "queuelab/internal/ir"

// Type is a primitive, an array, a class with its type arguments, or a type variable.
type Type struct {
	Primitive *ir.Type
	Elem      *Type
	// Class is what a reference erases to: Object for an array, and its bound's class for a variable.
	Class *Class
	Args  []*Type
	// Variable is a type variable's name.
	Variable string
	bound    *Type
}

func integer(name string, size int, unsigned bool) *Type {
	return &Type{Primitive: &ir.Type{Kind: ir.Integer, Name: name, Cells: 1, Size: size, Align: size, Unsigned: unsigned}}
}

var (
	void    = &Type{Primitive: ir.VoidType}
	boolean = &Type{Primitive: ir.BoolType}
	char    = integer("char", 2, true)
	intType = &Type{Primitive: ir.IntType}
	long    = &Type{Primitive: ir.LongType}
	float   = &Type{Primitive: ir.FloatType}
	double  = &Type{Primitive: ir.DoubleType}

	// text is a string's characters without an object round them, so that a concatenation allocates nothing.
	text = &Type{Primitive: ir.StringType}
	// shown is text as a parameter of the library, which takes a value of any type.
	shown = &Type{Primitive: ir.StringType}

	primitives = map[string]*Type{
		"void": void, "boolean": boolean, "char": char, "byte": integer("byte", 1, false), "short": integer("short", 2, false),
		"int": intType, "long": long, "float": float, "double": double,
	}
	boxes = map[string]string{
		"boolean": "Boolean", "char": "Character", "byte": "Byte", "short": "Short", "int": "Integer", "long": "Long", "float": "Float", "double": "Double",
	}
)

// referenceBytes and headerBytes are those of a 64-bit JVM with its usual compressed references.
const referenceBytes, headerBytes = 4, 12

func referenceTo(t *ir.Type) *ir.Type {
	return &ir.Type{Kind: ir.Pointer, Elem: t, Cells: 1, Size: referenceBytes, Align: referenceBytes}
}

// IR returns the type as the machine knows it.
func (t *Type) IR() *ir.Type {
	switch {
	case t.Primitive != nil:
		return t.Primitive
	case t.Elem != nil:
		return referenceTo(t.Elem.IR())
	}
	return t.Class.reference()
}

func (t *Type) String() string {
	switch {
	case t == boolean:
		return "boolean"
	case t == text:
		return "String"
	case t.Primitive != nil:
		return t.Primitive.Name
	case t.Elem != nil:
		return t.Elem.String() + "[]"
	case t.Variable != "":
		return t.Variable
	}
	return t.Class.Name
}

// IsVoid reports whether the type is void.
func (t *Type) IsVoid() bool { return t == void }

// Unboxed returns the primitive that a type is or holds, or nil.
func (t *Type) Unboxed() *Type {
	if t.Primitive != nil {
		return t
	}
	return t.Class.boxes
}

// IsWhole reports whether the type is a whole number, boxed or not.
func (t *Type) IsWhole() bool {
	inner := t.Unboxed()
	return inner != nil && inner != char && inner.Primitive.Kind == ir.Integer
}

// IsBoolean reports whether the type is a truth, boxed or not.
func (t *Type) IsBoolean() bool { return t.Unboxed() == boolean }

// IsString reports whether the type is String.
func (t *Type) IsString() bool { return t == text || t.Class != nil && t.Class.Is("String") }

func (t *Type) isNumeric() bool {
	return t != nil && t.Primitive != nil && (t.Primitive.Kind == ir.Integer || t.Primitive.Kind == ir.Real)
}

// width orders the numeric types so that each widens to those after it.
func (t *Type) width() int { return t.Primitive.Size + 8*int(ir.Truth(t.Primitive.Kind == ir.Real)) }

func (t *Type) widensTo(other *Type) bool {
	return t == other || t.isNumeric() && other.isNumeric() && t.width() < other.width() && other != char
}

func (t *Type) erasesLike(other *Type) bool {
	if t.Elem != nil && other.Elem != nil {
		return t.Elem.erasesLike(other.Elem)
	}
	return t.Primitive == other.Primitive && t.Class == other.Class && t.Elem == other.Elem
}

// isVague reports whether a value of the type may be of any class, for all that we know.
func (t *Type) isVague() bool {
	return t.Class != nil && t.Elem == nil && (t.Variable != "" || t == t.Class.unit.open || t.Class.lacksAncestor)
}

// isSubtype goes by erasure.
func (t *Type) isSubtype(of *Type) bool {
	switch {
	case t.Primitive != nil || of.Primitive != nil:
		return t == of
	case t == t.Class.unit.null || t == t.Class.unit.open:
		return true
	case of.Elem != nil:
		return t.Elem != nil && t.Elem.isSubtype(of.Elem)
	}
	return t.Class.Extends(of.Class)
}

// bindings gives type variables their types.
type bindings map[*Type]*Type

func (b bindings) apply(t *Type) *Type {
	switch {
	case b[t] != nil:
		return b[t]
	case t.Elem != nil:
		return &Type{Elem: b.apply(t.Elem), Class: t.Class}
	case len(t.Args) == 0 || len(b) == 0:
		return t
	}
	applied := &Type{Class: t.Class, Args: make([]*Type, len(t.Args))}
	t.Class.unit.spend(len(t.Args))
	for i, arg := range t.Args {
		applied.Args[i] = b.apply(arg)
	}
	return applied
}

// bind gives variables their arguments. Those that lack one, as in a raw type or a diamond, are left open.
func (b bindings) bind(variables, args []*Type) bindings {
	for i, v := range variables {
		switch {
		case i < len(args) && args[i].Class != nil:
			b[v] = args[i]
		case v.bound != nil:
			b[v] = &Type{Class: v.Class}
		default:
			b[v] = v.Class.unit.open
		}
	}
	return b
}

// bindingsFor returns what the variables of one of a type's ancestors stand for.
func (t *Type) bindingsFor(ancestor *Class) bindings {
	if len(ancestor.variables) == 0 {
		return bindings{}
	} else if t.bound != nil {
		t = t.bound
	}
	own, as := bindings{}.bind(t.Class.variables, t.Args), t.Class.ancestry[ancestor]
	if as == nil {
		return bindings{}.bind(ancestor.variables, nil)
	}
	return bindings{}.bind(ancestor.variables, own.apply(as).Args)
}

// Member returns the type that a parameter, result or field of an ancestor has in this type.
func (t *Type) Member(ancestor *Class, declared *Type) *Type {
	return t.bindingsFor(ancestor).apply(declared)
}
