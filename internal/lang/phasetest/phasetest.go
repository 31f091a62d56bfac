// Package phasetest runs a phase of the front end on a file of small sources. A line of dashes
// parts them, and a comment `// ### words` marks the line on which an error with those words is due.
package phasetest

import (
	"os"
	"strings"
	"testing"

	"queuelab/internal/problem"
	"queuelab/internal/wording/wordingtest"
)

// Run holds a phase to what each source in a file expects. One with no mark must be accepted,
// and each error must come out whole in Chinese too.
func Run(t *testing.T, path string, phase func(source string) error) {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	above := 0
	for source := range strings.SplitSeq(string(text), "---\n") {
		before, rest, marked := strings.Cut(source, "// ### ")
		words, _, _ := strings.Cut(rest, "\n")
		line, err := 1+strings.Count(before, "\n"), phase(source)
		switch found := problem.As(err); {
		case !marked && err != nil:
			t.Errorf("%s:%d: got %v", path, above+1, err)
		case marked && (found == nil || found.Line != line || !strings.Contains(found.Says.String(), words)):
			t.Errorf("%s:%d: got %v, want on its line %d: %s", path, above+line, err, line, words)
		case marked:
			wordingtest.WantChinese(t, found.Says, strings.Replace(source, "// ### "+words, "", 1))
		}
		above += 1 + strings.Count(source, "\n")
	}
}
