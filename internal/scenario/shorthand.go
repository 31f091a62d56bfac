package scenario

import (
	"slices"
	"strings"
	"unicode/utf8"

	"queuelab/internal/trace"
	"queuelab/internal/wording"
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

func isLoneMark(t token) bool { return marksIn(t) == 1 }

// hasMarkInsideLine reports whether there is a lone mark that cannot be a list's bullet.
func (p *parser) hasMarkInsideLine() bool {
	for i, t := range p.tokens[1:] {
		if isLoneMark(t) && p.tokens[i].kind != lineEnd {
			return true
		}
	}
	return false
}

// isShorthand reports whether the text has a lone mark and no operation word.
func (p *parser) isShorthand() bool {
	if slices.ContainsFunc(p.tokens, token.namesOp) || !slices.ContainsFunc(p.tokens, isLoneMark) {
		return false
	}
	// A bulleted list whose every operation is misspelt has the same signs.
	for i, t := range p.tokens {
		if p.peek(i-1).kind == lineEnd && isLoneMark(t) && isPlainTypo(p.peek(i+1).text) {
			return false
		}
	}
	return true
}

// shorthand = { value | "-" | "*" }
func (p *parser) shorthand() {
	p.note(wording.ScriptShorthand.With())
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
