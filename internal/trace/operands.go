package trace

import "strings"

// Operands returns the pointers that effects read for their own sake:
// of right, right->next and left, the last two.
func Operands(effects []Effect) []*Effect {
	var operands []*Effect
	for i := range effects {
		read := &effects[i]
		if read.Kind != Read {
			continue
		}
		if n := len(operands); n > 0 && operands[n-1].leadsTo(read) {
			operands = operands[:n-1]
		}
		operands = append(operands, read)
	}
	return operands
}

func (e *Effect) leadsTo(read *Effect) bool {
	return read.Place.Node != 0 && read.Place.Node == e.To.Node() && strings.Contains(read.Expr, e.Expr)
}

// Find returns the step's first effect of a kind, or nil.
func (s *Step) Find(kind EffectKind) *Effect {
	for i := range s.Effects {
		if s.Effects[i].Kind == kind {
			return &s.Effects[i]
		}
	}
	return nil
}
