package machine

import (
	"strings"

	"queuelab/internal/ir"
)

// Reason is why a program stopped.
type Reason uint8

// The reasons.
const (
	NullFollowed  Reason = iota // Expr is the pointer
	FreedFollowed               // Expr points to Block, which is freed or out of scope
	FreedAgain                  // likewise
	FreedNonHeap                // Expr points to Block, or into it, and was never allocated as such
	UnsetFollowed               // Expr is the pointer
	UnsetTested                 // Expr is the value, which a test, a free or an output needed
	NoReturn                    // Expr is the function, whose result was wanted as a pointer to a struct
	PastBlock                   // the place Expr lies outside Block
	PastArray                   // the place Expr lies outside its array
	TooManySteps
	TooDeep
	DividedByZero // Expr is the divisor
	GaveUp        // Expr is the throw, exit or assert
)

// Halt is a program stopping before its function's end.
type Halt struct {
	Reason Reason
	// Site is the statement that stopped, or nil where a driver did.
	Site  *ir.Site
	Expr  string
	Block int32
	// Bytes is the size that Block had.
	Bytes int
	// Index and Length are set where an array was left: the element that was wanted, and how many there are. InRow tells.
	Index, Length int
	InRow         bool
	// Thrown is set if it gave up with an exception, after which a caller can go on.
	Thrown bool
	// Class is that of the exception, where the language throws objects.
	Class string
}

func (m *Machine) halt(reason Reason, expr string, block int32) {
	panic(&Halt{Reason: reason, Site: m.site, Expr: expr, Block: block, Bytes: int(m.blocks[block].bytes)})
}

// IsLibrarys reports whether the library threw, and not the program.
func (h *Halt) IsLibrarys() bool { return h.Expr == "" && h.Class != "" }

// IsPastEnd reports whether the library threw for an index that is out of bounds.
func (h *Halt) IsPastEnd() bool {
	return h.IsLibrarys() && strings.HasSuffix(h.Class, "IndexOutOfBoundsException")
}
