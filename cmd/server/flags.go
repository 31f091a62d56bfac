package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/peterbourgon/ff/v3"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// flagSet is a command's flags, with their help and their mistakes in its locale.
type flagSet struct {
	*flag.FlagSet
	locale message.Locale
}

func newFlags(ctx context.Context, usage message.Sentence, streams console) flagSet {
	flags := flagSet{flag.NewFlagSet("queuelab", flag.ContinueOnError), message.LocaleOf(ctx)}
	flags.SetOutput(streams.out)
	flags.Usage = func() {
		fmt.Fprintf(flags.Output(), "%s\n\n%s\n", usage.Plain(flags.locale), flags.help(wording.UsageFlags))
		flags.VisitAll(flags.printHelp)
	}
	flags.String(localeFlag, "", flags.help(wording.FlagLocale, wording.Any(localeTags()))) // askedLocale has read its value
	return flags
}

func (flags flagSet) help(phrase wording.Phrase, fills ...message.Sentence) string {
	return phrase.Plain(flags.locale, fills...)
}

// printHelp is flag.PrintDefaults for one flag, without its English.
func (flags flagSet) printHelp(one *flag.Flag) {
	valueName, help := flag.UnquoteUsage(one)
	if getter, hasValue := one.Value.(flag.Getter); hasValue && !slices.Contains([]string{"", "0", "false"}, one.DefValue) {
		usual := message.Text(one.DefValue)
		if _, isText := getter.Get().(string); isText {
			usual = wording.Quoted(one.DefValue)
		}
		help = flags.help(wording.UsageDefault, message.Text(help), usual)
	}
	fmt.Fprintf(flags.Output(), "  -%s\n    \t%s\n", strings.TrimSpace(one.Name+" "+valueName), help)
}

// parsed defines a flag whose value may be refused. Package flag keeps only an error's text, so that is put into words here.
func (flags flagSet) parsed(name, help string, parse func(string) error) {
	flags.Func(name, help, func(value string) error {
		if err := parse(value); err != nil {
			return errors.New(errorIn(flags.locale, err))
		}
		return nil
	})
}

// parseFlags prints the help only when it is asked for. A mistake gets one line, which the help would bury.
func parseFlags(flags flagSet, args []string) error {
	out := flags.Output()
	flags.SetOutput(io.Discard)
	err := flags.Parse(args)
	flags.SetOutput(out)
	if errors.Is(err, flag.ErrHelp) {
		flags.Usage()
		return err
	}
	if err == nil {
		return nil
	}
	var names []string
	flags.VisitAll(func(known *flag.Flag) { names = append(names, known.Name) })
	if unknown, found := strings.CutPrefix(err.Error(), "flag provided but not defined: -"); found {
		if nearest := problem.Nearest(unknown, names); nearest != "" {
			return problem.New(problem.Invalid, wording.CommandUnknownFlag.With(message.Text(unknown))+" "+wording.DidYouMean.With(message.Text("-"+nearest)))
		}
	}
	return mistake(wording.FlagsSeeHelp, recognise(err.Error()))
}

// parseAnywhere parses flags that may also follow the arguments, and returns the arguments.
func parseAnywhere(flags flagSet, args []string) ([]string, error) {
	var rest []string
	for {
		if err := parseFlags(flags, args); err != nil {
			return nil, err
		}
		if flags.NArg() == 0 {
			return rest, nil
		}
		rest, args = append(rest, flags.Arg(0)), flags.Args()[1:]
	}
}

// fillFromEnvironment gives each flag that is still unset the value of its QUEUELAB_ variable.
func fillFromEnvironment(flags flagSet, args []string) error {
	if err := ff.Parse(flags.FlagSet, args, ff.WithEnvVarPrefix("QUEUELAB")); err != nil {
		return problem.New(problem.Invalid, recognise(err.Error()))
	}
	return nil
}

// libraryComplaints are the messages whose English is that of packages flag and ff. Their errors have no types to tell them by.
var libraryComplaints = []wording.Phrase{
	wording.FlagsNotDefined, wording.FlagsNeedsValue, wording.FlagsBadSyntax, wording.FlagsBadValue,
	wording.FlagsBadBoolean, wording.FlagsBadVariable, wording.FlagsUnparsed, wording.FlagsOutOfRange,
}

// recognise returns a library's complaint as a message, or as it is if it is none that we know.
func recognise(complaint string) message.Sentence {
	const gap, causeGap = "\ufffc", 3
	for _, phrase := range libraryComplaints {
		pattern := strings.ReplaceAll(regexp.QuoteMeta(phrase.Plain(message.English, gap, gap, gap)), gap, "(.*?)")
		if found := regexp.MustCompile("^" + pattern + "$").FindStringSubmatch(complaint); found != nil {
			fills := wording.Names(found[1:])
			if len(fills) == causeGap {
				fills[causeGap-1] = recognise(found[causeGap])
			}
			return phrase.With(fills...)
		}
	}
	return message.Text(complaint)
}
