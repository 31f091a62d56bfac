package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"queuelab/internal/problem"
	"queuelab/internal/report"
	"queuelab/internal/roles"
	"queuelab/internal/site"
	"queuelab/internal/source"
)

const checkUsage = `Usage: queuelab check [flags] FILE|FOLDER|-…
Tries every short sequence of operations on each C or C++ queue, and reports the shortest that fails.
Exits 0 if all are ok, 1 if a queue fails, and 2 if a file could not be read as a queue.
`

// outcome is what came of one file: a report or a problem.
type outcome struct {
	File string `json:"file"`
	*report.Report
	Error *outcomeError `json:"error,omitempty"`
}

type outcomeError struct {
	*problem.Error
	Choices []roles.Choice `json:"choices,omitempty"`
}

func checkFiles(ctx context.Context, args []string, streams console) error {
	flags := newFlags(checkUsage, streams)
	asJSON := flags.Bool("json", false, "print one JSON object a file, each on its own line")
	where, roles := siteFlag(flags, "the playground's `URL`, to make whole links of failing scenarios"), roleFlags(flags)
	paths, err := parseAnywhere(flags, args)
	if err != nil {
		return err
	}
	files, err := sourceFiles(paths)
	if err != nil {
		return err
	}
	status := exitOK
	for _, name := range files {
		result, err := checkFile(ctx, name, *where, strings.Join(*roles, ","), streams)
		if err != nil {
			return err
		}
		if status = max(status, result.status()); !*asJSON {
			result.print(streams.out, where.Origin != "")
			continue
		}
		encoder := json.NewEncoder(streams.out)
		encoder.SetEscapeHTML(false)
		if err := encoder.Encode(result); err != nil {
			return err
		}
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

// sourceFiles replaces each folder by the C and C++ files under it.
func sourceFiles(paths []string) ([]string, error) {
	endings := []string{".c", ".cc", ".cpp", ".cxx", ".h", ".hh", ".hpp"}
	var files []string
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		err := filepath.WalkDir(path, func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") && slices.Contains(endings, strings.ToLower(filepath.Ext(name))) {
				files = append(files, name)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	if len(files) == 0 {
		return nil, errors.New("check needs a C or C++ file, or a folder that has some")
	}
	return files, nil
}

func checkFile(ctx context.Context, name string, where site.Site, answers string, streams console) (outcome, error) {
	result := outcome{File: name}
	source, err := readFile(name, streams, source.Decode)
	if err == nil {
		result.Report, err = report.Check(ctx, where, source, answers)
	}
	found := problem.As(err)
	if found == nil {
		return result, err
	}
	result.Error = &outcomeError{Error: found}
	if ambiguity, asked := errors.AsType[*roles.Ambiguity](err); asked {
		result.Error.Choices = ambiguity.Choices
	}
	return result, nil
}

func (o outcome) status() int {
	switch {
	case o.Error != nil:
		return exitBadInput
	case o.Fault != nil:
		return exitFails
	}
	return exitOK
}

func (o outcome) print(out io.Writer, withLink bool) {
	if o.Error != nil {
		complain(out, o.File, o.Error.Error)
		for _, choice := range o.Error.Choices {
			if choice.Asked {
				fmt.Fprintf(out, "%s: note: answer with -%s NAME, one of: %s\n", o.File, choice.Role, strings.Join(choice.Candidates, ", "))
			}
		}
		return
	}
	if o.Fault == nil {
		fmt.Fprintf(out, "%s: ok: %s\n", o.File, o.Tried)
	} else {
		at := position(o.File, o.Fault.Line, 0)
		fmt.Fprintf(out, "%s: error: %s: %s\n", at, o.Fault.Kind, o.Fault.Says)
		fmt.Fprintf(out, "%s: note: the shortest scenario that fails: %s\n", at, cmp.Or(strings.Join(o.Ops, ", "), "the set-up alone"))
		if withLink {
			fmt.Fprintf(out, "%s: note: step through it at %s\n", at, o.Walk)
		}
	}
	for _, warning := range o.Found.Warnings {
		fmt.Fprintf(out, "%s: warning: %s\n", position(o.File, warning.Line, 0), warning.Says.Plain())
	}
	var chosen []string
	for _, choice := range o.Choices {
		if choice.Chosen != "" {
			chosen = append(chosen, choice.Role+" = "+choice.Chosen)
		}
	}
	fmt.Fprintf(out, "%s: note: %s\n", o.File, strings.Join(chosen, "; "))
}
