package scenario

import (
	"slices"
	"strings"
	"unicode/utf8"

	"queuelab/internal/trace"
)

// dequeueMarks are - and *, and what word processors and wide keyboards make of them.
const dequeueMarks = "-*–—−∗－＊"

// marksIn returns the length of a word made only of dequeue marks, and 0 for any other token.
func marksIn(t token) int {
	if t.kind != word || strings.Trim(t.text, dequeueMarks) != "" {
		return 0
	}
	return utf8.RuneCountInString(t.text)
}

func (p *parser) hasLoneMark() bool {
	return slices.ContainsFunc(p.tokens, func(t token) bool { return marksIn(t) == 1 })
}

// isShorthand reports whether the text has a lone mark and no operation word.
func (p *parser) isShorthand() bool {
	if slices.ContainsFunc(p.tokens, token.namesOp) || !p.hasLoneMark() {
		return false
	}
	// A bulleted list whose every operation is misspelt has the same signs.
	for i, t := range p.tokens {
		if p.peek(i-1).kind == lineEnd && marksIn(t) == 1 && isPlainTypo(p.peek(i+1).text) {
			return false
		}
	}
	return true
}

// shorthand = { value | "-" | "*" }
func (p *parser) shorthand() {
	p.note("This is read as the textbook shorthand: each word enqueues, and each - or * dequeues.")
	for !p.stopped && p.peek(0).kind != endOfText {
		switch t := p.take(); {
		case t.endsStatement():
		case marksIn(t) > 0:
			for range marksIn(t) {
				p.add(t, trace.Op{Kind: trace.Dequeue})
			}
		case t.isValue(), t.kind == opening, t.kind == closing:
			p.addValue(trace.Enqueue, t)
		default:
			p.unexpected(t)
		}
	}
}
