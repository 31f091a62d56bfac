// Package scenario reads and prints the two forms of a scenario: the operations script and the link.
// docs/script.md describes the script for users.
package scenario

import (
	"fmt"
	"slices"
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Script is a parsed operations script.
type Script struct {
	Ops []trace.Op
	// Notes tell the writer how something that has two readings was read.
	Notes []message.Sentence
}

const mostNotes = 5

// ParseScript reads an operations script. With an error it still returns the operations before the
// mistake. The error's Fix, when set, is a script that parses.
func ParseScript(text string) (Script, error) { return ParseScriptFor(text, nil) }

// ParseScriptFor is ParseScript for some lanes. It allows more operations if one has its own code.
func ParseScriptFor(text string, lanes []Lane) (Script, error) {
	script, _, err := parseScript(text, mostOperations(slices.ContainsFunc(lanes, func(lane Lane) bool { return lane.Code != "" })))
	return script, err
}

func mostOperations(hasOwnCode bool) int {
	if hasOwnCode {
		return limits.LongOperations
	}
	return limits.Operations
}

// parseScript also reports whether the mistake is that the text stops too early.
func parseScript(text string, most int) (script Script, unfinished bool, err error) {
	if len(text) > limits.ScriptBytes {
		return Script{}, false, problem.New(problem.TooLarge, wording.ScriptTooLong.With(wording.Number(limits.ScriptBytes>>10)))
	}
	p := parse(text, most)
	if p.mistake == nil {
		return p.script, false, nil
	}
	if !p.stopped {
		if fix := p.edited(); len(fix) <= limits.ScriptBytes && parse(fix, most).mistake == nil {
			p.mistake.Fix = fix
		}
	}
	return p.beforeMistake, p.unfinished, p.mistake
}

// parser goes on after a mistake that it can mend, so that one Fix mends them all.
type parser struct {
	text   string
	tokens []token
	next   int
	most   int // operations
	script Script
	queue  string // the name before the dot in q.enqueue

	mistake       *problem.Error // the first
	beforeMistake Script
	unfinished    bool
	edits         []edit
	stopped       bool
}

type edit struct {
	start, end int
	text       string
}

// parse keeps the reading that a script had before there were Chinese operations, when their names could be values.
// That reading needs an English operation, and no Chinese one at the head of a statement.
func parse(text string, most int) *parser {
	tokens := tokenize(text)
	chinese, named := withChineseOperations(tokens)
	if !named {
		return parseTokens(text, tokens, most)
	}
	if slices.ContainsFunc(tokens, token.namesOp) {
		if p := parseTokens(text, tokens, most); p.mistake == nil {
			return p
		}
	}
	return parseTokens(text, chinese, most)
}

// script = shorthand | { statement | "," | ";" | line end }
func parseTokens(text string, tokens []token, most int) *parser {
	p := &parser{text: text, most: most, tokens: tokens}
	p.script.Ops = make([]trace.Op, 0, min(len(p.tokens)/2, most))
	if p.isShorthand() {
		p.shorthand()
	}
	for !p.stopped && p.peek(0).kind != endOfText {
		if p.peek(0).endsStatement() {
			p.next++
		} else {
			p.statement()
		}
	}
	if len(p.script.Ops) == 0 {
		p.script.Ops = nil
	}
	return p
}

// peek returns the token that many ahead. The script's start counts as a line end.
func (p *parser) peek(ahead int) token {
	if p.next+ahead < 0 {
		return token{kind: lineEnd}
	}
	return p.tokens[min(p.next+ahead, len(p.tokens)-1)]
}

func (p *parser) take() token {
	p.next++
	return p.peek(-1)
}

// hasRoom refuses count more operations, before they are made, if they pass the limit.
func (p *parser) hasRoom(at token, count int) bool {
	if count > p.most-len(p.script.Ops) {
		p.stop(at, problem.New(problem.TooLarge, wording.ScriptTooManyOperations.With(message.Text(thousands(p.most)), wording.Quoted(shown(p.text[at.start:at.end])))))
	}
	return !p.stopped
}

func (p *parser) add(at token, op trace.Op) {
	if p.hasRoom(at, 1) {
		p.script.Ops = append(p.script.Ops, op)
	}
}

func (p *parser) note(says message.Sentence) {
	if len(p.script.Notes) < mostNotes && !slices.Contains(p.script.Notes, says) {
		p.script.Notes = append(p.script.Notes, says)
	}
}

func (p *parser) record(at token, mistake *problem.Error) {
	if p.mistake == nil {
		p.mistake, p.beforeMistake = mistake.At(position(p.text, at.start)), p.script
	}
}

// mend records a mistake together with the edit that puts it right.
func (p *parser) mend(at token, change edit, says message.Sentence) {
	p.record(at, problem.New(problem.Invalid, says))
	p.edits = append(p.edits, change)
}

func (p *parser) stop(at token, mistake *problem.Error) {
	p.record(at, mistake)
	p.stopped = true
}

func (p *parser) fail(at token, says message.Sentence) {
	p.stop(at, problem.New(problem.Invalid, says))
}

// suspectCut notes, ahead of the first mistake, that more text after last could have avoided it.
func (p *parser) suspectCut(last token) {
	if p.mistake == nil && strings.TrimSpace(p.text[last.end:]) == "" {
		p.unfinished = true
	}
}

func (p *parser) edited() string {
	var text strings.Builder
	done := 0
	for _, change := range p.edits {
		text.WriteString(p.text[done:change.start])
		text.WriteString(change.text)
		done = change.end
	}
	text.WriteString(p.text[done:])
	return text.String()
}

// thousands writes a number between a thousand and a million with its comma.
func thousands(n int) string { return fmt.Sprintf("%d,%03d", n/1000, n%1000) }
