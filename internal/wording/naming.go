package wording

import "queuelab/internal/message"

// Naming returns the phrase with its gaps filled by pieces of a program: names, types and expressions.
func (p Phrase) Naming(pieces ...string) message.Sentence {
	fills := make([]message.Sentence, len(pieces))
	for i, piece := range pieces {
		fills[i] = Piece(piece)
	}
	return p.With(fills...)
}

// Quoting is Naming for pieces that may be of any length.
func (p Phrase) Quoting(pieces ...string) message.Sentence {
	fills := make([]message.Sentence, len(pieces))
	for i, piece := range pieces {
		fills[i] = Excerpt(piece)
	}
	return p.With(fills...)
}

// Piece fills a gap with a piece of a program, which cannot then reorder the text round it.
func Piece(text string) message.Sentence { return message.Text(message.Visible(text)) }

// Excerpt is Piece, shortened if it would swamp a sentence.
func Excerpt(text string) message.Sentence {
	const longest = 80
	return Piece(message.Clip(text, longest))
}
