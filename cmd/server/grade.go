package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"

	"golang.org/x/term"

	"queuelab/internal/export"
	"queuelab/internal/grade"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

func gradeClass(ctx context.Context, args []string, streams console) error {
	flags := newFlags(ctx, wording.UsageGrade.With(), streams)
	book := &gradebook{streams: streams, marking: grade.Marking{Locale: flags.locale}}
	flags.StringVar(&book.format, "format", "text", flags.help(wording.FlagGradeFormat, wording.List(wording.Names(gradeFormats))))
	flags.StringVar(&book.worksheetPath, "worksheet", "", flags.help(wording.FlagWorksheet))
	flags.StringVar(&book.feedbackFolder, "feedback", "", flags.help(wording.FlagFeedback))
	flags.StringVar(&book.marking.Assignment, "assignment", "Queue", flags.help(wording.FlagAssignment))
	flags.Float64Var(&book.marking.Points, "points", 100, flags.help(wording.FlagPoints))
	flags.Float64Var(&book.marking.FailShare, "fail-share", 0, flags.help(wording.FlagFailShare))
	single := flags.Bool("single", false, flags.help(wording.FlagSingle))
	where := siteFlag(flags, flags.help(wording.FlagGradeURL))
	paths, err := parseAnywhere(flags, args)
	if err == nil && len(paths) != 1 {
		err = mistake(wording.CommandOneDownload)
	}
	if err != nil {
		return err
	} else if err := book.prepare(); err != nil {
		return err
	}
	download, opened, err := openDownload(paths[0])
	if err != nil {
		return mistakeIn(source.CleanName(paths[0]), err)
	}
	defer opened.Close()
	all, err := download.Submissions()
	if *single || book.format == "gradescope" && (err != nil || all[0].Layout == grade.Folders) {
		whole, _ := filepath.Abs(paths[0]) // only for its name
		all = []*grade.Submission{download.Whole(filepath.Base(whole))}
	} else if err != nil {
		return mistakeIn(source.CleanName(paths[0]), err)
	}
	grader := grade.Grader{Site: where.For(flags.locale)}
	if book.format == "html" || book.feedbackFolder != "" {
		grader.Draw = export.AtFault
	}
	shown := newProgress(streams.err, flags.locale, len(all))
	err = grader.Each(ctx, all, runtime.GOMAXPROCS(0), func(row grade.Row) error {
		shown.clear()
		defer shown.advance()
		return book.add(ctx, row)
	})
	if shown.clear(); err != nil {
		return err
	}
	return book.finish(ctx)
}

func openDownload(path string) (*grade.Download, io.Closer, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, nil, source.Unreadable(err)
	case info.IsDir():
		root, err := os.OpenRoot(path)
		if err != nil {
			return nil, nil, source.Unreadable(err)
		}
		download, err := grade.OpenFolder(root, grade.CommandBounds)
		return download, root, err
	case !info.Mode().IsRegular():
		return nil, nil, problem.New(problem.Invalid, wording.GradeNotAZip.With())
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, source.Unreadable(err)
	}
	download, err := grade.OpenZip(file, info.Size(), grade.CommandBounds)
	return download, file, err
}

// progress is one line that rewrites itself on a terminal, and nothing anywhere else.
type progress struct {
	terminal    io.Writer
	locale      message.Locale
	done, total int
}

func newProgress(out io.Writer, locale message.Locale, total int) *progress {
	if file, isFile := out.(*os.File); !isFile || !term.IsTerminal(int(file.Fd())) {
		out = io.Discard
	}
	p := &progress{out, locale, -1, total}
	p.advance()
	return p
}

func (p *progress) advance() {
	p.done++
	fmt.Fprint(p.terminal, wording.GradeProgress.Plain(p.locale, wording.Number(p.done), wording.Number(p.total)))
}

func (p *progress) clear() { fmt.Fprint(p.terminal, "\r\x1b[K") }
