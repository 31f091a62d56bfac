package scenario

import (
	"strconv"
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/trace"
)

// FormatOp returns the canonical text of an operation, which ParseScript reads back exactly.
func FormatOp(op trace.Op) string {
	if !op.Kind.Adds() {
		return op.Kind.String()
	}
	return op.Kind.String() + " " + formatValue(op.Value)
}

// FormatScript returns a script for ops, with separator ("," or "\n") between its statements.
// Short runs get one canonical operation each; long ones are compacted, as in enqueue 1..500.
func FormatScript(ops []trace.Op, separator string) string {
	text := style{separator: separator, shortestRun: 8}.script(ops)
	if len(text) > limits.ScriptBytes {
		return style{separator: separator, shortestRun: 2, terse: true}.script(ops)
	}
	return text
}

func formatValue(value string) string {
	if standsBare(value) {
		return value
	}
	return quote(value)
}

// standsBare reports whether value, without quotes, is read as itself anywhere in a list.
func standsBare(value string) bool {
	if value == "" || blankLength(value) > 0 || strings.ContainsFunc(value, isUnseen) || strings.Contains(value, `"`) {
		return false
	}
	t := scan(value)
	_, isRange := parseRange(value)
	_, isRepeat := repeatCount(t)
	return t.kind == word && t.end == len(value) && !t.namesOp() && !isRange && !isRepeat &&
		!isBrokenRange(value) && !isDots(value) && !opensArray(value) && !t.is("=") && !t.is("and")
}

type style struct {
	separator   string
	shortestRun int  // of operations worth compacting
	terse       bool // enq and deq, for a script that would not fit otherwise
}

func (s style) script(ops []trace.Op) string {
	var text strings.Builder
	for len(ops) > 0 {
		kind := ops[0].Kind
		run := ops[:leading(ops, func(i int) bool { return ops[i].Kind == kind })]
		ops = ops[len(run):]
		for _, rest := range s.statements(run) {
			if text.Len() > 0 {
				text.WriteString(s.separator)
			}
			text.WriteString(s.name(kind))
			if rest != "" {
				text.WriteByte(' ')
				text.WriteString(rest)
			}
		}
	}
	return text.String()
}

func (s style) name(kind trace.OpKind) string {
	switch {
	case s.terse && kind == trace.Enqueue:
		return "enq"
	case s.terse && kind.Removes():
		return strings.Replace(kind.String(), "dequeue", "deq", 1)
	}
	return kind.String()
}

// statements returns what follows the name in each statement for a run of one kind.
func (s style) statements(run []trace.Op) []string {
	switch {
	case run[0].Kind.Adds():
	case len(run) < s.shortestRun:
		return make([]string, len(run))
	default:
		return []string{"x" + strconv.Itoa(len(run))}
	}
	var statements, loose []string
	flush := func() {
		if len(loose) >= s.shortestRun {
			loose = []string{strings.Join(loose, " ")}
		}
		statements, loose = append(statements, loose...), nil
	}
	for len(run) > 0 {
		text, length := s.series(run)
		if length == 0 {
			loose, length = append(loose, formatValue(run[0].Value)), 1
		} else {
			flush()
			statements = append(statements, text)
		}
		run = run[length:]
	}
	flush()
	return statements
}

// series returns the repeat or range that run starts with and its length, or 0 if that is too short.
func (s style) series(run []trace.Op) (text string, length int) {
	if len(run) < s.shortestRun {
		return "", 0
	}
	first := run[0].Value
	if length = leading(run, func(i int) bool { return run[i].Value == first }); length >= s.shortestRun {
		text = formatValue(first)
		if isLabel(token{kind: word, text: text}) {
			text = quote(first)
		}
		return text + " x" + strconv.Itoa(length), length
	}
	span, isRange := parseRange(first + ".." + run[1].Value)
	if !isRange || span.count != 2 {
		return "", 0
	}
	// A run can leave the alphabet or outgrow its padding, so each end is checked as it would be read.
	length = leading(run, func(i int) bool {
		written, _ := parseRange(first + ".." + run[i].Value)
		return written.count == i+1 && written.width == span.width && run[i].Value == span.value(i)
	})
	if length < s.shortestRun {
		return "", 0
	}
	return first + ".." + run[length-1].Value, length
}

// leading counts the operations at the start of ops whose index passes the test.
func leading(ops []trace.Op, test func(i int) bool) int {
	count := 0
	for count < len(ops) && test(count) {
		count++
	}
	return count
}
