package scenario

import (
	"strings"
	"unicode"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// values = list { "," list }
func (p *parser) values(head token, kind trace.OpKind) {
	switch first := p.peek(0); {
	case first.endsStatement():
		p.needsValue(head, kind)
	case !first.isValue():
		p.unexpected(first)
	case namesQueue(first) && p.peek(1).kind == comma && startsAsNumber(p.peek(2).text):
		p.note(wording.ScriptQueueAsValue.With(wording.Quoted(shown(first.text)), message.Text(kind.String())))
	case first.namesOp():
		p.note(wording.ScriptNameAsValue.With(wording.Quoted(shown(first.text)), message.Text(kind.String())))
	}
	for !p.stopped {
		length := p.list(kind)
		if p.stopped || p.peek(0).kind != comma || !p.listGoesOn(length) {
			return
		}
		p.next++
	}
}

// list = value [ repeat ] { value [ repeat ] }
func (p *parser) list(kind trace.OpKind) (length int) {
	for !p.stopped {
		if p.andBetweenNumbers(0) {
			p.next++
		}
		from, value := len(p.script.Ops), p.takeValue()
		if value.kind == word && !value.namesOp() && !p.peek(-2).namesOp() && isChineseName(value.text) {
			p.note(wording.ScriptChineseAsValue.With(wording.Quoted(value.text)))
		}
		p.addValue(kind, value)
		length++
		// In "w1 x1 y1" and "a x1 x2", x1 is one label among others.
		if count, isRepeat := repeatCount(p.peek(0)); isRepeat && !isLabel(value) && !isLabel(p.peek(1)) {
			p.repeat(p.take(), from, count)
		}
		switch next := p.peek(0); {
		case value.kind == quoted && next.start == value.end && isFullStop(next):
			p.next++
			return length
		case value.kind == quoted && next.start == value.end && next.isValue():
			p.fail(next, wording.ScriptPastQuote.With())
		case next.endsStatement(), next.namesOp() && p.peek(1).kind == opening:
			return length
		case (next.is("then") || next.is("and")) && p.startsStatement(0):
			return length
		case next.namesOp():
			end := p.peek(-1).end
			p.mend(next, edit{end, end, ","},
				wording.ScriptNeedsComma.With(wording.Quoted(shown(next.text))))
			return length
		case isLoneMark(next):
			p.note(wording.ScriptMarkAsValue.With(message.Text(next.text)))
		case !next.isValue():
			p.unexpected(next)
		}
	}
	return length
}

// andBetweenNumbers reports whether the token that many ahead is the "and" of "1, 2 and 3".
func (p *parser) andBetweenNumbers(ahead int) bool {
	if !p.peek(ahead).is("and") {
		return false
	}
	before, after := p.peek(ahead-1), p.peek(ahead+1)
	if before.kind == comma {
		before = p.peek(ahead - 2)
	}
	return startsAsNumber(before.text) && startsAsNumber(after.text)
}

// listGoesOn decides whether the comma ahead is followed by more values. A misspelt operation must
// not slip through as one: "enqueue 1, deqeue" is a mistake, and "enqueue apple, pear" is not.
func (p *parser) listGoesOn(lastLength int) bool {
	last, next, after := p.peek(-1), p.peek(1), p.peek(2)
	if !next.isValue() || p.startsStatement(1) {
		return false
	}
	if next.kind == quoted || p.andBetweenNumbers(1) || !unicode.IsLetter(firstRune(next.text)) {
		return true
	}
	if after.kind == opening || isPlainTypo(next.text) || isMissingOp(next.text) || gluedName(next.text) > 0 {
		return false
	}
	if _, repeats := repeatCount(after); after.isValue() && !repeats && lastLength == 1 {
		return false // shaped like an operation with its value
	}
	if startsAsNumber(last.text) && len(next.text) > 2 {
		if problem.Nearest(foldedName(next.text), suggestions) != "" {
			return false
		}
		if !isChineseName(next.text) {
			p.note(wording.ScriptWordAsValue.With(wording.Quoted(shown(next.text))))
		}
	}
	return true
}

// takeValue takes one value, joining a range that was typed with spaces: 1 .. 5.
func (p *parser) takeValue() token {
	value := p.take()
	if dots, last := p.peek(0), p.peek(1); value.kind == word && isDots(dots.text) && dots.kind == word && last.kind == word {
		if _, isRange := parseRange(value.text + ".." + last.text); isRange {
			p.next += 2
			return token{kind: word, text: value.text + ".." + last.text, start: value.start, end: last.end}
		}
	}
	return value
}

// value = word | quoted | range
func (p *parser) addValue(kind trace.OpKind, value token) {
	if value.kind == word {
		if span, isRange := parseRange(value.text); isRange {
			if p.hasRoom(value, span.count) {
				for i := range span.count {
					p.add(value, trace.Op{Kind: kind, Value: span.value(i)})
				}
			}
			return
		}
		p.checkBareValue(value)
	}
	if err := CheckValue(value.text); err != nil {
		p.stop(value, problem.As(err))
	}
	p.add(value, trace.Op{Kind: kind, Value: value.text})
}

// checkBareValue looks for signs that a word without quotes was not meant as it stands.
func (p *parser) checkBareValue(value token) {
	switch {
	case isBrokenRange(value.text):
		p.suspectCut(value)
		p.fail(value, wording.ScriptBrokenRange.With(wording.Quoted(shown(value.text))))
	case opensArray(value.text):
		p.fail(value, wording.ScriptSquareBrackets.With())
	case strings.ContainsFunc(value.text, unicode.IsControl):
		p.fail(value, wording.ScriptControlCharacter.With(wording.Quoted(shown(value.text))))
	case startsComment(p.text[value.end:]):
		p.note(wording.ScriptCommentAfterValue.With(wording.Quoted(shown(value.text))))
	}
}

func opensArray(text string) bool {
	return len(text) > 1 && text[0] == '[' && !strings.Contains(text, "]")
}

// isLabel reports whether t is a letter and a number, such as n1.
func isLabel(t token) bool {
	return t.kind == word && isLetter(firstRune(t.text)) && isDigits(t.text[1:])
}
