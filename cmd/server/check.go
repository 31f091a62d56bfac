package main

import (
	"context"
	"encoding/json"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/report"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

func checkFiles(ctx context.Context, args []string, streams console) error {
	flags := newFlags(ctx, wording.UsageCheck.With(), streams)
	asJSON := flags.Bool("json", false, flags.help(wording.FlagJSON))
	where, answers := siteFlag(flags, flags.help(wording.FlagCheckURL)), roleFlags(flags)
	paths, err := parseAnywhere(flags, args)
	if err != nil {
		return err
	}
	status, found, queues := exitOK, 0, 0
	encoder := json.NewEncoder(streams.out)
	encoder.SetEscapeHTML(false)
	for _, path := range paths {
		given := open(ctx, path, streams)
		given.Answers = strings.Join(*answers, ",")
		results, err := given.answers(ctx, where.For(flags.locale))
		if err != nil {
			return err
		}
		for _, answer := range results {
			if found, status = found+1, max(status, statusOf(answer)); answer.Error == nil || !answer.Error.NoQueue {
				queues++
			}
			if !*asJSON {
				printAnswer(ctx, streams.out, answer, where.Origin != "")
			} else if err := encoder.Encode(answer.In(flags.locale)); err != nil {
				return err
			}
		}
	}
	if found == 0 {
		return mistake(wording.CommandNeedsCode)
	} else if queues == 0 {
		status = exitBadInput
	}
	return errReported(status)
}

func roleFlags(flags flagSet) *[]string {
	var answers []string
	for _, role := range roles.Names() {
		flags.Func(role, flags.help(wording.FlagRole, message.Text(role)), func(name string) error {
			answers = append(answers, role+":"+name)
			return nil
		})
	}
	return &answers
}

func statusOf(answer report.Answer) int {
	switch {
	case answer.Error != nil && !answer.Error.NoQueue:
		return exitBadInput
	case answer.Error == nil && answer.Fault != nil:
		return exitFails
	}
	return exitOK
}
