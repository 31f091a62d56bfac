package diagram

// AppendChanges adds to out a JSON array that makes the picture from the marks of the one for which it was
// last called, or from none. Two numbers in a row copy earlier marks: the first one's index, and how many. An
// array is a new mark: its form's index in Forms, its text if the form has a gap for one, and its numbers.
func (l *Layout) AppendChanges(out []byte) []byte {
	marks, earlier := l.drawnMarks(), l.sent
	l.isSent = true
	// A filter of the earlier marks spares a search for nearly every mark that is new.
	var present [8]uint64
	for i := range earlier {
		word, bit := earlier[i].hash()
		present[word] |= bit
	}
	out = append(out, '[')
	for expected := 0; len(marks) > 0; {
		from := -1
		if word, bit := marks[0].hash(); present[word]&bit != 0 {
			from = find(earlier, &marks[0], expected)
		}
		if from < 0 {
			out, marks = marks[0].appendJSON(out), marks[1:]
			continue
		}
		run := commonRun(marks, earlier[from:])
		out = append(appendNumber(append(appendNumber(out, from), ','), run), ',')
		marks, expected = marks[run:], from+run
	}
	out[len(out)-1] = ']'
	return out
}

// Follow makes the artist's first changes those from another picture.
func (a *Artist) Follow(picture *Layout) {
	a.layout.sent = append(a.layout.sent[:0], picture.drawnMarks()...)
}

func (m *mark) hash() (word, bit uint64) {
	const golden = 0x9e3779b97f4a7c15
	mixed := (uint64(m.form) + uint64(len(m.text))<<40) * golden
	return mixed >> 61, 1 << (mixed >> 55 & 63)
}

// find looks on from where a mark is expected before it looks back, which keeps runs long.
func find(marks []mark, wanted *mark, expected int) int {
	form := wanted.form
	for i := expected; i < len(marks); i++ {
		if marks[i].form == form && marks[i] == *wanted {
			return i
		}
	}
	for i := range marks[:expected] {
		if marks[i].form == form && marks[i] == *wanted {
			return i
		}
	}
	return -1
}

func commonRun(marks, others []mark) int {
	others = others[:min(len(marks), len(others))]
	for i := range others {
		m, other := &marks[i], &others[i]
		if m.form != other.form || m.more != other.more || len(m.text) != len(other.text) || m.text != "" && m.text != other.text {
			return i
		}
	}
	return len(others)
}

func (m *mark) appendJSON(out []byte) []byte {
	pattern := m.pattern()
	out = appendNumber(append(out, '['), pattern.index)
	if pattern.hasText {
		out = append(appendEscaped(append(out, `,"`...), m.text), '"')
	}
	for gap := range pattern.numbers {
		out = appendNumber(append(out, ','), m.number(gap))
	}
	return append(out, "],"...)
}
