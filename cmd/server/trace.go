package main

import (
	"context"
	"net/url"

	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/wording"
)

func printTrace(ctx context.Context, args []string, streams console) error {
	flags := newFlags(ctx, wording.UsageTrace.With(), streams)
	lanes := flags.String("lanes", "header,blank", flags.help(wording.FlagLanes))
	language := flags.String("language", "cpp", flags.help(wording.FlagLanguage))
	files, err := parseAnywhere(flags, args)
	if err != nil {
		return err
	}
	if len(files) != 1 {
		return mistake(wording.CommandOneScript)
	}
	link, err := scenario.ParseLink("lanes=" + url.QueryEscape(*lanes))
	if err != nil {
		return err
	}
	var known bool
	if link.Language, known = scenario.ParseLanguage(*language); !known {
		return problem.New(problem.Invalid, scenario.UnknownLanguage(*language))
	}
	var script scenario.Script
	text, err := readFile(ctx, files[0], streams, scenario.DecodeScript)
	if err == nil {
		script, err = scenario.ParseScript(text)
	}
	if found := problem.As(err); found != nil {
		complain(ctx, streams.err, files[0], found)
		return errReported(exitBadInput)
	}
	link.Ops = script.Ops
	show, err := playback.Open(ctx, playback.Draft{Link: link})
	if err != nil {
		return err
	}
	return show.WriteTrace(ctx, streams.out, script.Notes)
}
