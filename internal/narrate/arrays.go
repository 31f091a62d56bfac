package narrate

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

func (m moment) inArray(effect *trace.Effect) message.Sentence {
	name, cell := m.arrayName(effect.Array), wording.Number(int(effect.Place.Slot))
	switch item := effect.To.Item(); {
	case effect.Kind == trace.MakeArray:
		return wording.ArrayMade.With(wording.CellCount.Of(m.memory.Lane.Arrays[effect.Array-1].Length))
	case effect.Kind == trace.FreeArray && name == "":
		return wording.TheArrayFreed.With()
	case effect.Kind == trace.FreeArray:
		return wording.ArrayFreed.With(name)
	case effect.Kind == trace.RemoveCell:
		return wording.CellRemoved.With(m.value(effect.From), name)
	case m.memory.Lane.Arrays[effect.Array-1].Container:
		return wording.CellAdded.With(m.value(effect.To), name)
	case m.clears(effect):
		return wording.ElementCleared.With(message.Code(effect.Expr), m.value(effect.From))
	case item != 0 && item != m.Cursor.Joining():
		return wording.CellCopied.With(cell, m.value(effect.To), cmp.Or(name, wording.AnArray.With()))
	}
	said := wording.CellStored.With(cell, m.value(effect.To))
	if old := effect.From.Item(); old != 0 && !m.Cursor.Queued(old) && effect.To.Item() != 0 {
		said = wording.CellReused.With(cell, m.value(effect.To), m.value(effect.From))
	}
	if end, known := m.Interval.To.Cell(m.memory); known && end == effect.Cell() && effect.To.Item() != 0 {
		return then(said, wording.NotInsideYet.With(message.Code(m.Interval.To.Variable)))
	}
	return said
}

// arrayName returns the first variable that is an array or points to it, or "".
func (m moment) arrayName(array trace.ArrayID) message.Sentence {
	for slot, value := range m.memory.Variables {
		if variable := &m.memory.Lane.Variables[slot]; variable.Row && m.memory.Lane.Target(value).Array == array {
			return message.Code(variable.Name)
		}
	}
	return ""
}

// pickerWritten speaks of an index, of a pointer to an array, or of one to a pointer.
func (m moment) pickerWritten(write *trace.Effect) message.Sentence {
	lane, name := m.memory.Lane, m.spelled(write)
	switch variable, target := &lane.Variables[write.Place.Slot], lane.Target(write.To); {
	case variable.Indexes != "":
		return then(m.indexWritten(write), m.indexConsequence(write))
	case write.To.Kind != trace.Address:
		return wording.Becomes.With(name, m.value(write.To))
	case variable.Indirect && target.Place.Node != 0:
		return wording.PointsToLink.With(name, wording.Node(target.Place.Node))
	case variable.Indirect:
		return wording.PointsToPointer.With(name, message.Code(lane.Name(target.Place)))
	case target.Array == m.memory.Arrays() && target.Index == 0:
		return then(wording.PointsToNewArray.In(m.language()).With(name), m.oldArray(write))
	}
	return wording.PointsToArray.In(m.language()).With(name)
}

func (m moment) indexWritten(write *trace.Effect) message.Sentence {
	name, array := m.spelled(write), m.memory.ArrayOf(write.Place.Slot)
	from, hadCell := m.memory.Lane.Index(write.From)
	to, hasCell := m.memory.Lane.Index(write.To)
	if !hasCell || array == 0 {
		return wording.Becomes.With(name, m.value(write.To))
	}
	switch length, _ := m.memory.Length(array); {
	case to < 0:
		return wording.IndexBefore.With(name, wording.Number(to))
	case to >= length:
		return wording.IndexPast.With(name, wording.Number(to))
	case !hadCell || from < 0:
		return wording.IndexStarts.With(name, wording.Number(to))
	case from == to:
		return wording.IndexStays.With(name, wording.Number(to))
	case from == length-1 && to == 0 && length > 2:
		return wording.IndexWraps.With(name, wording.Number(from))
	}
	return wording.IndexMoves.With(name, wording.Number(from), wording.Number(to))
}

// indexConsequence speaks only of the last move that an operation makes of an end of the interval.
func (m moment) indexConsequence(write *trace.Effect) message.Sentence {
	if m.Interval.Text == "" || m.next(trace.Write) != nil || m.next(trace.WriteCell) != nil || m.isAstray() {
		return ""
	}
	switch slot := write.Place.Slot; {
	case slot == m.Interval.To.Slot(m.memory) && m.Cursor.Joining() != 0:
		return wording.NowLastInside.With(wording.Typed(m.Cursor.Op().Value), message.Code(m.Interval.Text))
	case slot != m.Interval.From.Slot(m.memory) || m.Cursor.Leaving() == 0:
		return ""
	case m.Interval.IsEmpty(m.memory):
		return wording.EndsMeetAlone.With(message.Code(m.Interval.To.Variable))
	}
	if m.language().Collects() { // the built-in queues have cleared the cell
		return ""
	}
	return wording.StaysInCell.With(m.value(trace.ElementOf(m.Cursor.Leaving())))
}

func (m moment) testedIndices(check *trace.Effect, outcome message.Sentence) message.Sentence {
	words := strings.FieldsFunc(check.Expr, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	facts := indicesIn(m.memory, func(v *trace.Variable) bool {
		return slices.Contains(words, v.Name[strings.LastIndexByte(v.Name, '.')+1:])
	})
	if facts == "" {
		return wording.TheTestIs.With(message.Code(check.Expr), outcome)
	}
	said := wording.SoTheTestIs.With(facts, outcome)
	if m.Interval.Text == "" || !m.Cursor.Op().Kind.Adds() || m.Cursor.At().Step != 1 {
		return said
	} else if check.Outcome {
		return then(said, wording.OnlySpareLeft.With())
	}
	return then(said, wording.CellToSpare.With())
}

// indicesIn says what the first few numbers that match hold, in an array queue.
func indicesIn(memory *trace.Memory, matches func(*trace.Variable) bool) message.Sentence {
	const most = 3
	var facts []message.Sentence
	for slot, value := range memory.Variables {
		variable := &memory.Lane.Variables[slot]
		if n, isNumber := memory.Lane.Index(value); memory.Lane.KeepsArrays && isNumber && !variable.Row && matches(variable) && len(facts) < most {
			facts = append(facts, wording.IndexIs.With(message.Code(variable.Name), wording.Number(n)))
		}
	}
	if facts == nil {
		return ""
	}
	return wording.Clauses(facts)
}
