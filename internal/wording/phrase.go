// Package wording holds every sentence that is said about a run, so that a
// translation has one place to work in. It decides nothing.
package wording

import (
	"strconv"
	"strings"

	"queuelab/internal/trace"
)

// Phrase is a sentence or part of one, with gaps {1} to {9} that a translation may reorder.
type Phrase string

// Append adds the phrase to text with its gaps filled.
func (p Phrase) Append(text []byte, fills ...trace.Sentence) []byte {
	rest := string(p)
	for {
		gap := strings.IndexByte(rest, '{')
		if gap < 0 {
			return append(text, rest...)
		}
		text = append(append(text, rest[:gap]...), fills[rest[gap+1]-'1']...)
		rest = rest[gap+len("{1}"):]
	}
}

// With returns the phrase with its gaps filled.
func (p Phrase) With(fills ...trace.Sentence) trace.Sentence {
	if len(fills) == 0 {
		return trace.Sentence(p)
	}
	var room [192]byte
	return trace.Sentence(p.Append(room[:0], fills...))
}

// Number fills a gap with a number.
func Number(n int) trace.Sentence { return trace.Sentence(strconv.Itoa(n)) }

// Node fills a gap with a node's name.
func Node(node trace.NodeID) trace.Sentence { return trace.Sentence(node.String()) }

// Typed fills a gap with a user's text. Anything but a number is quoted.
func Typed(text string) trace.Sentence {
	if isNumeral(text) {
		return trace.Sentence(text)
	}
	return trace.Sentence("“" + trace.Visible(trace.Clip(text, 64)) + "”")
}

func isNumeral(text string) bool {
	for _, char := range []byte(text) {
		if (char < '0' || char > '9') && char != '-' && char != '.' {
			return false
		}
	}
	return text != ""
}

// Plural is a counted phrase for none, one and more.
type Plural [3]Phrase

// Of returns the form for n.
func (p Plural) Of(n int) trace.Sentence { return p[min(n, len(p)-1)].With(Number(n)) }

// Together joins names as in "F, R and p", and names only the first few of many.
func Together(names []trace.Sentence) trace.Sentence {
	const most = 4
	if len(names) > most {
		names = append(names[:most-1:most-1], Phrase("{1} more").With(Number(len(names)-most+1)))
	}
	return All(names)
}

// All joins names as Together does, however many there are.
func All(names []trace.Sentence) trace.Sentence {
	joined := names[0]
	for i, name := range names[1:] {
		if i == len(names)-2 {
			joined += " and " + name
		} else {
			joined += ", " + name
		}
	}
	return joined
}
