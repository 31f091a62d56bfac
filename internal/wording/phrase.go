// Package wording is the English catalogue: every message that a person may read, with its id.
// Its translations are in catalogues, which `make generate` keeps in step. It decides nothing.
package wording

import "queuelab/internal/message"

// Phrase is a message: a sentence or a label, with gaps {1} to {9}. The zero Phrase is none.
type Phrase message.Key

func say(id, english string) Phrase {
	return Phrase(message.Define(message.Definition{ID: id, English: english}))
}

// With returns the phrase with its gaps filled.
func (p Phrase) With(fills ...message.Sentence) message.Sentence {
	return message.Key(p).With(fills...)
}

// Append adds the phrase with its gaps filled to the bytes of a sentence.
func (p Phrase) Append(sentence []byte, fills ...message.Sentence) []byte {
	return message.Key(p).Append(sentence, fills...)
}

// Plain returns the phrase in words, with its gaps filled.
func (p Phrase) Plain(locale message.Locale, fills ...message.Sentence) string {
	return p.With(fills...).Plain(locale)
}

// String returns the phrase in English, for logs and tests.
func (p Phrase) String() string { return p.Plain(message.English) }

// Plural is a message whose form depends on the number in its first gap.
type Plural struct {
	counted message.Key
	none    Phrase
}

func count(id, one, other string) Plural {
	return Plural{counted: message.Define(message.Definition{ID: id, English: one, EnglishPlural: other})}
}

// orNone gives 0 words of its own.
func (p Plural) orNone(english string) Plural {
	p.none = say(p.counted.ID()+"-none", english)
	return p
}

// Of returns the message for n, with any further gaps filled.
func (p Plural) Of(n int, fills ...message.Sentence) message.Sentence {
	var room [4]message.Sentence
	if fills = append(append(room[:0], Number(n)), fills...); n == 0 && p.none != 0 {
		return p.none.With(fills...)
	}
	return p.counted.With(fills...)
}
