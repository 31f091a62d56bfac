// Package trace is the record of a run: steps, their effects, and the replay
// of those effects into memory. Everything a learner sees derives from it.
package trace

import "queuelab/internal/message"

// Lane is the record of one queue running a scenario. It is read-only once made.
type Lane struct {
	Language  Language
	Ops       []Op
	Fields    []Field // of the node type, in order of declaration
	Variables []Variable
	Scalars   []string // the text of each Scalar value
	Arrays    []Array  // by ArrayID, from 1
	Targets   []Target // what each Address value points to
	// KeepsArrays is set if the elements lie in arrays, and not in nodes.
	KeepsArrays bool
	// NodeBytes is the size of a node, and OwnBytes that of the queue's own struct or globals.
	NodeBytes, OwnBytes int
	Setup               []Step
	Runs                []Run // one for each of Ops
	Fault               *Fault
}

// FieldKind is the part that a field plays in a node.
type FieldKind uint8

// The kinds of field. A node type has at most one Data and exactly one Next.
const (
	Data      FieldKind = iota // holds the element
	Next                       // the link that leads from front to rear
	OtherLink                  // a further node pointer, such as prev
	OtherData
)

// Field is a member of the node type.
type Field struct {
	Name string
	Kind FieldKind
}

// IsLink reports whether the field points to nodes.
func (f Field) IsLink() bool { return f.Kind == Next || f.Kind == OtherLink }

// Variable is a named place outside the nodes. A member of the queue's own
// struct is one too, wherever that struct lives.
type Variable struct {
	Name    string
	Pointer bool // it points to nodes
	// Indirect is set if it points to a node pointer, and Row if it is an array or points to the start of one.
	Indirect, Row bool
	// Indexes is, for a number or a pointer that picks a cell, the name of that array's Row.
	Indexes string
	Local   bool // it ends with its operation, at the latest
}

// IsPlain reports whether a variable is just a value, which no picture draws.
func (v *Variable) IsPlain() bool { return !v.Pointer && !v.Indirect && !v.Row && v.Indexes == "" }

// Function is a range of source lines, counted from 1.
type Function struct {
	Name        string
	First, Last int
}

// Site is a statement or condition in the source.
type Site struct {
	Line int
	Code string
	In   *Function // never nil: a declaration outside any function stands for itself
}

// Step is one executed statement or one evaluated condition.
// The Leave of a local opens the following step, so that a step shows its own locals.
type Step struct {
	*Site
	Effects []Effect
}

// Status is how an operation ended.
type Status string

// The statuses.
const (
	OK          Status = "ok"
	Refused     Status = "refused"     // the queue was empty, full, or destroyed
	Unsupported Status = "unsupported" // this queue has no such operation
	Faulted     Status = "fault"
	Skipped     Status = "skipped" // after the lane's fault
)

// Run is one operation as one lane ran it.
type Run struct {
	Status    Status
	HasResult bool
	Result    string    // an element as it was typed, or "true" or "false"
	In        *Function // the function bound to the operation, or nil
	Steps     []Step
}

// Ran reports whether the operation was taken on, whether or not it ended well.
func (r *Run) Ran() bool { return r.Status == OK || r.Status == Faulted }

// FaultKind is the public name of a kind of fault.
type FaultKind string

// The kinds of fault.
const (
	NullDereference   FaultKind = "null-dereference"
	UseAfterFree      FaultKind = "use-after-free"
	DoubleFree        FaultKind = "double-free"
	UninitializedRead FaultKind = "uninitialized-read"
	OutOfBounds       FaultKind = "out-of-bounds"
	Leak              FaultKind = "leak"
	WrongResult       FaultKind = "wrong-result"
	NoEnd             FaultKind = "no-end"
)

// Fault is what stopped a lane.
type Fault struct {
	Kind FaultKind
	// At is the faulting step, which is the last of its operation. Its Step is 0 for what
	// shows only once the operation is over, and its Op is 0 for a fault in the set-up.
	At   At
	Line int
	// In is the function that was called, or nil. One that was only asked a question has no steps.
	In *Function
	// Cause is the earlier step to blame, such as the one that freed the node. It may be zero.
	Cause At
	Nodes []NodeID // the nodes concerned: freed, too short, or lost
	Gave  Item     // the wrong element that was handed out, if that is the fault
	Says  message.Sentence
	// ShowsMore is set if a display gave an element that it should not.
	ShowsMore bool
	// Outside is set if an array was left, at Index.
	Outside       bool
	Index, Length int
	// Subject is the expression that was misused, if any.
	Subject string
	// Unreturned is the function whose missing return is to blame, or nil.
	Unreturned *Function
	// Makers holds, by NodeID, the statement that allocated each node, and at 0 that of any other memory concerned. Any may be nil.
	Makers []*Site
}

// Text returns a value as the trace spells it.
func (l *Lane) Text(v Value) string {
	switch v.Kind {
	case Null:
		return l.Language.Null()
	case Pointer:
		return v.Node().String()
	case Element:
		return l.Ops[v.Ref-1].Value
	case Scalar:
		return l.Scalars[v.Ref]
	case Address:
		return l.Targets[v.Ref].spelled(l)
	default:
		return "?"
	}
}

// Name returns a place as the trace spells it: "R" or "n1.next".
func (l *Lane) Name(p Place) string {
	if p.Node == 0 {
		return l.Variables[p.Slot].Name
	}
	return p.Node.String() + "." + l.Fields[p.Slot].Name
}

// HoldsPointer reports whether a place is meant to point to nodes.
func (l *Lane) HoldsPointer(p Place) bool {
	if p.Node == 0 {
		return l.Variables[p.Slot].Pointer
	}
	return l.Fields[p.Slot].IsLink()
}
