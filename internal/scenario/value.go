package scenario

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// CheckValue returns a problem if value cannot be an element. Characters are Unicode code points.
func CheckValue(value string) error {
	if !utf8.ValidString(value) {
		return problem.New(problem.Invalid, wording.ScriptNotUTF8.With())
	}
	if length := utf8.RuneCountInString(value); length > limits.ValueChars {
		return problem.New(problem.TooLarge, wording.ScriptLongValue.With(wording.Number(limits.ValueChars), wording.Quoted(shown(value)), wording.Number(length)))
	}
	return nil
}

// NextValue returns the value to offer after ops: the number or letter after the last value added,
// and where that has no next, how many values were added.
func NextValue(ops []trace.Op) string {
	added := 0
	for _, op := range slices.Backward(ops) {
		if !op.Kind.Adds() {
			continue
		}
		if added++; added == 1 {
			if next := successor(op.Value); next != "" && CheckValue(next) == nil {
				return next
			}
		}
	}
	return strconv.Itoa(added)
}

// successor returns 8 for 7, b for a and job10 for job09, and "" for a value with no next.
func successor(value string) string {
	if len(value) == 1 && isLetter(rune(value[0])) && isLetter(rune(value[0]+1)) {
		return string(rune(value[0] + 1))
	}
	prefix := strings.TrimRightFunc(value, isDigit)
	if prefix == "-" {
		prefix = ""
	}
	digits := value[len(prefix):]
	n, err := strconv.ParseInt(digits, 10, 63) // a bit to spare for the next number
	if err != nil {
		return ""
	}
	numbers := valueRange{first: n, step: 1}
	if isPadded(digits) {
		numbers.width = len(digits)
	}
	return prefix + numbers.value(1)
}
