package grade

import (
	"cmp"
	"encoding/csv"
	"html"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/check"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// Marking says what verdicts are worth, and in which locale they are explained.
type Marking struct {
	Assignment string
	// Points is the full mark, and FailShare the part of it that a failing queue gets.
	Points, FailShare float64
	Locale            message.Locale
}

// of returns a row's mark. An unread one has none.
func (m Marking) of(row Row) (mark float64, marked bool) {
	if row.Verdict == check.Fails {
		return m.Points * m.FailShare, true
	}
	return m.Points, row.Verdict == check.OK
}

func (m Marking) cell(row Row) string {
	if mark, marked := m.of(row); marked {
		return decimal(mark)
	}
	return ""
}

func decimal(n float64) string { return strconv.FormatFloat(math.Round(n*100)/100, 'f', -1, 64) }

// asText keeps a spreadsheet from taking a cell for a formula. Moodle writes - for nothing.
func asText(cell string) string {
	if start := strings.TrimLeft(cell, " \t\r\n"); len(start) > 1 && strings.ContainsRune("=+-@", rune(start[0])) {
		return "'" + cell
	}
	return cell
}

func writeCSV(out io.Writer, records [][]string, comma rune) error {
	for _, record := range records {
		for i, cell := range record {
			record[i] = asText(cell)
		}
	}
	if _, err := io.WriteString(out, "\ufeff"); err != nil { // or Excel reads names in its own code page
		return err
	}
	writer := csv.NewWriter(out)
	writer.Comma = comma
	return writer.WriteAll(records)
}

// The columns of Moodle's grading worksheet.
const identifierColumn, gradeColumn, maximumColumn, feedbackColumn = "Identifier", "Grade", "Maximum Grade", "Feedback comments"

// WriteCSV writes Moodle's columns for a download of Moodle's, and for any other Canvas's import.
func (c Class) WriteCSV(out io.Writer, marking Marking) error {
	if slices.ContainsFunc(c, func(row Row) bool { return row.Layout == Moodle }) {
		records := [][]string{{identifierColumn, "Full name", gradeColumn, feedbackColumn}}
		for _, row := range c {
			records = append(records, []string{"Participant " + row.ID, row.Name, marking.cell(row), html.EscapeString(row.Feedback().Plain(marking.Locale))})
		}
		return writeCSV(out, records, ',')
	}
	records := [][]string{{"Student", "ID", "Section", marking.Assignment}, {"Points Possible", "", "", decimal(marking.Points)}}
	for _, row := range c {
		records = append(records, []string{row.Name, row.ID, "", marking.cell(row)})
	}
	return writeCSV(out, records, ',')
}

// Worksheet is Moodle's grading worksheet.
type Worksheet struct {
	records [][]string
	comma   rune
}

// notRecords matches Excel's first line that names the separator, and a line of spaces.
var notRecords = regexp.MustCompile(`\Asep=.\n|(?m:^ +$)`)

// ReadWorksheet takes a worksheet as Moodle gave it, or as a spreadsheet saved it again.
func ReadWorksheet(saved []byte) (*Worksheet, error) {
	text, err := source.Decode(saved)
	if err != nil {
		return nil, err
	}
	text = notRecords.ReplaceAllString(text, "")
	w := &Worksheet{comma: ','}
	if first, _, _ := strings.Cut(text, "\n"); !strings.Contains(first, ",") && strings.ContainsAny(first, ";\t") {
		w.comma = rune(first[strings.IndexAny(first, ";\t")])
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = w.comma
	if w.records, err = reader.ReadAll(); err != nil || len(w.records) == 0 {
		return nil, refusal(problem.Invalid, wording.GradeWorksheetBroken, message.Text(cmp.Or(err, io.EOF).Error()))
	}
	for _, name := range []string{identifierColumn, gradeColumn} {
		if w.column(name) < 0 {
			return nil, refusal(problem.Invalid, wording.GradeWorksheetLacks, wording.Typed(name))
		}
	}
	for line, record := range w.records[1:] {
		if _, known := w.maximum(record, 1); !known && record[w.column(identifierColumn)] != "" {
			return nil, refusal(problem.Invalid, wording.GradeBadMaximum, wording.Typed(record[w.column(maximumColumn)])).At(line+2, 0)
		}
	}
	return w, nil
}

// maximum returns a record's full mark, or the usual one if the worksheet has no column for it.
func (w *Worksheet) maximum(record []string, usual float64) (most float64, known bool) {
	at := w.column(maximumColumn)
	if at < 0 {
		return usual, true
	}
	most, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(record[at]), ",", ".", 1), 64)
	return most, err == nil && most > 0 && !math.IsInf(most, 0)
}

func (w *Worksheet) column(name string) int {
	return slices.IndexFunc(w.records[0], func(heading string) bool { return strings.EqualFold(strings.TrimSpace(heading), name) })
}

// Fill writes the worksheet with the class's marks and feedback. An unread row keeps the grade that it had.
// It returns the rows that the worksheet has no place for.
func (w *Worksheet) Fill(out io.Writer, c Class, marking Marking) (left Class, err error) {
	places := map[string][]string{}
	for _, record := range w.records[1:] {
		identifier := strings.TrimSpace(record[w.column(identifierColumn)])
		places[identifier[len(strings.TrimRight(identifier, "0123456789")):]] = record
	}
	for _, row := range c {
		record, own := places[row.ID], marking
		if record == nil || row.ID == "" {
			left = append(left, row)
			continue
		}
		own.Points, _ = w.maximum(record, marking.Points)
		record[w.column(gradeColumn)] = cmp.Or(own.cell(row), record[w.column(gradeColumn)])
		if at := w.column(feedbackColumn); at >= 0 {
			record[at] = html.EscapeString(row.Feedback().Plain(marking.Locale)) // Moodle shows this column as HTML
		}
	}
	return left, writeCSV(out, w.records, w.comma)
}
