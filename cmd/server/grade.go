package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"golang.org/x/term"

	"queuelab/internal/export"
	"queuelab/internal/grade"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

const gradeUsage = `Usage: queuelab grade [flags] ZIP|FOLDER
Checks a class's homework, as Moodle, Canvas, Blackboard or Gradescope gave it, or in a folder for each student.
Each student gets one row: ok, fails, or unread, which is for a person to look at.
Exits 0 once every row is written, whatever the verdicts, and 2 if the download cannot be read.
`

func gradeClass(ctx context.Context, args []string, streams console) error {
	flags := newFlags(gradeUsage, streams)
	book := &gradebook{streams: streams}
	flags.StringVar(&book.format, "format", "text", "one of "+strings.Join(gradeFormats, ", "))
	flags.StringVar(&book.worksheetPath, "worksheet", "", "for csv, Moodle's grading worksheet `FILE` to fill in")
	flags.StringVar(&book.feedbackFolder, "feedback", "", "also write a page for each student into this `FOLDER`")
	flags.StringVar(&book.marking.Assignment, "assignment", "Queue", "the `NAME` of Canvas's column, or of the JUnit suite")
	flags.Float64Var(&book.marking.Points, "points", 100, "the mark for ok, where no worksheet gives it")
	flags.Float64Var(&book.marking.FailShare, "fail-share", 0, "the part of that mark, from 0 to 1, that a failing queue gets")
	single := flags.Bool("single", false, "take it all as one student's work, as in an autograder or in CI")
	where := siteFlag(flags, "the playground's `URL`, to link each failure to its scenario")
	paths, err := parseAnywhere(flags, args)
	if err == nil && len(paths) != 1 {
		err = errors.New("grade takes one zip or one folder")
	}
	if err != nil {
		return err
	} else if err := book.prepare(); err != nil {
		return err
	}
	download, opened, err := openDownload(paths[0])
	if err != nil {
		return fmt.Errorf("%s: %w", source.CleanName(paths[0]), err)
	}
	defer opened.Close()
	all, err := download.Submissions()
	if *single || book.format == "gradescope" && (err != nil || all[0].Layout == grade.Folders) {
		whole, _ := filepath.Abs(paths[0]) // only for its name
		all = []*grade.Submission{download.Whole(filepath.Base(whole))}
	} else if err != nil {
		return fmt.Errorf("%s: %w", source.CleanName(paths[0]), err)
	}
	grader := grade.Grader{Site: *where}
	if book.format == "html" || book.feedbackFolder != "" {
		grader.Draw = export.AtFault
	}
	shown := newProgress(streams.err, len(all))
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
		return nil, nil, problem.Newf(problem.Invalid, "%s", wording.GradeNotAZip)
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
	done, total int
}

func newProgress(out io.Writer, total int) *progress {
	if file, isFile := out.(*os.File); !isFile || !term.IsTerminal(int(file.Fd())) {
		out = io.Discard
	}
	p := &progress{out, -1, total}
	p.advance()
	return p
}

func (p *progress) advance() {
	p.done++
	fmt.Fprint(p.terminal, wording.GradeProgress.With(wording.Number(p.done), wording.Number(p.total)).String())
}

func (p *progress) clear() { fmt.Fprint(p.terminal, "\r\x1b[K") }
