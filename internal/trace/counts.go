package trace

// Counts is the cost of some steps.
type Counts struct {
	Steps, Checks, Assignments, Allocs, Frees int
}

// Add counts steps in.
func (c *Counts) Add(steps ...Step) {
	c.Steps += len(steps)
	for _, step := range steps {
		for i := range step.Effects {
			effect := &step.Effects[i]
			if effect.Implicit && !effect.Collected {
				continue
			}
			switch effect.Kind {
			case Check:
				c.Checks++
			case Write, WriteCell:
				c.Assignments++
			case Alloc, MakeArray:
				c.Allocs++
			case Free, FreeArray:
				c.Frees++
			default:
			}
		}
	}
}

// Counts returns the cost of the whole operation.
func (r *Run) Counts() Counts {
	var counts Counts
	counts.Add(r.Steps...)
	return counts
}
