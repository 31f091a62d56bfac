//go:build unix

package check_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"syscall"
	"testing"
	"time"

	"queuelab/internal/check"
)

// BenchmarkCheckAgainstCompiler reports the CPU time of a whole check, from the text on and with its garbage
// collected, over that which gcc takes to compile the same file with AddressSanitizer, without linking.
// For Java it is javac. The goal is at most 0.1, and for Java 0.02. A small C file is the hardest case: most of g++'s time goes on <iostream>.
func BenchmarkCheckAgainstCompiler(b *testing.B) {
	for name, compiler := range map[string]string{"every-operation.c": "gcc", "hundred-lines.cpp": "g++"} {
		b.Run(name, func(b *testing.B) {
			checkAgainstCompiler(b, "../../testdata/cases/"+name, compiler, "-fsanitize=address", "-c", "-o")
		})
	}
	for _, name := range []string{"generic-with-iterator.java", "grows-and-unwraps.java"} {
		b.Run(name, func(b *testing.B) { checkAgainstCompiler(b, "../../testdata/java/"+name, "javac", "-d") })
	}
}

func cpuTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// The last of the flags takes the place for the output.
func checkAgainstCompiler(b *testing.B, path, compiler string, flags ...string) {
	const checksARound = 50
	text, err := os.ReadFile(path)
	if err != nil {
		b.Fatal(err)
	}
	if public := regexp.MustCompile(`public class (\w+)`).FindSubmatch(text); public != nil { // javac wants the file named for it
		path = filepath.Join(b.TempDir(), string(public[1])+".java")
		if err := os.WriteFile(path, text, 0o600); err != nil {
			b.Fatal(err)
		}
	}
	var checking, compiling time.Duration
	for b.Loop() {
		start := cpuTime(b)
		for range checksARound {
			if report := mustCheck(b, string(text)); report.Verdict != check.OK {
				b.Fatal(verdictOf(report))
			}
		}
		checking += (cpuTime(b) - start) / checksARound
		command := exec.Command(compiler, slices.Concat(flags, []string{filepath.Join(b.TempDir(), "out"), path})...)
		if output, err := command.CombinedOutput(); err != nil {
			b.Fatalf("%s: %v\n%s", compiler, err, output)
		}
		compiling += command.ProcessState.UserTime() + command.ProcessState.SystemTime()
	}
	b.ReportMetric(checking.Seconds()*1000/float64(b.N), "check-ms")
	b.ReportMetric(compiling.Seconds()*1000/float64(b.N), "compile-ms")
	b.ReportMetric(float64(checking)/float64(compiling), "check/compile")
}
