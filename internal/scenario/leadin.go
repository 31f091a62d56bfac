package scenario

import (
	"strings"
	"unicode"
)

// leadIn counts the tokens, from that many ahead, that only lead up to an operation's name.
//
// lead-in = { bullet } [ number ] { "and" | "then" } [ [ type ] variable "=" ]
func (p *parser) leadIn(ahead int) int {
	if p.peek(ahead).namesOp() && !p.peek(ahead+1).is("=") {
		return 0
	}
	const mostInARow = 3 // bounded, since each value in a list may ask
	at := ahead
	atLineStart := p.peek(ahead-1).kind == lineEnd
	for at-ahead < mostInARow && isBulletWord(p.peek(at)) && p.peek(at+1).kind == word {
		at++
	}
	at += p.listNumber(at, atLineStart)
	for _, joiner := range [...]string{"and", "then"} {
		if p.peek(at).is(joiner) && p.peek(at+1).kind == word {
			at++
		}
	}
	for names := 1; names <= 2 && p.peek(at+names-1).kind == word; names++ {
		if p.peek(at+names).is("=") && p.nameAt(at+names+1) {
			return at + names + 1 - ahead
		}
	}
	return at - ahead
}

// listNumber counts the tokens of a list item's label: 1. or 2) or (c) or Step 4: or ⑤.
func (p *parser) listNumber(ahead int, atLineStart bool) int {
	at := ahead
	if p.peek(at).is("step") || p.peek(at).kind == opening {
		at++
	}
	number := p.peek(at)
	label := strings.TrimRight(number.text, ".:．：")
	if number.kind != word || !isListLabel(label) {
		return 0
	}
	at++
	marked := label != number.text
	if after := p.peek(at); after.kind == closing || (atLineStart && after.text == "、") {
		marked = true
		at++
	}
	switch {
	case marked && unicode.IsLetter(firstRune(p.peek(at).text)),
		atLineStart && label != number.text && p.peek(at).isValue(),
		atLineStart && p.nameAt(at): // a bare number, as in a listing with line numbers
		return at - ahead
	}
	return 0
}

func isListLabel(label string) bool {
	isLone := len(label) == 1 && isLetter(rune(label[0]))
	return isLone || (label != "" &&
		(strings.TrimFunc(label, unicode.IsNumber) == "" || strings.Trim(label, "ivx") == ""))
}

func isBullet(r rune) bool {
	const wordBullet = '\uf0b7' // the Symbol font's, as Word pastes it
	return r == wordBullet || strings.ContainsRune("-*+>•◦▪▫■□●○‣⁃·・–—→➢►", r)
}

func isBulletWord(t token) bool {
	return t.kind == word && strings.TrimLeftFunc(t.text, isBullet) == ""
}
