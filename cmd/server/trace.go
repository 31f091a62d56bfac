package main

import (
	"context"
	"errors"
	"net/url"

	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/source"
)

func printTrace(ctx context.Context, args []string, streams console) error {
	flags := newFlags("Usage: queuelab trace [-lanes IDS] [-language NAME] FILE|-\nPrints the trace of an operations script as JSON.\n", streams)
	lanes := flags.String("lanes", "header,blank", "one to six queue `IDS`, between commas")
	language := flags.String("language", "cpp", "the `NAME` of the queues' language: cpp or java")
	files, err := parseAnywhere(flags, args)
	if err != nil {
		return err
	}
	if len(files) != 1 {
		return errors.New("trace takes one script: a file, or - for standard input")
	}
	link, err := scenario.ParseLink("lanes=" + url.QueryEscape(*lanes))
	if err != nil {
		return err
	}
	var known bool
	if link.Language, known = scenario.ParseLanguage(*language); !known {
		return errors.New(scenario.UnknownLanguage(*language).String())
	}
	var script scenario.Script
	text, err := readFile(ctx, files[0], streams, source.DecodeExact)
	if err == nil {
		script, err = scenario.ParseScript(text)
	}
	if found := problem.As(err); found != nil {
		complain(streams.err, files[0], found)
		return errReported(exitBadInput)
	}
	link.Ops = script.Ops
	show, err := playback.Open(ctx, playback.Draft{Link: link})
	if err != nil {
		return err
	}
	return show.WriteTrace(ctx, streams.out, script.Notes)
}
