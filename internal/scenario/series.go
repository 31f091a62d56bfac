package scenario

import (
	"fmt"
	"strconv"
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/wording"
)

// tooMany stands for any count past the limit, so that counts cannot overflow.
const tooMany = limits.LongOperations + 1

// valueRange is a run of whole numbers or of letters, upwards or downwards.
type valueRange struct {
	first, step int64
	count       int
	width       int // to pad with zeros to, as in 01..12
	letters     bool
}

func (r valueRange) value(i int) string {
	n := r.first + r.step*int64(i)
	switch {
	case r.letters:
		return string(rune(n))
	case r.width > 0:
		return fmt.Sprintf("%0*d", r.width, n)
	}
	return strconv.FormatInt(n, 10)
}

// cutAtDots also knows the ellipsis that a word processor makes of dots.
func cutAtDots(text string) (before, after string, found bool) {
	if before, after, found = strings.Cut(text, ".."); found {
		return before, strings.TrimPrefix(after, "."), true
	}
	return strings.Cut(text, "…")
}

func isDots(text string) bool { return text == ".." || text == "..." || text == "…" }

// range = integer ".." integer | letter ".." letter
func parseRange(text string) (valueRange, bool) {
	from, to, found := cutAtDots(strings.Map(narrow, text))
	if !found {
		return valueRange{}, false
	}
	var span valueRange
	var last int64
	switch {
	case isInteger(from) && isInteger(to):
		var firstErr, lastErr error
		span.first, firstErr = strconv.ParseInt(from, 10, 64)
		last, lastErr = strconv.ParseInt(to, 10, 64)
		if firstErr != nil || lastErr != nil {
			return valueRange{count: tooMany}, true
		}
		if isPadded(from) || isPadded(to) {
			span.width = min(max(len(from), len(to)), limits.ValueChars)
		}
	case len(from) == 1 && len(to) == 1 && isLetter(rune(from[0])) && isLetter(rune(to[0])) &&
		(from[0] < 'a') == (to[0] < 'a'):
		span.first, last, span.letters = int64(from[0]), int64(to[0]), true
	default:
		return valueRange{}, false
	}
	span.step = 1
	if last < span.first {
		span.step = -1
	}
	distance := uint64(max(span.first, last)) - uint64(min(span.first, last))
	span.count = int(min(distance, limits.LongOperations)) + 1
	return span, true
}

func isInteger(text string) bool { return isDigits(strings.TrimPrefix(text, "-")) }
func isPadded(text string) bool  { return len(text) > 1 && text[0] == '0' }

// isBrokenRange reports whether a word that is no range starts like one, as 1..x does.
func isBrokenRange(text string) bool { return startsAsNumber(text) && strings.Contains(text, "..") }

// repeat = "x" digits
func repeatCount(t token) (count int, isRepeat bool) {
	if t.kind != word {
		return 0, false
	}
	text := strings.Map(narrow, t.text)
	for _, sign := range [...]string{"x", "X", "×"} {
		if digits, found := strings.CutPrefix(text, sign); found && isDigits(digits) {
			n, _ := strconv.ParseInt(digits, 10, 32) // out of range, it is the largest
			return int(min(n, tooMany)), true
		}
	}
	return 0, false
}

// repeatAhead reads x3, or where no value can stand also "x 3" and "3 times". It returns their
// length in tokens, or 0.
func (p *parser) repeatAhead() (count, length int) {
	first, second := p.peek(0), p.peek(1)
	switch {
	case second.kind == word && (first.is("x") || first.is("×") || first.is("*")):
		first.text, length = "x"+second.text, 2
	case second.is("times") || second.is("times.") || second.is("次"):
		first.text, length = "x"+first.text, 2
	default:
		length = 1
	}
	first.text = strings.TrimSuffix(first.text, ".")
	if count, isRepeat := repeatCount(first); isRepeat {
		return count, length
	}
	return 0, 0
}

// repeat makes the operations from that index on happen count times in all.
func (p *parser) repeat(at token, from, count int) {
	if count == 0 {
		p.fail(at, wording.ScriptZeroTimes.With())
		return
	}
	once := p.script.Ops[from:]
	if p.hasRoom(at, len(once)*(count-1)) {
		for range count - 1 {
			p.script.Ops = append(p.script.Ops, once...)
		}
	}
}
