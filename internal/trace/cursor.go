package trace

// Cursor replays a lane, forward only, beside the elements that a correct queue would hold.
type Cursor struct {
	Memory        *Memory
	Stretches     Stretches // of Memory, as it is all through the current operation
	ThisOp, SoFar Counts

	op, steps int    // the current operation, and how many of its steps have run
	running   bool   // the current operation is not over
	tornDown  bool   // a tear-down has begun
	leaving   Item   // what the current operation takes away
	oldest    NodeID // the first node that the current operation may have allocated
	model     Model
	queued    []bool // by Item
	sentinels []NodeID
}

// NewCursor returns a cursor at the start: after the set-up, before any operation.
func NewCursor(lane *Lane) *Cursor {
	c := &Cursor{}
	c.Reset(lane)
	return c
}

// Reset puts the cursor at the start of a lane, in the storage that it has.
func (c *Cursor) Reset(lane *Lane) {
	if c.Memory == nil {
		c.Memory = NewMemory(lane)
	} else {
		c.Memory.reset(lane)
	}
	ops := len(lane.Ops)
	c.model.Reset(ops)
	*c = Cursor{Memory: c.Memory, model: c.model, queued: Zeroed(c.queued, ops+1), sentinels: c.sentinels[:0]}
	c.Memory.Apply(lane.Setup...)
	for _, step := range lane.Setup {
		for i := range step.Effects {
			if effect := &step.Effects[i]; effect.Kind == Alloc && effect.Implicit {
				c.sentinels = append(c.sentinels, effect.Place.Node)
			}
		}
	}
	if !c.stoppedInStep() {
		c.Memory.EndLocals()
	}
	c.oldest = c.Memory.Newest() + 1
}

// Seek moves forward to a moment. A step past the operation's last completes the operation.
func (c *Cursor) Seek(at At) {
	for c.op < at.Op {
		c.finish()
		c.op, c.steps, c.running = c.op+1, 0, true
		c.ThisOp, c.oldest, c.leaving = Counts{}, c.Memory.Newest()+1, 0
		c.Stretches.loosenFor(c.Run().Steps, c.Memory)
		if kind := c.Op().Kind; kind.Removes() && c.Run().Status != Unsupported {
			c.leaving = c.model.Next(kind)
		}
		c.tornDown = c.tornDown || c.Op().Kind == Destroy && c.Run().Ran()
	}
	if c.running && at.Step > 0 && at.Step <= len(c.Run().Steps) {
		c.runTo(at.Step)
	} else {
		c.finish()
	}
}

func (c *Cursor) runTo(step int) {
	steps := c.Run().Steps[c.steps:step]
	c.Memory.Apply(steps...)
	c.ThisOp.Add(steps...)
	c.SoFar.Add(steps...)
	c.steps = step
	if run := c.Run(); step == len(run.Steps) && c.succeeds(run) {
		c.updateItems()
	}
}

// succeeds reports whether a run does its job. One that ran to its end has, whatever is found wrong afterwards.
func (c *Cursor) succeeds(run *Run) bool {
	return run.Status == OK || run.Status == Faulted && !c.stoppedInStep()
}

func (c *Cursor) finish() {
	if !c.running {
		return
	}
	c.runTo(len(c.Run().Steps))
	c.running = false
	if !c.stoppedInStep() {
		c.Memory.EndLocals()
	}
}

// stoppedInStep reports whether a fault has frozen the lane with its locals in place.
func (c *Cursor) stoppedInStep() bool {
	fault := c.Lane().Fault
	return fault != nil && fault.At.Op <= c.op && fault.At.Step > 0
}

// updateItems does the current operation to the elements, unless that is done already.
func (c *Cursor) updateItems() {
	kind := c.Op().Kind
	switch {
	case c.queued[c.op], kind.Removes() && !c.queued[c.leaving]:
		return
	case kind.Adds():
		c.queued[c.op] = true
	case kind.Removes():
		c.queued[c.leaving] = false
	case kind == Destroy || kind == Clear:
		for _, item := range c.Items() {
			c.queued[item] = false
		}
	}
	c.model.Apply(kind, Item(c.op))
}

