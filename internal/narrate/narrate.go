// Package narrate chooses what to say about a moment of a run, from its effects and
// its memory alone. For a built-in queue each choice looks only at nearby nodes, so a whole trace takes linear time.
package narrate

import (
	"queuelab/internal/contents"
	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Narrator speaks of the moment that its cursor is at.
type Narrator struct {
	Cursor *trace.Cursor
	// Interval and KeepsSpares are what is known of the queue's design. Both may be zero.
	Interval    trace.Interval
	KeepsSpares bool
	// Contents reads the whole queue. That is left out for a lane that is Trusted to hold what it should.
	Contents *contents.Reader
	Trusted  bool
	// Uncounted keeps an operation's cost out of what is said of it.
	Uncounted bool
}

func (n Narrator) isAstray() bool { return !n.Trusted && n.Contents.Read().Astray }

func (n Narrator) language() trace.Language { return n.Cursor.Lane().Language }

// lookAhead is how many steps on a sentence may look, to say what a step is for.
const lookAhead = 6

// Says returns what has just happened.
func (n Narrator) Says() message.Sentence {
	at := n.Cursor.At()
	if fault := n.Cursor.Fault(); fault != nil {
		return n.stopped(fault)
	}
	switch {
	case at.Step > 0:
		return then(moment{n, n.Cursor.Memory, n.Cursor.Run().Steps[at.Step:]}.step(n.Cursor.Step()), collected(n.Cursor.Step()))
	case at.Op == 0:
		return n.start()
	}
	return n.ended()
}

// Setup returns a sentence for each step of a lane's set-up.
func Setup(lane *trace.Lane) []message.Sentence {
	narrator, memory := Narrator{Cursor: trace.NewCursor(lane), Trusted: true}, trace.NewMemory(lane)
	sentences := make([]message.Sentence, len(lane.Setup))
	for i := range lane.Setup {
		memory.Apply(lane.Setup[i])
		sentences[i] = moment{narrator, memory, lane.Setup[i+1:]}.step(&lane.Setup[i])
	}
	return sentences
}

// moment is the memory after a step, and the steps that its operation still has to run.
type moment struct {
	Narrator
	memory *trace.Memory
	ahead  []trace.Step
}

func (m moment) step(step *trace.Step) message.Sentence {
	const mostClauses = 3
	var said message.Sentence
	clauses, made := 0, trace.NodeID(0)
	for i := range step.Effects {
		effect := &step.Effects[i]
		if effect.Implicit || made != 0 && m.isFirstHold(effect, made) {
			continue
		}
		clause := m.effect(step, i)
		if clause == "" {
			continue
		}
		if clauses++; clauses > mostClauses {
			return then(said, wording.AndMore.With())
		}
		if effect.Kind == trace.WriteCell && clauses == 2 && step.Effects[0].Kind == trace.Write {
			said, clause = clause, said // in a[n++] = x the store is the point, though n moves first
		}
		if said = then(said, clause); effect.Kind == trace.Alloc {
			made = effect.Place.Node
		}
	}
	if said == "" && m.memory.Lane.KeepsArrays {
		return wording.NoCellChanges.With()
	} else if said == "" {
		return wording.NothingMoves.In(m.language()).With()
	}
	return said
}

func (m moment) effect(step *trace.Step, index int) message.Sentence {
	switch effect := &step.Effects[index]; effect.Kind {
	case trace.Alloc:
		return m.made(effect.Place.Node)
	case trace.Free:
		return m.freed(effect.Place.Node)
	case trace.MakeArray, trace.FreeArray, trace.WriteCell, trace.RemoveCell:
		return m.inArray(effect)
	case trace.Write:
		return m.written(effect)
	case trace.Check:
		return m.tested(effect, trace.Operands(step.Effects[:index]))
	case trace.Return:
		return m.returned(effect, trace.Operands(step.Effects[:index]))
	case trace.Print:
		return wording.Prints.With(wording.Typed(effect.Expr))
	default:
		return ""
	}
}

// next returns the first effect of a kind in the next few steps, or nil.
func (m moment) next(kind trace.EffectKind) *trace.Effect {
	for i := range min(len(m.ahead), lookAhead) {
		if effect := m.ahead[i].Find(kind); effect != nil {
			return effect
		}
	}
	return nil
}

// doomed returns the node that is about to be freed or to become garbage, or zero.
func (m moment) doomed() trace.NodeID {
	if m.language().Collects() {
		return m.leavingNode()
	}
	if free := m.next(trace.Free); free != nil && free.Place.Node <= m.memory.Newest() {
		return free.Place.Node
	}
	return 0
}

func then(first, second message.Sentence) message.Sentence {
	if first == "" || second == "" {
		return first + second
	}
	return first + " " + second
}
