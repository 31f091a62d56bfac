// Package jvmtest compiles the project's own Java with a JDK and runs it, so that tests can hold the
// interpreter to the real thing. Only tests import it: the product needs no JVM.
package jvmtest

import (
	"cmp"
	_ "embed" // for the oracle's source
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/source"
)

//go:embed Oracle.java
var oracleSource string

// OK is the answer to a job in which nothing went wrong.
const OK = "ok"

// Oracle does jobs, as Oracle.java describes them.
type Oracle struct {
	t      testing.TB
	folder string
}

// New builds the oracle.
func New(t testing.TB) Oracle {
	t.Helper()
	o := Oracle{t, t.TempDir()}
	o.write(filepath.Join(o.folder, "Oracle.java"), oracleSource)
	if output, err := exec.Command("javac", "-J-XX:TieredStopAtLevel=1", "-d", o.folder, filepath.Join(o.folder, "Oracle.java")).CombinedOutput(); err != nil {
		t.Fatalf("a JDK of 17 or later is needed; run scripts/need.sh jdk: %v\n%s", err, output)
	}
	return o
}

func (o Oracle) write(path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		o.t.Fatal(err)
	}
}

// Program is the folder of a source's files.
type Program string

var publicClass = regexp.MustCompile(`(?m)^public (?:\w+ )*?class (\w+)`)

// Save writes a source, which may be a bundle, as javac wants it.
func (o Oracle) Save(text string) Program {
	folder := o.t.TempDir()
	for _, file := range source.Split(text) {
		name := "Subject"
		if public := publicClass.FindStringSubmatch(file.Text); public != nil {
			name = public[1]
		}
		o.write(filepath.Join(folder, filepath.Base(cmp.Or(file.Name, name+".java"))), file.Text)
	}
	return Program(folder)
}

// Job is one line for the oracle.
type Job string

// Compile answers OK, or the first error. A program's other jobs come after it.
func (p Program) Compile() Job { return Job("compile\t" + p) }

// Print answers what a class's run prints, with \n for each line end.
func (p Program) Print(class string) Job { return Job(fmt.Sprintf("print\t%s\t%s", p, class)) }

// Run answers OK, or a fault's kind and more words. Its letters are nativetest's.
func (p Program) Run(calls, letters string) Job {
	return Job(fmt.Sprintf("run\t%s\t%s\t%s", p, calls, letters))
}

// Calls tells the oracle which method plays each role of a queue. One that is full at some length has that for its room.
func Calls(q *queue.Queue, room int) string {
	state := q.Choices[roles.State].Chosen
	if packaged := regexp.MustCompile(`(?m)^package ([\w.]+);`).FindStringSubmatch(q.Source); packaged != nil {
		state = packaged[1] + "." + state
	}
	calls := fmt.Sprintf("state:%s,capacity:%d", state, q.GivenCapacity)
	for r := roles.Setup; r < roles.Count; r++ {
		if f := q.Roles[r].Function; f != nil && f.Name != q.Choices[roles.State].Chosen {
			calls += "," + r.String() + ":" + f.Name
		}
	}
	if room > 0 {
		calls += fmt.Sprintf(",room:%d", room)
	}
	return calls
}

// Do returns an answer for each job. It starts a JVM again whenever a subject has ended one.
func (o Oracle) Do(jobs ...Job) (answers []string) {
	o.t.Helper()
	for len(answers) < len(jobs) {
		var lines, log strings.Builder
		for _, job := range jobs[len(answers):] {
			fmt.Fprintln(&lines, job)
		}
		file := filepath.Join(o.t.TempDir(), "jobs")
		o.write(file, lines.String())
		command := exec.Command("java", "-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", o.folder, "Oracle", file)
		command.Stderr = &log
		output, _ := command.Output() // a subject may exit with any status
		if len(output) == 0 || strings.Contains(string(output), "@broken") {
			o.t.Fatalf("the oracle broke after %d of %d jobs: %s%s", len(answers), len(jobs), output, log.String())
		}
		answers = append(answers, strings.Split(strings.TrimSuffix(string(output), "\n"), "\n")...)
	}
	return answers
}
