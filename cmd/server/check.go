package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"strings"

	"queuelab/internal/report"
	"queuelab/internal/roles"
)

const checkUsage = `Usage: queuelab check [flags] FILE|FOLDER|ZIP|-…
Finds each C, C++ or Java queue, with the files that it needs, and reports the shortest sequence of operations that breaks it.
Exits 0 if all are ok, 1 if a queue fails, and 2 if one could not be read or none was found.
`

func checkFiles(ctx context.Context, args []string, streams console) error {
	flags := newFlags(checkUsage, streams)
	asJSON := flags.Bool("json", false, "print one JSON object for each queue, or file without one, each on its own line")
	where, answers := siteFlag(flags, "the playground's `URL`, to make whole links of failing scenarios"), roleFlags(flags)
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
		results, err := given.answers(ctx, *where)
		if err != nil {
			return err
		}
		for _, answer := range results {
			if found, status = found+1, max(status, statusOf(answer)); answer.Error == nil || !answer.Error.NoQueue {
				queues++
			}
			if !*asJSON {
				printAnswer(streams.out, answer, where.Origin != "")
			} else if err := encoder.Encode(answer); err != nil {
				return err
			}
		}
	}
	if found == 0 {
		return errors.New("check needs a C, C++ or Java file, or a folder that has some")
	} else if queues == 0 {
		status = exitBadInput
	}
	return errReported(status)
}

func roleFlags(flags *flag.FlagSet) *[]string {
	var answers []string
	for _, role := range roles.Names() {
		flags.Func(role, "the `NAME` of the queue's "+role+", where it cannot be told; empty for none", func(name string) error {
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
