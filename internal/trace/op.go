package trace

import "strconv"

// OpKind is what an operation asks of a queue.
type OpKind uint8

// The operations.
const (
	Enqueue OpKind = iota
	Dequeue
	ForcedDequeue // a dequeue without the caller's emptiness test
	PushFront
	Front
	Empty
	Destroy // the tear-down; operations after it are refused
	Size
	Display
	Clear
	Copy   // goes on with a copy of the queue, and ends the original
	Assign // likewise, with a new queue to which it is assigned twice
	SelfAssign
	PopBack
	OpKinds // how many there are
)

var opWords = [OpKinds]string{
	"enqueue", "dequeue", "dequeue!", "push_front", "front", "empty", "destroy",
	"size", "display", "clear", "copy()", "assign()", "self_assign()", "pop_back",
}

// String returns the operation's canonical word.
func (k OpKind) String() string { return opWords[k] }

// Adds reports whether the operation brings a value.
func (k OpKind) Adds() bool { return k == Enqueue || k == PushFront }

// Removes reports whether the operation takes an element away.
func (k OpKind) Removes() bool { return k == Dequeue || k == ForcedDequeue || k == PopBack }

// Asks reports whether the operation should only look at the queue.
func (k OpKind) Asks() bool { return k == Front || k == Empty || k == Size || k == Display }

// Op is one operation of a scenario.
type Op struct {
	Kind  OpKind
	Value string
}

// At is a moment in a scenario: after step Step of operation Op, both counted from 1.
// Step 0 is the operation complete, and the zero At is the start.
type At struct{ Op, Step int }

// String returns "K.S", or "K" for a complete operation.
func (a At) String() string { return string(a.Append(make([]byte, 0, 16))) }

// Append adds the moment's String to text.
func (a At) Append(text []byte) []byte {
	text = strconv.AppendInt(text, int64(a.Op), 10)
	if a.Step == 0 {
		return text
	}
	return strconv.AppendInt(append(text, '.'), int64(a.Step), 10)
}
