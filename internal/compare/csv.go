package compare

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"queuelab/internal/message"
)

// WriteCSV writes the table. It holds none of a user's text, neither values nor names from their code:
// so no cell can be a formula, wherever a spreadsheet splits the line.
func (t *Table) WriteCSV(out io.Writer, locale message.Locale) error {
	// Programs read columns by position, so later measures come after the note.
	const firstMeasures = 6
	assemble := func(queue, name string, measure func(Measure) string, worstAndNote ...string) []string {
		record := []string{queue, name}
		for _, m := range Measures {
			record = append(record, measure(m))
		}
		return slices.Insert(record, 2+firstMeasures, worstAndNote...)
	}
	records := [][]string{assemble("queue", "name", func(m Measure) string { return m.Column }, "worst_steps", "worst_operation", "worst_kind", "note")}
	for _, row := range t.Rows {
		worst, kind := "", ""
		if row.WorstOp > 0 {
			worst, kind = strconv.Itoa(row.WorstOp), row.Ops[row.WorstOp-1].Kind.String()
		}
		figure := func(m Measure) string { return strconv.Itoa(m.Of(row.Costs)) }
		records = append(records, assemble(row.Lane.ID, row.Name.Plain(locale), figure, strconv.Itoa(row.WorstSteps), worst, kind, row.Note.Plain(locale)))
	}
	if locale != message.English { // without the mark, Excel reads the file in the system's old encoding
		records[0][0] = "\uFEFF" + records[0][0]
	}
	writer := csv.NewWriter(out)
	writer.UseCRLF = true
	return writer.WriteAll(records)
}
