// Package problem is the one error type for what a user can mend.
// Any other error is a bug of ours.
package problem

import (
	"errors"

	"queuelab/internal/message"
	"queuelab/internal/wording"
)

// Kind sorts problems by what the user can do about them.
type Kind uint8

// The kinds of problem.
const (
	Invalid     Kind = iota // the input has a mistake
	TooLarge                // the input is past a limit
	Unsupported             // the input may be right, but we cannot read it
	NotFound                // there is no such thing
	Busy                    // the same request may work later
	WrongMethod             // the address takes another kind of request
)

// Error says what is wrong in words for a beginner, and where.
type Error struct {
	Kind Kind             `json:"-"`
	Says message.Sentence `json:"says"`
	// Line and Column count from 1, columns in characters. Zero means no position.
	Line   int `json:"line,omitempty"`
	Column int `json:"column,omitempty"`
	// Fix is the whole input as it was probably meant, where that can be told.
	Fix string `json:"fix,omitempty"`
	// File is set when the source has several files. Line is then a line of that one.
	File string `json:"file,omitempty"`
	// Sure is set for a mistake in a source that no gap in our knowledge of the language could explain.
	Sure bool `json:"-"`
	// Lane counts from 1 and is set when the problem is in that lane's source.
	Lane int `json:"lane,omitempty"`
}

// New returns a problem with no position.
func New(kind Kind, says message.Sentence) *Error { return &Error{Kind: kind, Says: says} }

// At sets the position and returns e.
func (e *Error) At(line, column int) *Error {
	e.Line, e.Column = line, column
	return e
}

// In returns a copy that is fixed in one language, to be encoded.
func (e *Error) In(locale message.Locale) *Error {
	if e == nil {
		return nil
	}
	fixed := *e
	fixed.Says = e.Says.In(locale)
	return &fixed
}

// Sentence says what is wrong, after where.
func (e *Error) Sentence() message.Sentence {
	switch {
	case e.Line == 0:
		return e.Says
	case e.Column == 0:
		return wording.ProblemInLine.With(wording.Number(e.Line), e.Says)
	}
	return wording.ProblemInColumn.With(wording.Number(e.Line), wording.Number(e.Column), e.Says)
}

func (e *Error) Error() string { return e.Sentence().String() }

// As returns the problem in err's chain, or nil.
func As(err error) *Error {
	found, _ := errors.AsType[*Error](err)
	return found
}
