package grade_test

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"queuelab/internal/export"
	"queuelab/internal/grade"
)

const hostile = `=cmd|"<img src=x onerror=alert(1)>'&` + "\x1b[2J"

var marking = grade.Marking{Assignment: "Lab 3", Points: 10, FailShare: 0.25}

func moodleClass(t *testing.T) grade.Class {
	return graded(t, "A_1_assignsubmission_file/q.cpp", sound, hostile+"_2_assignsubmission_file/<b>.cpp", strings.Replace(stale, "delete p;", "delete p; // </code><script>", 1), "C_3_assignsubmission_file/x.pdf", "")
}

func recordsOf(t *testing.T, text string, comma rune) [][]string {
	reader := csv.NewReader(strings.NewReader(strings.TrimPrefix(text, "\ufeff")))
	reader.Comma = comma
	records, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return records
}

func TestMoodlesWorksheetIsFilledAndOtherwiseKept(t *testing.T) {
	const given = "\ufeffIdentifier,\"Full name\",Status,Grade,\"Maximum Grade\",\"Last modified (grade)\",\"Feedback comments\"\r\n" +
		"\"Participant 1\",A,Submitted,,20.00,-,\r\n\"Participant 3\",C,Submitted,7.00,20.00,-,\r\n\"Participant 13\",D,None,,20.00,-,kept\r\n"
	for _, comma := range ",;" {
		sheet, err := grade.ReadWorksheet([]byte(strings.ReplaceAll(given, ",", string(comma))))
		if err != nil {
			t.Fatal(err)
		}
		var out strings.Builder
		left, err := sheet.Fill(&out, moodleClass(t), marking)
		records := recordsOf(t, out.String(), comma)
		if err != nil || len(left) != 1 || left[0].ID != "2" || records[1][3] != "20" || records[1][5] != "-" {
			t.Errorf("left %v, %v: %q", left, err, records)
		}
		if records[2][3] != "7.00" || !strings.HasPrefix(records[2][6], "Not marked") || !slices.Equal(records[3], []string{"Participant 13", "D", "None", "", "20.00", "-", "kept"}) {
			t.Errorf("got %q", records[2:])
		}
	}
	if _, err := grade.ReadWorksheet([]byte("sep=;\nIdentifier;Grade;Maximum Grade\nParticipant 1;;12,5\nParticipant 2;;n/a\n \n")); err == nil || !strings.HasPrefix(err.Error(), "line 3: The maximum grade “n/a”") {
		t.Errorf("with no maximum: %v", err)
	}
	if _, err := grade.ReadWorksheet([]byte("Identificador,Nota\n")); err == nil || !strings.Contains(err.Error(), "Identifier") {
		t.Errorf("in another language: %v", err)
	}
}

func TestAnUnreadRowIsNeverAZero(t *testing.T) {
	class := graded(t, "a_1_7_q.cpp", sound, "b_2_8_q.cpp", stale, "c_3_9_q.pdf", "")
	var canvas, results, junit strings.Builder
	if err := errors.Join(class.WriteCSV(&canvas, marking), class.WriteGradescope(&results, marking), class.WriteJUnit(&junit, grade.Marking{Assignment: "lab"})); err != nil {
		t.Fatal(err)
	}
	if want := "\ufeffStudent,ID,Section,Lab 3\nPoints Possible,,,10\na,1,,10\nb,2,,2.5\nc,3,,\n"; canvas.String() != want {
		t.Errorf("Canvas: %q", canvas.String())
	}
	var scored struct {
		Score *float64
		Tests []struct{ Score *float64 }
	}
	if err := json.Unmarshal([]byte(results.String()), &scored); err != nil || scored.Score != nil || *scored.Tests[1].Score != 2.5 || scored.Tests[2].Score != nil {
		t.Errorf("Gradescope: %s", results.String())
	}
	if !strings.Contains(junit.String(), `tests="3" failures="1" errors="1"`) || !strings.Contains(junit.String(), `file="q.cpp" line="17"`) {
		t.Errorf("JUnit: %s", junit.String())
	}
}

func TestNamesAndCodeStayText(t *testing.T) {
	class := moodleClass(t)
	var sheet, junit, page strings.Builder
	if err := errors.Join(class.WriteCSV(&sheet, marking), class.WriteJUnit(&junit, grade.Marking{Assignment: hostile}), export.ClassReport(class).Render(t.Context(), &page), export.Feedback(class[0]).Render(t.Context(), &page)); err != nil {
		t.Fatal(err)
	}
	if record := recordsOf(t, sheet.String(), ',')[1]; !strings.HasPrefix(record[1], "'=cmd") || !strings.Contains(record[3], "&lt;b&gt;.cpp") {
		t.Errorf("CSV: %q", record)
	}
	var suites struct {
		Cases []struct {
			Name string `xml:"name,attr"`
		} `xml:"testsuite>testcase"`
	}
	if err := xml.Unmarshal([]byte(junit.String()), &suites); err != nil || suites.Cases[0].Name != class[0].Name {
		t.Errorf("XML: %v, %+v", err, suites)
	}
	document, err := html.Parse(strings.NewReader(page.String()))
	if err != nil || !strings.Contains(page.String(), "&lt;script&gt;") || strings.Contains(page.String(), "\x1b") {
		t.Fatal("the page lacks the line to mend, or holds an escape: ", err)
	}
	for node := range document.Descendants() {
		if node.Type == html.ElementNode && (node.Data == "img" || node.Data == "script") {
			t.Errorf("HTML has a %s", node.Data)
		}
	}
}
