package main

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"queuelab/internal/limits/limitstest"
)

func classFolder(t *testing.T) string {
	folder, sound := t.TempDir(), limitstest.Queue("", "")
	for student, text := range map[string]string{"one": sound, "One": strings.Replace(sound, "delete p;", "", 1), "two\x1b[2J": "%PDF-"} {
		if err := errors.Join(os.MkdirAll(filepath.Join(folder, student), 0o700), os.WriteFile(filepath.Join(folder, student, "queue.cpp"), []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func runGrade(t *testing.T, args ...string) (status int, out, said string) {
	var printed, errs strings.Builder
	status = run(t.Context(), append([]string{"grade"}, args...), console{strings.NewReader(""), &printed, &errs})
	return status, printed.String(), errs.String()
}

func TestGradeWritesARowAndAPageForEachStudent(t *testing.T) {
	pages := filepath.Join(t.TempDir(), "pages")
	status, out, said := runGrade(t, classFolder(t), "-format", "json", "-feedback", pages, "-base-url", "https://example.org/q")
	var verdicts []string
	for line := range strings.Lines(out) {
		var row struct{ Student, Verdict, Link string }
		if err := json.Unmarshal([]byte(line), &row); err != nil || (row.Verdict == "fails") != strings.HasPrefix(row.Link, "https://example.org/q/?") {
			t.Errorf("%s: %v", line, err)
		}
		verdicts = append(verdicts, row.Student[:3]+" "+row.Verdict)
	}
	if got := strings.Join(verdicts, ", "); status != exitOK || got != "One fails, one ok, two unread" || !strings.HasPrefix(said, "Students: 3.") {
		t.Errorf("exit %d, %s, %q", status, got, said)
	}
	written, _ := os.ReadDir(pages)
	if page, _ := os.ReadFile(filepath.Join(pages, "feedback-One.html")); len(written) != 3 || !strings.Contains(string(page), "<svg") {
		t.Errorf("%d pages, the first without its picture", len(written))
	}
}

func TestGradeKeepsEscapesOffTheTerminal(t *testing.T) {
	if _, out, said := runGrade(t, classFolder(t)); strings.Count(out, "\n") != 3 || strings.Contains(out+said, "\x1b") {
		t.Errorf("%q %q", out, said)
	}
}

func TestAnAutogradersFolderIsOneStudents(t *testing.T) {
	if _, out, _ := runGrade(t, "-format", "gradescope", "-points", "5", filepath.Join(classFolder(t), "one")); !strings.HasPrefix(out, `{"score":5,`) {
		t.Error(out)
	}
}

func TestGradeNamesWhatIsWrong(t *testing.T) {
	folder := classFolder(t)
	for want, args := range map[string][]string{
		"Did you mean junit?": {"-format", "junti", folder}, "one zip or one folder": {}, "cannot be opened": {filepath.Join(folder, "one", "queue.cpp")},
		"no student's work": {t.TempDir()}, "from 0 to 1": {"-fail-share", "50", folder}, "goes with -format csv": {"-worksheet", "grades.csv", folder},
	} {
		if status, out, said := runGrade(t, args...); status != exitBadInput || out != "" || !strings.Contains(said, want) {
			t.Errorf("%v: exit %d, %q", args, status, said)
		}
	}
}
