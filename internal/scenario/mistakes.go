package scenario

import (
	"slices"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// guessName reports a statement that starts with no operation. Where it can tell which was meant,
// it mends the script and returns that, so that reading goes on.
func (p *parser) guessName() (kind trace.OpKind, found bool) {
	head := p.peek(0)
	if !head.isValue() {
		p.unexpected(head)
		return 0, false
	}
	if p.startsBareValues() {
		last := 0
		for after := p.peek(1); after.isValue() || after.kind == comma; after = p.peek(last + 1) {
			if after.namesOp() {
				break
			}
			last++
		}
		values := strings.TrimRight(p.text[head.start:p.peek(last).end], ",")
		p.mend(head, edit{head.start, head.start, "enqueue "},
			wording.ScriptBareValues.With(message.Text(shown(values))))
		return trace.Enqueue, true
	}
	if length := gluedName(head.text); length > 0 {
		name, value := head.text[:length], strings.TrimLeft(head.text[length:], glue)
		valueStart := head.end - len(value)
		p.mend(head, edit{head.start + length, valueStart, " "},
			wording.ScriptGlued.With(wording.Quoted(shown(head.text)), message.Text(shown(name)), message.Text(shown(value))))
		p.tokens[p.next] = token{kind: word, text: value, start: valueStart, end: head.end}
		return meaningOf(name).kind, true
	}
	return p.guessSpelling(head)
}

func (p *parser) guessSpelling(head token) (kind trace.OpKind, found bool) {
	name := foldedName(head.text)
	nearest := problem.Nearest(name, suggestions)
	if slices.ContainsFunc(suggestions, func(known string) bool { return strings.HasPrefix(known, name) }) {
		p.suspectCut(head)
	}
	switch {
	case marksIn(head) > 0 || (nearest == "" && p.hasMarkInsideLine()):
		p.fail(head, wording.ScriptShorthandMixed.With(wording.Quoted(shown(head.text))))
	case nearest == "" || isMissingOp(head.text) || strings.ContainsFunc(name, isDigit): // a fix would lose the number
		p.fail(head, wording.ScriptNoOperation.With(wording.Quoted(shown(head.text)))+" "+wording.ScriptAllOperations.With())
	default:
		start, end := nameSpan(head.text)
		p.mend(head, edit{head.start + start, head.start + end, nearest},
			wording.ScriptMisspelt.With(wording.Quoted(shown(head.text[start:end])), message.Text(nearest)))
		p.next++
		return meaningOf(nearest).kind, true
	}
	return 0, false
}

// startsBareValues spots 1 2 3, "a" "b" and A B C.
func (p *parser) startsBareValues() bool {
	head, next := p.peek(0), p.peek(1)
	if head.kind == quoted {
		return true
	}
	if next.kind == comma {
		next = p.peek(2)
	}
	isLoneLetter := func(t token) bool { return len(t.text) == 1 && isLetter(rune(t.text[0])) }
	_, isRange := parseRange(head.text)
	return isRange || (startsAsNumber(head.text) && !isPlainTypo(head.text)) ||
		(isLoneLetter(head) && isLoneLetter(next))
}

const glue = "+:="

// gluedName returns the length of the name in a word like enqueue5 or enqueue+5, or 0.
func gluedName(text string) int {
	length := strings.IndexFunc(text, func(r rune) bool { return !isLetter(r) && r != '_' })
	if length <= 0 {
		return 0
	}
	name, rest := meaningOf(text[:length]), text[length:]
	value := strings.TrimLeft(rest, glue)
	if name.known && name.kind.Adds() && value != "" && (value != rest || startsAsNumber(value)) {
		return length
	}
	return 0
}

func (p *parser) needsValue(head token, kind trace.OpKind) {
	p.suspectCut(p.peek(-1))
	p.fail(head, wording.ScriptNeedsValue.With(message.Text(kind.String())))
}

// unexpected reports a token that cannot stand where it does.
func (p *parser) unexpected(t token) {
	switch t.kind {
	case unclosedQuote:
		p.suspectCut(t)
		p.fail(t, wording.ScriptOpenQuote.With(message.Text(t.text)))
	case unclosedComment:
		p.fail(t, wording.ScriptOpenComment.With())
	case notUTF8:
		p.fail(t, wording.ScriptNotUTF8.With())
	case opening, closing:
		p.fail(t, wording.ScriptStrayBracket.With(message.Text(t.text)))
	default:
		p.fail(t, wording.ScriptUnexpected.With(wording.Quoted(shown(t.text))))
	}
}
