package templates

import (
	"context"
	"io"
	"strconv"
	"strings"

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

// keyed is marked for a phrase whose backticks mark the keys of a keyboard.
func keyed(ctx context.Context, phrase wording.Phrase) templ.Component {
	return templ.Raw(strings.ReplaceAll(phrase.With().HTML(message.LocaleOf(ctx)), "code>", "kbd>"))
}

// around is a phrase with elements in its gaps, such as links.
func around(phrase wording.Phrase, elements ...templ.Component) templ.Component {
	const gap = "\uE000" // for private use, so in no message
	fills := make([]message.Sentence, len(elements))
	for i := range fills {
		fills[i] = gap + wording.Number(i) + gap
	}
	return templ.ComponentFunc(func(ctx context.Context, out io.Writer) error {
		var parts []templ.Component
		for i, piece := range strings.Split(phrase.With(fills...).HTML(message.LocaleOf(ctx)), gap) {
			if element, err := strconv.Atoi(piece); i%2 == 1 && err == nil {
				parts = append(parts, elements[element])
			} else {
				parts = append(parts, templ.Raw(piece))
			}
		}
		return templ.Join(parts...).Render(ctx, out)
	})
}

// abridged is a label of which a narrow place shows only a part. The rest is still read out.
func abridged(ctx context.Context, whole, part wording.Phrase) templ.Component {
	rest := func(text string) string {
		if text == "" {
			return ""
		}
		return `<span class="rest">` + templ.EscapeString(text) + "</span>"
	}
	before, after, found := strings.Cut(say(ctx, whole), say(ctx, part))
	if !found {
		return marked(ctx, whole.With())
	}
	return templ.Raw(rest(before) + templ.EscapeString(say(ctx, part)) + rest(after))
}
