package grade

import (
	"encoding/json"
	"encoding/xml"
	"io"
	"slices"

	"queuelab/internal/check"
	"queuelab/internal/message"
)

// WriteGradescope writes results.json, with a test for each student. If any is unread there is no score,
// which makes Gradescope ask for a person rather than record a zero.
func (c Class) WriteGradescope(out io.Writer, marking Marking) error {
	type test struct {
		Name     string   `json:"name"`
		Score    *float64 `json:"score,omitempty"`
		MaxScore float64  `json:"max_score"`
		Status   string   `json:"status,omitempty"`
		Output   string   `json:"output"`
		Format   string   `json:"output_format"`
	}
	var results struct {
		Score      *float64 `json:"score,omitempty"`
		Visibility string   `json:"visibility"`
		Tests      []test   `json:"tests"`
	}
	total := 0.0
	for _, row := range c {
		t := test{Name: message.Visible(row.Name), MaxScore: marking.Points, Output: row.Feedback().Plain(marking.Locale), Format: "text"}
		if mark, marked := marking.of(row); marked {
			t.Score, t.Status, total = &mark, map[string]string{check.OK: "passed", check.Fails: "failed"}[row.Verdict], total+mark
		}
		results.Tests = append(results.Tests, t)
	}
	if results.Visibility = "visible"; !slices.ContainsFunc(results.Tests, func(t test) bool { return t.Score == nil }) {
		results.Score = &total
	}
	return json.NewEncoder(out).Encode(results)
}

// WriteJUnit writes a test case for each student. An unread one is an error, which is neither a pass nor a failure.
func (c Class) WriteJUnit(out io.Writer, marking Marking) error {
	type remark struct {
		Type    string `xml:"type,attr,omitempty"`
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
	type testCase struct {
		Name    string  `xml:"name,attr"`
		Class   string  `xml:"classname,attr"`
		File    string  `xml:"file,attr,omitempty"`
		Line    int     `xml:"line,attr,omitempty"`
		Failure *remark `xml:"failure"`
		Error   *remark `xml:"error"`
	}
	var all struct {
		XMLName xml.Name `xml:"testsuites"`
		Suite   struct {
			Name     string     `xml:"name,attr"`
			Tests    int        `xml:"tests,attr"`
			Failures int        `xml:"failures,attr"`
			Errors   int        `xml:"errors,attr"`
			Cases    []testCase `xml:"testcase"`
		} `xml:"testsuite"`
	}
	s := &all.Suite
	s.Name, s.Tests, s.Failures, s.Errors = marking.Assignment, len(c), c.Count(check.Fails), c.Count(Unread)
	for _, row := range c {
		one := testCase{Name: row.Name, Class: marking.Assignment}
		switch row.Verdict {
		case Unread:
			one.Error = &remark{Type: Unread, Message: row.Reason.Plain(marking.Locale)}
		case check.Fails:
			one.File, one.Line, one.Failure = row.Fault.Mend.File, row.Fault.Mend.Line, &remark{string(row.Fault.Kind), row.Fault.Mend.Says.Plain(marking.Locale), row.Feedback().Plain(marking.Locale)}
		default:
			one.File = row.File
		}
		s.Cases = append(s.Cases, one)
	}
	text, err := xml.MarshalIndent(all, "", "  ")
	if err == nil {
		_, err = io.WriteString(out, xml.Header+string(text)+"\n")
	}
	return err
}
