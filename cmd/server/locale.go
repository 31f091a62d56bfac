package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

const localeFlag, localeVariable = "locale", "QUEUELAB_LOCALE"

// askedLocale looks ahead for -locale, since the other flags' help and their mistakes are said in it.
// LANG is not read: a script that parses the output must get the same on every machine.
func askedLocale(args []string) (message.Locale, error) {
	asked := os.Getenv(localeVariable)
	for i, arg := range args {
		name, value, joined := strings.Cut(arg, "=")
		switch {
		case name != "-"+localeFlag && name != "--"+localeFlag:
		case joined:
			asked = value
		case i+1 < len(args):
			asked = args[i+1]
		}
	}
	locale, known := wording.FindLocale(asked)
	if !known && asked != "" {
		return locale, mistake(wording.CommandUnknownLocale, wording.Quoted(asked), wording.All(localeTags()))
	}
	return locale, nil
}

func localeTags() (tags []message.Sentence) {
	for _, locale := range wording.Locales() {
		tags = append(tags, message.Text(locale.Tag()))
	}
	return tags
}

// printLine writes a sentence in the command's locale.
func printLine(ctx context.Context, out io.Writer, says message.Sentence) {
	fmt.Fprintln(out, says.Plain(message.LocaleOf(ctx)))
}

// mistake is an error in how the command was called.
func mistake(phrase wording.Phrase, fills ...message.Sentence) error {
	return problem.New(problem.Invalid, phrase.With(fills...))
}

// mistakeIn names the file or the flag that an error is about.
func mistakeIn(name string, err error) error {
	says := message.Text(err.Error())
	if found := problem.As(err); found != nil {
		says = found.Sentence()
	}
	return mistake(wording.CommandAbout, message.Text(name), says)
}

// errorIn puts an error into words. What the system said stays as it said it.
func errorIn(locale message.Locale, err error) string {
	if found := problem.As(err); found != nil {
		return found.Sentence().Plain(locale)
	}
	return err.Error()
}
