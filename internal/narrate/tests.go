package narrate

import (
	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

func (m moment) tested(check *trace.Effect, operands []*trace.Effect) message.Sentence {
	outcome := wording.False.With()
	if check.Outcome {
		outcome = wording.True.With()
	}
	facts := m.compared(operands)
	if m.memory.Lane.KeepsArrays {
		return m.testedIndices(check, outcome)
	} else if facts == "" {
		return wording.TheTestIs.With(message.Code(check.Expr), outcome)
	}
	return then(wording.SoTheTestIs.With(facts, outcome), m.stakes(operands))
}

func (m moment) returned(result *trace.Effect, operands []*trace.Effect) message.Sentence {
	switch result.To.Kind {
	case trace.Unset:
		return ""
	case trace.Element:
		return wording.GivesElement.In(m.language()).With(m.value(result.To))
	case trace.Address:
		if cell := m.memory.Lane.Target(result.To).Cell; cell.Array != 0 && cell.Index >= 0 {
			value, _ := m.memory.At(cell)
			return wording.GivesCell.In(m.language()).With(wording.Number(cell.Index), m.value(value))
		}
	case trace.Scalar:
		if facts := m.compared(operands); facts != "" {
			return wording.SoTheAnswerIs.With(facts, m.value(result.To))
		}
	default:
	}
	return wording.Gives.In(m.language()).With(m.value(result.To))
}

// compared says where the one or two pointers of a condition point.
func (m moment) compared(operands []*trace.Effect) message.Sentence {
	switch len(operands) {
	case 1:
		return where(m.language(), m.spelled(operands[0]), operands[0].To)
	case 2:
		return bothWhere(m.language(), m.spelled(operands[0]), m.spelled(operands[1]), operands[0].To, operands[1].To)
	}
	return ""
}

func bothWhere(language trace.Language, first, second message.Sentence, firstValue, secondValue trace.Value) message.Sentence {
	if node := firstValue.Node(); node != 0 && firstValue == secondValue {
		return wording.BothAt.In(language).With(first, second, wording.Node(node))
	}
	return wording.OneAndOther.With(where(language, first, firstValue), where(language, second, secondValue))
}

func where(language trace.Language, name message.Sentence, value trace.Value) message.Sentence {
	switch value.Kind {
	case trace.Pointer:
		return wording.IsAt.In(language).With(name, wording.Node(value.Node()))
	case trace.Null:
		return wording.IsNull.In(language).With(name)
	default:
		return wording.IsUnset.With(name)
	}
}

// stakes says what a test is there for.
func (m moment) stakes(operands []*trace.Effect) message.Sentence {
	if m.Cursor.Joining() != 0 {
		switch {
		case m.KeepsSpares && m.next(trace.Alloc) != nil:
			return wording.MustGrow.With()
		case m.KeepsSpares:
			return wording.HasRoom.With()
		case m.Cursor.Op().Kind != trace.Enqueue:
		case m.Interval.Text != "" && operands[0].To.Kind == trace.Null:
			return wording.NoNodeToLinkTo.With()
		case m.Interval.Text != "":
			return wording.NodeToLinkFrom.With()
		}
		return ""
	}
	doomed := m.doomed()
	if doomed == 0 {
		return ""
	}
	switch h := holdersOf(m.memory, doomed); {
	case h.onlyLocal():
		return wording.NothingToMend.In(m.language()).With(wording.Node(doomed))
	case h.links == 0 && len(h.locals) > 0 && len(h.queue) > 0:
		return wording.WouldDangle.In(m.language()).With(wording.Node(doomed), wording.Together(h.queue))
	}
	return ""
}
