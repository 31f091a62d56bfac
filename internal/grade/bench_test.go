//go:build unix

package grade_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"syscall"
	"testing"
	"time"

	"queuelab/internal/grade"
	"queuelab/internal/source"
)

// work is a test case as a student's submission.
type work struct{ name, text string }

// mixedWork returns the project's test cases that are one file: C, C++ and Java, right and wrong.
func mixedWork(b *testing.B) (all []work) {
	native, _ := filepath.Glob("../../testdata/cases/*")
	java, _ := filepath.Glob("../../testdata/java/*")
	for _, path := range append(native, java...) {
		saved, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		w := work{"queue" + filepath.Ext(path), string(saved)}
		if public := regexp.MustCompile(`public class (\w+)`).FindSubmatch(saved); public != nil {
			w.name = string(public[1]) + ".java"
		}
		if len(source.Split(w.text)) == 1 {
			all = append(all, w)
		}
	}
	return all
}

func compileTime(b *testing.B, w work) time.Duration {
	path := filepath.Join(b.TempDir(), w.name)
	if err := os.WriteFile(path, []byte(w.text), 0o600); err != nil {
		b.Fatal(err)
	}
	args := map[string][]string{".c": {"gcc", "-w", "-c"}, ".cpp": {"g++", "-w", "-c"}, ".java": {"javac"}}[filepath.Ext(path)]
	command := exec.Command(args[0], append(args[1:], path)...)
	command.Dir = filepath.Dir(path)
	if _ = command.Run(); command.ProcessState == nil { // some cases are meant not to compile
		b.Fatal(args[0], " is missing")
	}
	return command.ProcessState.UserTime() + command.ProcessState.SystemTime()
}

func cpuTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func liveBytes() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // the first only moves pooled sessions aside
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// gradeMany returns the CPU and the wall time of grading a Moodle zip, and the memory that its rows keep.
func gradeMany(b *testing.B, all []work, students int) (cpu, wall time.Duration, kept float64) {
	var files []string
	for i := range students {
		files = append(files, fmt.Sprintf("Student %d_%[1]d_assignsubmission_file/%s", i, all[i%len(all)].name), all[i%len(all)].text)
	}
	saved, before := zipOf(b, files...), liveBytes()
	startCPU, start := cpuTime(b), time.Now()
	submissions, err := submissionsIn(saved, grade.CommandBounds)
	class := classOf(b, submissions, err)
	cpu, wall, kept = cpuTime(b)-startCPU, time.Since(start), liveBytes()-before
	if runtime.KeepAlive(saved); len(class) != students {
		b.Fatalf("%d rows", len(class))
	}
	runtime.KeepAlive(class)
	return cpu, wall, kept
}

// BenchmarkClass holds 500 students against compiling their files, without sanitizers or linking, and 5,000 against 500.
// Each distinct file is compiled once, and counted as often as it is handed in.
func BenchmarkClass(b *testing.B) {
	const class, hall = 500, 5000
	all := mixedWork(b)
	var compiling time.Duration
	for i, w := range all {
		compiling += compileTime(b, w) * time.Duration((class-i+len(all)-1)/len(all))
	}
	for b.Loop() {
		cpu, wall, _ := gradeMany(b, all, class)
		_, hallWall, kept := gradeMany(b, all, hall)
		b.ReportMetric(cpu.Seconds(), "cpu-s/500")
		b.ReportMetric(compiling.Seconds(), "compile-s/500")
		b.ReportMetric(float64(cpu)/float64(compiling), "grade/compile")
		b.ReportMetric(float64(hallWall)/float64(wall), "5000/500")
		b.ReportMetric(kept/hall, "B/row")
	}
}
