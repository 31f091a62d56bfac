package diagram

// AppendChanges adds to out a JSON array that makes the picture from the marks of the one for which it was
// last called, or from none. Two numbers in a row copy earlier marks: the first one's index, and how many. An array is a new
// mark: its form's index in Forms, its text if the form has a gap for one, and its numbers.
func (l *Layout) AppendChanges(out []byte) []byte {
	marks, earlier, expected := l.drawnMarks(), l.sent, 0
	l.isSent = true
	out = append(out, '[')
	for len(marks) > 0 {
		from := find(earlier, &marks[0], expected)
		if from < 0 {
			out, marks = marks[0].appendJSON(out), marks[1:]
			continue
		}
		run := 1
		for run < len(marks) && from+run < len(earlier) && marks[run].equals(&earlier[from+run]) {
			run++
		}
		out = append(appendNumber(append(appendNumber(out, from), ','), run), ',')
		marks, expected = marks[run:], from+run
	}
	out[len(out)-1] = ']'
	return out
}

// find looks on from where a mark is expected before it looks back, which keeps runs long.
func find(marks []mark, wanted *mark, expected int) int {
	for i := expected; i < len(marks); i++ {
		if marks[i].form == wanted.form && marks[i].equals(wanted) {
			return i
		}
	}
	for i := range marks[:expected] {
		if marks[i].form == wanted.form && marks[i].equals(wanted) {
			return i
		}
	}
	return -1
}

func (m *mark) equals(other *mark) bool {
	return m.form == other.form && m.numbers == other.numbers && m.text == other.text
}

func (m *mark) appendJSON(out []byte) []byte {
	pattern := &patterns[m.form]
	out = appendNumber(append(out, '['), int(m.form))
	if pattern.hasText {
		out = append(appendEscaped(append(out, `,"`...), m.text), '"')
	}
	for _, number := range m.numbers[:pattern.numbers] {
		out = appendNumber(append(out, ','), int(number))
	}
	return append(out, "],"...)
}
