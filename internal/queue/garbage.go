package queue

// A node that an operation lets go of is seen as garbage when that operation ends, and goes as the next one begins.

// findGarbage keeps the nodes and arrays that have gone out of reach for later, and ends all other such memory now.
func (s *session) findGarbage(lost ...int32) error {
	for _, block := range s.recorder.Garbage(lost...) {
		if b := s.m.Block(block); b.Type == s.Node || s.m.IsRow(&b) {
			s.garbage = append(s.garbage, block)
		} else if err := s.m.Release(block); err != nil {
			return err
		}
	}
	return nil
}

// findGarbageRings follows a survey, which also sees the nodes that only point to each other.
func (s *session) findGarbageRings() error {
	if !s.Language().Collects() || s.Slot != nil || s.survey.Lost <= len(s.garbage) {
		return nil
	}
	return s.findGarbage(s.m.Nodes(true)...)
}

func (s *session) collect() error {
	for ; len(s.garbage) > 0; s.garbage = s.garbage[1:] {
		if err := s.m.Release(s.garbage[0]); err != nil {
			return err
		}
	}
	return nil
}
