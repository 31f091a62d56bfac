package compare

import (
	"encoding/csv"
	"io"
	"strconv"
)

// WriteCSV writes the table. It holds none of a user's text, neither values nor names from their code:
// so no cell can be a formula, wherever a spreadsheet splits the line.
func (t *Table) WriteCSV(out io.Writer) error {
	header := []string{"queue", "name"}
	for _, measure := range Measures {
		header = append(header, measure.Column)
	}
	records := [][]string{append(header, "worst_steps", "worst_operation", "worst_kind", "note")}
	for _, row := range t.Rows {
		record := []string{row.Lane.ID, row.Name}
		for _, measure := range Measures {
			record = append(record, strconv.Itoa(measure.Of(row.Costs)))
		}
		worst, kind := "", ""
		if row.WorstOp > 0 {
			worst, kind = strconv.Itoa(row.WorstOp), t.Ops[row.WorstOp-1].Kind.String()
		}
		records = append(records, append(record, strconv.Itoa(row.WorstSteps), worst, kind, row.Note.Plain()))
	}
	writer := csv.NewWriter(out)
	writer.UseCRLF = true
	return writer.WriteAll(records)
}
