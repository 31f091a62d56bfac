package diagram

import "unsafe"

// AppendChanges adds to out a JSON array that makes the picture from the marks of the one for which it was
// last called, or from none. Two numbers in a row copy earlier marks: the first one's index, and how many. An
// array is a new mark: its form's index in the locale's Forms, its text if the form has a gap for one, and its numbers.
func (l *Layout) AppendChanges(out []byte) []byte {
	marks, earlier := l.drawnMarks(), l.sent
	l.isSent = true
	var index markIndex
	index.build(earlier)
	out = append(out, '[')
	for expected := 0; len(marks) > 0; {
		from := index.find(earlier, &marks[0], expected)
		if from < 0 {
			out, marks = marks[0].appendJSON(out, l.vocabulary.pattern(&marks[0])), marks[1:]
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

// markIndex has, for each hash, the place after the first mark with it. The zero of most slots spares
// a search for nearly every mark that is new. A picture has fewer marks than a slot can count.
type markIndex [256]uint16

func (m *mark) hash() uint8 {
	const golden = 0x9e3779b97f4a7c15
	return uint8((uint64(m.form) + uint64(len(m.text))<<8) * golden >> 56)
}

func (index *markIndex) build(marks []mark) {
	for i := len(marks) - 1; i >= 0; i-- {
		index[marks[i].hash()] = uint16(i + 1)
	}
}

// find tries first where a mark is expected, and just after, which keeps runs long.
func (index *markIndex) find(marks []mark, wanted *mark, expected int) int {
	const near = 4
	first := int(index[wanted.hash()]) - 1
	if first < 0 {
		return -1
	}
	for i := max(expected, first); i < min(expected+near, len(marks)); i++ {
		if marks[i].equals(wanted) {
			return i
		}
	}
	if marks[first].equals(wanted) {
		return first
	}
	return -1
}

func commonRun(marks, others []mark) int {
	others = others[:min(len(marks), len(others))]
	for i := range others {
		if !marks[i].equals(&others[i]) {
			return i
		}
	}
	return len(others)
}

// equals spares the call that == makes for texts: nearly all equal ones are the same constant or name.
func (m *mark) equals(other *mark) bool {
	return m.form == other.form && m.more == other.more && len(m.text) == len(other.text) &&
		(unsafe.StringData(m.text) == unsafe.StringData(other.text) || m.text == other.text)
}

func (m *mark) appendJSON(out []byte, pattern *pattern) []byte {
	out = appendNumber(append(out, '['), pattern.index)
	if pattern.hasText {
		out = append(appendEscaped(append(out, `,"`...), m.text), '"')
	}
	word := m.form
	for gap := range pattern.numbers {
		if gap == numbersInWord {
			word = m.more
		}
		out, word = appendNumber(append(out, ','), word.first()), word>>numberBits
	}
	return append(out, "],"...)
}
