package templates

import (
	"context"

	"github.com/a-h/templ"

	"queuelab/internal/message"
	"queuelab/internal/wording"
)

// say returns a phrase in the reader's words.
func say(ctx context.Context, phrase wording.Phrase, fills ...message.Sentence) string {
	return words(ctx, phrase.With(fills...))
}

// words returns a sentence in the reader's words.
func words(ctx context.Context, sentence message.Sentence) string {
	return sentence.Plain(message.LocaleOf(ctx))
}

// marked is words with the code in code elements.
func marked(ctx context.Context, sentence message.Sentence) templ.Component {
	return templ.Raw(sentence.HTML(message.LocaleOf(ctx)))
}