// Lane returns the lane being replayed.
func (c *Cursor) Lane() *Lane { return c.Memory.Lane }

// At returns the lane's own moment, whose Step is 0 once the operation is over.
func (c *Cursor) At() At {
	if c.running {
		return At{c.op, c.steps}
	}
	return At{Op: c.op}
}

// Op returns the current operation. The cursor must be past the start.
func (c *Cursor) Op() Op { return c.Lane().Ops[c.op-1] }

// Run returns the record of the current operation. The cursor must be past the start.
func (c *Cursor) Run() *Run { return &c.Lane().Runs[c.op-1] }

// Step returns the step that has just run, or nil between operations.
func (c *Cursor) Step() *Step {
	if !c.running {
		return nil
	}
	return &c.Run().Steps[c.steps-1]
}

// StepsDone returns the steps of the current operation that have run.
func (c *Cursor) StepsDone() []Step {
	if c.op == 0 {
		return nil
	}
	return c.Run().Steps[:c.steps]
}

// Fault returns the lane's fault once the cursor has reached it.
func (c *Cursor) Fault() *Fault {
	fault := c.Lane().Fault
	if fault == nil || fault.At.Op > c.op || c.running && fault.At != c.At() {
		return nil
	}
	return fault
}

// Items returns the elements that a correct queue would hold, from front to rear. They change with an operation's last step.
func (c *Cursor) Items() []Item { return c.model.Items() }

// Unfinished reports whether an operation has begun and is not in Items: it has steps to run, or a fault stopped it in one.
func (c *Cursor) Unfinished() bool { return c.unfinishedOp() != 0 }

func (c *Cursor) unfinishedOp() int {
	if fault := c.Fault(); fault != nil && fault.At.Step > 0 {
		return fault.At.Op
	}
	if c.running && c.steps < len(c.Run().Steps) && c.Run().Ran() {
		return c.op
	}
	return 0
}

// AppendDue adds to items what Items would be if the unfinished operation, if any, were over.
func (c *Cursor) AppendDue(items []Item) []Item {
	op := c.unfinishedOp()
	if op == 0 {
		return append(items, c.Items()...)
	}
	switch kind := c.Lane().Ops[op-1].Kind; {
	case kind == Enqueue:
		return append(append(items, c.Items()...), Item(op))
	case kind == PushFront:
		return append(append(items, Item(op)), c.Items()...)
	case kind == PopBack && c.model.Len() > 0:
		return append(items, c.Items()[:c.model.Len()-1]...)
	case kind.Removes() && c.model.Len() > 0:
		return append(items, c.Items()[1:]...)
	case kind == Clear:
		return items
	}
	return append(items, c.Items()...)
}

// Sentinels returns the nodes that the queue holds by value. It needs no pointer to reach them.
func (c *Cursor) Sentinels() []NodeID { return c.sentinels }

// TornDown reports whether the queue's tear-down has begun.
func (c *Cursor) TornDown() bool { return c.tornDown }

// Queued reports whether an element is among Items.
func (c *Cursor) Queued(item Item) bool { return c.queued[item] }

// Joining returns the element that an unfinished operation brings, or zero.
func (c *Cursor) Joining() Item {
	if c.running && c.Op().Kind.Adds() && c.Run().Ran() {
		return Item(c.op)
	}
	if fault := c.Fault(); fault != nil && fault.At.Op > 0 && !c.queued[fault.At.Op] && c.Lane().Ops[fault.At.Op-1].Kind.Adds() {
		return Item(fault.At.Op)
	}
	return 0
}

// Leaving returns the element that the running operation takes away, or zero.
func (c *Cursor) Leaving() Item {
	if c.running {
		return c.leaving
	}
	return 0
}

// Dequeued returns the element that the current operation takes away, also once it is over, or zero.
func (c *Cursor) Dequeued() Item { return c.leaving }

// IsNew reports whether the running operation allocated a node.
func (c *Cursor) IsNew(node NodeID) bool { return c.running && node >= c.oldest }
