package machine

import (
	"cmp"
	"slices"

	"queuelab/internal/ir"
)

// Sightings is what a machine has seen a program do that is no fault.
type Sightings struct {
	// Mismatch is the first statement that gave new's memory to free, or malloc's to delete.
	Mismatch *ir.Site
	// Unreturned holds the functions that ended without the value that they should return.
	Unreturned []*ir.Func
	// Reordered is the first statement with a call whose arguments might disturb each other.
	Reordered *ir.Site
	// Inspected is set once an element's value has been tested or computed with. Until then, no value can matter.
	Inspected bool
	// ReadCapacity is set once the program has been given Machine.Capacity.
	ReadCapacity bool
	// Entered tells, by ir.Func.Index, the functions that have run.
	Entered []bool
}

// Add takes in what another machine saw of the same program.
func (s *Sightings) Add(other *Sightings) {
	s.Mismatch, s.Reordered = cmp.Or(s.Mismatch, other.Mismatch), cmp.Or(s.Reordered, other.Reordered)
	s.Inspected, s.ReadCapacity = s.Inspected || other.Inspected, s.ReadCapacity || other.ReadCapacity
	for _, f := range other.Unreturned {
		if !slices.Contains(s.Unreturned, f) {
			s.Unreturned = append(s.Unreturned, f)
		}
	}
	if s.Entered == nil {
		s.Entered = make([]bool, len(other.Entered))
	}
	for i, entered := range other.Entered {
		s.Entered[i] = s.Entered[i] || entered
	}
}

// Ran reports whether a function has run.
func (s *Sightings) Ran(f *ir.Func) bool { return f.Index < len(s.Entered) && s.Entered[f.Index] }
