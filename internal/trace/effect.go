package trace

import "strconv"

// NodeID numbers a lane's nodes from 1 in order of allocation. Zero is no node.
type NodeID int32

// Every picture and sentence names nodes, so the first names are made once.
var firstNames = func() (names [64]string) {
	for n := range names {
		names[n] = "n" + strconv.Itoa(n)
	}
	return names
}()

func (n NodeID) String() string {
	if int(n) < len(firstNames) {
		return firstNames[n]
	}
	return "n" + strconv.Itoa(int(n))
}

// Item is the identity of an element: the number of the operation that brought it.
// It travels with every copy, so equal values can be told apart.
type Item int32

// ValueKind says how to read a Value.
type ValueKind uint8

// The kinds of value.
const (
	Unset   ValueKind = iota // never set
	Null                     // the null pointer
	Pointer                  // Ref is a NodeID; the node may be freed
	Element                  // Ref is an Item
	Address                  // Ref is an index into Lane.Targets
	Scalar                   // anything else; Ref is an index into Lane.Scalars
)

// Value is what a place holds.
type Value struct {
	Kind ValueKind
	Ref  int32
}

// PointerTo returns the pointer to a node.
func PointerTo(node NodeID) Value { return Value{Pointer, int32(node)} }

// ElementOf returns the value that is a copy of an element.
func ElementOf(item Item) Value { return Value{Element, int32(item)} }

// Node returns the node that v points to, or zero.
func (v Value) Node() NodeID {
	if v.Kind != Pointer {
		return 0
	}
	return NodeID(v.Ref)
}

// Item returns the element that v is a copy of, or zero.
func (v Value) Item() Item {
	if v.Kind != Element {
		return 0
	}
	return Item(v.Ref)
}

// Place is a node's field, where Slot indexes Lane.Fields,
// or with Node zero a variable, where Slot indexes Lane.Variables.
type Place struct {
	Node NodeID
	Slot int32
}

// EffectKind says what an Effect did.
type EffectKind uint8

// The kinds of effect. The first four are the public ones.
const (
	Alloc      EffectKind = iota // Place.Node begins, with every field unset
	Free                         // Place.Node ends; Expr is the pointer that was freed
	Check                        // the condition Expr came out as Outcome
	Write                        // Place, spelled Expr, went From one value To another
	Read                         // the node pointer in Place, spelled Expr, was read and held To
	Declare                      // the variable in Place begins, unset; a Write to it implies this
	Leave                        // the variable in Place ends
	Return                       // the running function gave back To, computed by Expr
	Print                        // the program printed Expr
	MakeArray                    // Array begins
	FreeArray                    // Array ends; Expr is the pointer that was freed
	WriteCell                    // cell Place.Slot of Array, spelled Expr, went From one value To another
	InsertCell                   // a container's Array gained an unset cell at Place.Slot
	RemoveCell                   // or lost that one, which held From
)

// Effect is one thing that a step did.
type Effect struct {
	Kind    EffectKind
	Outcome bool
	// Implicit marks what no statement spelled out, and no counter counts: a parameter
	// bound, calloc's zeros, a node that is a variable or member and not on the heap.
	Implicit bool
	// Collected marks the implicit end of a node or an array that was garbage. It counts as a free.
	Collected bool
	Place     Place
	From, To  Value
	Array     ArrayID
	Expr      string
}
