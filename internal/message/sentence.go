// Package message keeps what is to be said apart from the language that it is said in.
// The English is in package wording, and the other languages in its catalogues.
package message

import "strings"

// Sentence is something for a person to read that is not yet in words. It is a string so that it can be joined,
// compared and cached whoever will read it. Between stretches of literal text it holds messages, each as
//
//	opens KEY [nextFill Sentence]... closes
//
// and marks round the names that are code. All marks are control characters, which Text keeps out of what a user typed.
type Sentence string

const codeStart, codeEnd, opens, nextFill, closes = '\x02', '\x03', '\x04', '\x05', '\x06'

func isMark(char rune) bool { return char >= codeStart && char <= closes }

// Text is a sentence that is the same in every language: a name, a number, or what a user typed.
func Text(text string) Sentence {
	for i := range len(text) {
		if isMark(rune(text[i])) {
			return Sentence(strings.Map(showMark, text))
		}
	}
	return Sentence(text)
}

func showMark(char rune) rune {
	if isMark(char) {
		return controlPictures + char
	}
	return char
}

// Code marks a name or an expression as code, shortened if it would swamp a sentence.
func Code(text string) Sentence {
	const longest = 80
	return Sentence(string(codeStart) + Visible(Clip(text, longest)) + string(codeEnd))
}

// Join puts a separator between sentences.
func Join(sentences []Sentence, separator Sentence) Sentence {
	var joined strings.Builder
	for i, sentence := range sentences {
		if i > 0 {
			joined.WriteString(string(separator))
		}
		joined.WriteString(string(sentence))
	}
	return Sentence(joined.String())
}

const usualBytes = 384

// Plain returns the sentence in words.
func (s Sentence) Plain(locale Locale) string {
	return string(s.AppendPlain(make([]byte, 0, usualBytes), locale))
}

// AppendPlain adds the sentence's words to text.
func (s Sentence) AppendPlain(text []byte, locale Locale) []byte {
	return speaker{locale.table(), asPlain}.append(text, s)
}

// HTML returns the sentence in words, escaped, with its code in code elements.
func (s Sentence) HTML(locale Locale) string {
	return string(s.AppendHTML(make([]byte, 0, usualBytes), locale))
}

// AppendHTML adds the sentence's HTML to text. That has no double quote, backslash or control character, so JSON can hold it as it is.
func (s Sentence) AppendHTML(text []byte, locale Locale) []byte {
	return speaker{locale.table(), asHTML}.append(text, s)
}

// In returns the sentence fixed in one language, for a value that is about to be encoded.
func (s Sentence) In(locale Locale) Sentence {
	return Sentence(speaker{locale.table(), asMarked}.append(make([]byte, 0, usualBytes), s))
}

// AllIn is In for a list. It never returns nil, which JSON would write as null.
func AllIn(sentences []Sentence, locale Locale) []Sentence {
	fixed := make([]Sentence, len(sentences))
	for i, sentence := range sentences {
		fixed[i] = sentence.In(locale)
	}
	return fixed
}

// String returns the sentence in English, for logs and tests.
func (s Sentence) String() string { return s.Plain(English) }

// MarshalText gives English, unless the sentence has been through In.
func (s Sentence) MarshalText() ([]byte, error) { return s.AppendPlain(nil, English), nil }
