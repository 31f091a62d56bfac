package check_test

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"queuelab/internal/check"
	"queuelab/internal/review"
)

// BenchmarkCheckAgainstCompiler reports the time of a whole check, from the text on, over the time that
// g++ takes to compile the same file with AddressSanitizer, without linking. The goal is at most 0.1.
// Most of g++'s time goes on <iostream>, so the same queue is also tried without it.
func BenchmarkCheckAgainstCompiler(b *testing.B) {
	text, err := os.ReadFile("../../testdata/cases/hundred-lines.cpp")
	if err != nil {
		b.Fatal(err)
	}
	b.Run("iostream", func(b *testing.B) { checkAgainstCompiler(b, string(text)) })
	bare := strings.NewReplacer("<iostream>", "<cstdio>", "std::cin >> choice", `scanf("%d", &choice)`, "std::cin >> number", `scanf("%d", &number)`).Replace(string(text))
	bare = regexp.MustCompile(`std::cout << .*;`).ReplaceAllString(bare, `puts("");`)
	b.Run("cstdio", func(b *testing.B) { checkAgainstCompiler(b, bare) })
}

func checkAgainstCompiler(b *testing.B, source string) {
	path, object := filepath.Join(b.TempDir(), "queue.cpp"), filepath.Join(b.TempDir(), "queue.o")
	if err := os.WriteFile(path, []byte(source), 0o600); err != nil {
		b.Fatal(err)
	}
	var checking, compiling time.Duration
	for b.Loop() {
		start := time.Now()
		if report := mustCheck(b, source); report.Verdict != check.OK {
			b.Fatal(verdictOf(report))
		}
		checked := time.Now()
		if output, err := exec.Command("g++", "-fsanitize=address", "-c", path, "-o", object).CombinedOutput(); err != nil {
			b.Fatalf("g++: %v\n%s", err, output)
		}
		checking, compiling = checking+checked.Sub(start), compiling+time.Since(checked)
	}
	b.ReportMetric(checking.Seconds()*1000/float64(b.N), "check-ms")
	b.ReportMetric(compiling.Seconds()*1000/float64(b.N), "g++-ms")
	b.ReportMetric(float64(checking)/float64(compiling), "check/g++")
}

func TestACheckEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if report, err := review.Source(ctx, listingSource(t, "header"), ""); report != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, %v", report, err)
	}
}
