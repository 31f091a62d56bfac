package scenario

import (
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// statement = lead-in name ( call [ repeat ] | values | [ queue ] [ "!" ] [ repeat ] )
func (p *parser) statement() {
	p.next += p.leadIn(0)
	head := p.peek(0)
	kind, found := p.name()
	switch {
	case !found:
	case !kind.Adds():
		p.plainOperation(head, kind)
	case p.peek(0).kind == opening:
		p.addingCall(head, kind)
	default:
		p.values(head, kind)
	}
}

// name reads an operation's name, which may be two words, as in "push front".
func (p *parser) name() (kind trace.OpKind, found bool) {
	head := p.peek(0)
	if joined := p.twoWordName(0); joined.known {
		p.next += 2
		return joined.kind, true
	}
	if kind, own := ownQueueNames[foldedName(head.text)]; own && head.kind == word {
		p.next++
		return kind, true
	}
	if !head.namesOp() {
		return p.guessName()
	}
	p.next++
	start, end := nameSpan(head.text)
	if strings.EqualFold(head.text[start:end], "push") {
		p.note(wording.ScriptPushIsEnqueue.With())
	}
	if queue := strings.TrimRight(head.text[:start], ".->"); isIdentifier(queue) {
		if p.queue != "" && p.queue != queue {
			p.note(wording.ScriptManyQueues.With())
		}
		p.queue = queue
	}
	return head.meaning.kind, true
}

func (p *parser) twoWordName(ahead int) meaning {
	first, second := p.peek(ahead), p.peek(ahead+1)
	if second.kind == word && (first.is("push") || first.is("pop") || first.is("is")) && isLetter(firstRune(second.text)) {
		return meaningOf(first.text + second.text)
	}
	return meaning{}
}

func (p *parser) nameAt(ahead int) bool { return p.peek(ahead).namesOp() || p.twoWordName(ahead).known }

// startsStatement reports whether an operation begins that many tokens ahead.
func (p *parser) startsStatement(ahead int) bool { return p.nameAt(ahead + p.leadIn(ahead)) }

// plainOperation reads the rest of an operation that brings no value.
func (p *parser) plainOperation(head token, kind trace.OpKind) {
	if p.peek(0).kind == opening {
		// The arguments may name the queue and a variable for the result: dequeue(&q, &x).
		for _, argument := range p.arguments() {
			if argument.kind != word || !isIdentifier(strings.TrimLeft(argument.text, "&*")) {
				p.takesNoValue(argument, kind)
			}
		}
	} else if namesQueue(p.peek(0)) && !p.nameAt(0) {
		p.next++
	}
	if kind == trace.Dequeue && (p.peek(0).is("!") || p.peek(0).is("！")) {
		kind = trace.ForcedDequeue
		p.next++
	}
	if extra := p.peek(0); extra.isValue() && !p.endsHere() {
		if _, length := p.repeatAhead(); length == 0 {
			p.takesNoValue(extra, kind)
		}
	}
	from := len(p.script.Ops)
	p.add(head, trace.Op{Kind: kind})
	p.finish(from)
}

func (p *parser) takesNoValue(value token, kind trace.OpKind) {
	switch {
	case !kind.Removes():
		p.fail(value, wording.ScriptTakesNoValue.With(message.Text(kind.String()), wording.Quoted(shown(value.text))))
	case isDigits(value.text):
		p.fail(value, wording.ScriptRepeatInstead.With(message.Text(kind.String()), message.Text(shown(value.text))))
	default:
		p.fail(value, wording.ScriptRemovesFront.With(message.Text(kind.String()), wording.Quoted(shown(value.text))))
	}
}

func (p *parser) addingCall(head token, kind trace.OpKind) {
	from := len(p.script.Ops)
	arguments := withoutQueue(p.arguments())
	if len(arguments) == 0 {
		p.needsValue(head, kind)
	}
	for _, argument := range arguments {
		p.addValue(kind, argument)
	}
	p.finish(from)
}

// call = "(" { value | "," } ")"
func (p *parser) arguments() []token {
	var arguments []token
	for open := p.take(); !p.stopped; {
		switch t := p.peek(0); t.kind {
		case closing:
			p.next++
			return arguments
		case word, quoted:
			arguments = append(arguments, p.takeValue())
		case comma:
			p.next++
		case endOfText, lineEnd, semicolon:
			last := p.peek(-1)
			p.suspectCut(last)
			says := wording.ScriptOpenBracket.With()
			if len(arguments) > 1 && arguments[len(arguments)-1].namesOp() {
				p.fail(open, says) // the ) belongs somewhere before that operation
			} else {
				p.mend(open, edit{last.end, last.end, ")"}, says)
			}
			return arguments
		default:
			p.unexpected(t)
		}
	}
	return nil
}

// withoutQueue drops the argument that is the queue, as in ENQUEUE(Q, 5) and Enqueue(5, Q).
func withoutQueue(arguments []token) []token {
	if len(arguments) < 2 {
		return arguments
	}
	first, second, isPair := arguments[0], arguments[1], len(arguments) == 2
	unlike := first.kind == word && isIdentifier(first.text) && (second.kind == quoted || startsAsNumber(second.text))
	switch {
	case namesQueue(first) && (isPair || unlike), isPair && unlike:
		return arguments[1:]
	case isPair && namesQueue(second):
		return arguments[:1]
	}
	return arguments
}

// finish reads what may follow a complete operation, whose first Op is at index from.
func (p *parser) finish(from int) {
	if count, length := p.repeatAhead(); length > 0 {
		p.repeat(p.peek(0), from, count)
		p.next += length
	}
	if !p.endsHere() {
		p.unexpected(p.peek(0))
	} else if isFullStop(p.peek(0)) {
		p.next++
	}
}

// endsHere needs no separator before the next operation: nothing else could follow.
func (p *parser) endsHere() bool {
	return p.peek(0).endsStatement() || isFullStop(p.peek(0)) || p.startsStatement(0)
}

func isFullStop(t token) bool { return t.is(".") || t.is("。") }
