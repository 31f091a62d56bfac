package main

import (
	"context"
	"math"
	"os"
	"path/filepath"
	"strings"

	"queuelab/internal/lang"
	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/report"
	"queuelab/internal/review"
	"queuelab/internal/site"
	"queuelab/internal/source"
)

// homework is one argument of the check command, opened.
type homework struct {
	review.Request
	path   string
	folder string // that the set's names are within
	root   *os.Root
	err    error
}

// open finds the files of a folder or a zip, or those beside a file.
func open(ctx context.Context, path string, streams console) homework {
	h := homework{Request: review.Request{Set: &source.Set{}, File: review.Everything}, path: path, folder: path}
	if info, err := os.Stat(path); err == nil && info.IsDir() && path != "-" {
		if h.root, err = os.OpenRoot(path); err != nil {
			h.err = source.Unreadable(err)
			return h
		}
		h.Set.AddFolder(h.root, math.MaxInt, lang.IsCode)
		return h
	}
	saved, err := readBytes(ctx, path, streams)
	if info, _ := os.Stat(path); info != nil && strings.EqualFold(filepath.Ext(path), ".zip") && info.Size() <= limits.CommandZipBytes {
		if whole, failure := os.ReadFile(path); failure == nil {
			saved, err = whole, nil
		}
	}
	if h.err = err; err == nil && source.IsZip(saved) {
		h.err = h.Set.AddZip(saved, limits.CommandZipBytes, lang.IsCode)
	} else if err == nil {
		h.openFile(saved)
	}
	return h
}

func (h *homework) openFile(saved []byte) {
	name := filepath.Base(h.path)
	if h.File, h.folder = 0, filepath.Dir(h.path); h.path == "-" {
		name = ""
	}
	h.Set.Add(name, func() ([]byte, error) { return saved, nil })
	if name == "" {
		return
	}
	const foldersDeep = 1 // enough for include/, and short of searching a whole home folder
	if h.root, _ = os.OpenRoot(h.folder); h.root != nil {
		h.Set.AddFolder(h.root, foldersDeep, func(other string) bool { return other != name && lang.IsCode(other) })
	}
}

// answers checks the homework, and names its files as the user would from where they are.
func (h homework) answers(ctx context.Context, where site.Site) (answers []report.Answer, err error) {
	if h.root != nil {
		defer h.root.Close()
	}
	if h.err != nil && problem.As(h.err) == nil {
		return nil, h.err
	} else if h.err != nil {
		return []report.Answer{report.Of(ctx, where, review.Outcome{File: source.CleanName(h.path), Err: h.err})}, nil
	}
	outcomes, err := h.Run(ctx)
	for _, outcome := range outcomes {
		answer := report.Of(ctx, where, outcome)
		answer.Rename(h.fullName)
		answers = append(answers, answer)
	}
	return answers, err
}

func (h homework) fullName(name string) string {
	if h.File == 0 && name == h.Set.Names[0] {
		return h.path
	}
	return filepath.Join(h.folder, filepath.FromSlash(name))
}
