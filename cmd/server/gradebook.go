package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"queuelab/internal/check"
	"queuelab/internal/export"
	"queuelab/internal/grade"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

var gradeFormats = []string{"text", "json", "html", "csv", "gradescope", "junit"}

// gradebook writes rows in a format. Text and JSON go out as they come, and the others once the class is whole.
type gradebook struct {
	streams                               console
	format, worksheetPath, feedbackFolder string
	marking                               grade.Marking

	worksheet *grade.Worksheet
	class     grade.Class
	counts    map[string]int
	pages     map[string]bool
}

// prepare finds what is wrong with the flags before any work is done.
func (b *gradebook) prepare() error {
	b.counts, b.pages = map[string]int{}, map[string]bool{}
	switch m := b.marking; {
	case !slices.Contains(gradeFormats, b.format):
		return problem.Unknown(wording.UnknownFormat, b.format, gradeFormats)
	case !(m.Points > 0 && m.Points < 1e9 && m.FailShare >= 0 && m.FailShare <= 1):
		return mistake(wording.CommandBadMarks)
	case b.worksheetPath != "" && b.format != "csv":
		return mistake(wording.CommandWorksheetFormat)
	case b.worksheetPath != "":
		saved, err := os.ReadFile(b.worksheetPath)
		if err != nil {
			return mistakeIn(b.worksheetPath, source.Unreadable(err))
		} else if b.worksheet, err = grade.ReadWorksheet(saved); err != nil {
			return mistakeIn(b.worksheetPath, err)
		}
	}
	if b.feedbackFolder != "" {
		return os.MkdirAll(b.feedbackFolder, 0o750)
	}
	return nil
}

func (b *gradebook) add(ctx context.Context, row grade.Row) (err error) {
	switch b.counts[row.Verdict]++; b.format {
	case "text":
		_, err = fmt.Fprintln(b.streams.out, message.Visible(lineOf(row, b.marking.Locale)))
	case "json":
		encoder := json.NewEncoder(b.streams.out)
		encoder.SetEscapeHTML(false)
		err = encoder.Encode(row.In(b.marking.Locale))
	default:
		b.class = append(b.class, row)
	}
	if err != nil || b.feedbackFolder == "" {
		return err
	}
	page, err := os.Create(filepath.Join(b.feedbackFolder, b.pageName(row.Student)))
	if err != nil {
		return err
	}
	return errors.Join(export.Feedback(row).Render(ctx, page), page.Close())
}

func lineOf(row grade.Row, locale message.Locale) string {
	line := fmt.Sprintf("%-6s %s: ", row.Verdict, row.Name)
	switch row.Verdict {
	case grade.Unread:
		return line + row.Reason.Plain(locale)
	case check.Fails:
		return line + position(row.Fault.Mend.File, row.Fault.Mend.Line, 0) + ": " + wording.CommandMendOn.Plain(locale, row.Fault.Mend.Says, row.Scenario())
	}
	return line + row.File
}

// pageName makes a file's name of a student's, which may hold anything, and which two may share.
func (b *gradebook) pageName(student grade.Student) string {
	const longest = 60
	words := strings.FieldsFunc(message.Clip(student.Name, longest)+" "+message.Clip(strings.TrimPrefix(student.ID, student.Name), longest), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	})
	stem := strings.Join(append([]string{"feedback"}, words...), "-")
	stem = strings.ToValidUTF8(stem[:min(len(stem), 3*longest)], "")
	name := stem
	for n := 2; b.pages[strings.ToLower(name)]; n++ {
		name = fmt.Sprint(stem, "-", n)
	}
	b.pages[strings.ToLower(name)] = true
	return name + ".html"
}

func (b *gradebook) finish(ctx context.Context) (err error) {
	out := bufio.NewWriter(b.streams.out)
	var left grade.Class
	switch {
	case b.format == "html":
		err = export.ClassReport(b.class).Render(ctx, out)
	case b.worksheet != nil:
		left, err = b.worksheet.Fill(out, b.class, b.marking)
	case b.format == "csv":
		err = b.class.WriteCSV(out, b.marking)
	case b.format == "gradescope":
		err = b.class.WriteGradescope(out, b.marking)
	case b.format == "junit":
		err = b.class.WriteJUnit(out, b.marking)
	}
	err = errors.Join(err, out.Flush())
	for _, row := range left {
		printLine(ctx, b.streams.err, wording.GradeNotInWorksheet.With(message.Text(message.Visible(row.Name))))
	}
	ok, fails, unread, n := b.counts[check.OK], b.counts[check.Fails], b.counts[grade.Unread], wording.Number
	printLine(ctx, b.streams.err, wording.GradeTotals.With(n(ok+fails+unread), n(ok), n(fails), n(unread)))
	return err
}
