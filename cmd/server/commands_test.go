package main

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	faultyFile  = "../../testdata/cases/stale-rear.c"
	correctFile = "../../internal/queue/listings/blank.cpp"
	twoEnqueues = `struct N { int v; N* next; } *a, *b;
void alpha(int v) { N* n = new N{v, 0}; if (a) b->next = n; else a = n; b = n; }
void beta(int v) { N* n = new N{v, 0}; if (b) b->next = n; else a = n; b = n; }
int dequeue() { N* n = a; int v = n->v; a = n->next; delete n; return v; }`
)

// command runs queuelab, and returns its status with what it wrote to standard output and to standard error.
func command(t *testing.T, input string, args ...string) (status int, out, complaints string) {
	t.Helper()
	var stdout, stderr strings.Builder
	status = run(t.Context(), args, console{strings.NewReader(input), &stdout, &stderr})
	return status, stdout.String(), stderr.String()
}

func TestCommands(t *testing.T) {
	for _, c := range []struct {
		args, input    string
		status         int
		out, complaint string
	}{
		{"trace -", "enq 1\r\nenq 2\r\ndeq", 0, `"queue":["2"]`, ""},
		{"trace - -lanes lazy", "\xff\xfee\x00n\x00q\x00 \x001\x00", 0, `"ops":["enqueue 1"],"notes":[],"lanes":[{"variant":"lazy"`, ""},
		{"trace -", "enqueue 1\nenqeue 2", 2, "", "-:2:1: error: "},
		{"trace -", "enqueue 1..999999999", 2, "", "2,000"},
		{"trace -lanes lasy -", "", 2, "", "Did you mean lazy?"},
		{"trace -language java -", "enq 1", 0, `"code":"R.next = p;"`, ""},
		{"trace -language go -", "enq 1", 2, "", "cpp and java"},
		{"export -format svg ops=enqueue+1,dequeue&language=java", "", 0, "garbage", ""},
		{"trace missing.txt", "", 2, "", "missing.txt: error: This file cannot be read"},
		{"trace", "", 2, "", "one script"},
		{"export -format svg https://example.edu/q/?ops=enqueue+41&at=1", "", 0, "Q = (41)", ""},
		{"export -format html https://example.edu/q/embed?ops=dequeue", "", 0, `href="https://example.edu/q/?ops=dequeue`, ""},
		{"export -format html -", "ops=dequeue\n", 0, "Made with queuelab", ""},
		{"export -format html https://example.edu/q/#ops=dequeue", "", 0, `href="https://example.edu/q/?ops=dequeue`, ""},
		{"export -", "https://example.edu/q/\n", 0, "Q = ()", ""},
		{"export script.txt", "", 2, "", "not a link"},
		{"export -format pdf ops=", "", 2, "", "neither svg nor html"},
		{"export ops=enqueue+1&at=5", "", 2, "", "operation 5"},
		{"check " + correctFile, "", 0, correctFile + ": ok: Tried", ""},
		{"check " + faultyFile, "", 1, faultyFile + ":13: error: use-after-free: ", ""},
		{"check -base-url https://example.edu/q " + faultyFile, "", 1, "https://example.edu/q/?ops=enqueue+1,dequeue,enqueue+2&", ""},
		{"check missing.c " + faultyFile, "", 2, "use-after-free", ""},
		{"check -", twoEnqueues, 2, "answer with -enqueue NAME, one of: alpha, beta", ""},
		{"check -enqueue alpha -", twoEnqueues, 0, "enqueue = alpha", ""},
		{"check -enqueue beta -", twoEnqueues, 1, "-:3: error: use-after-free", ""},
		{"check " + faultyFile, "", 1, faultyFile + ":21: note: to mend: delete frees n1", ""},
		{"check ../../testdata/homework/split-header/till.h", "", 1, "split-header/till.c:8: error: use-after-free", ""},
		{"check ../../testdata/homework/split-class", "", 0, "note: files: ../../testdata/homework/split-class/Mailbox.cpp, ", ""},
		{"check ../../testdata/cases/setup-inside-menu.cpp", "", 0, "note: untried: menu\n", ""},
		{"check ../../testdata/cases/seventeen-elements.cpp", "", 1, "fails: enqueue 1..17, dequeue\n", ""},
		{"check -", "int main() {}", 2, "-: note: No function here", ""},
		{"chek x.c", "", 2, "", "Did you mean check?"},
	} {
		status, out, complaint := command(t, c.input, strings.Fields(c.args)...)
		if status != c.status || !holdsOnly(out, c.out) || !holdsOnly(complaint, c.complaint) {
			t.Errorf("queuelab %s: status %d, output %.300q, complaint %q", c.args, status, out, complaint)
		}
	}
}

// holdsOnly reports whether text has a part, or is empty as the part is.
func holdsOnly(text, part string) bool {
	return strings.Contains(text, part) && (part != "" || text == "")
}

func TestAFolderOfHomeworkGivesOneLineOfJSONAFile(t *testing.T) {
	folder := t.TempDir()
	for name, from := range map[string]string{"1/queue.C": faultyFile, "2/my queue.cpp": correctFile, "3/queue.c": "../../go.mod", "3/notes.txt": faultyFile} {
		source, err := os.ReadFile(from)
		path := filepath.Join(folder, name)
		if err != nil || os.MkdirAll(filepath.Dir(path), 0o700) != nil || os.WriteFile(path, source, 0o600) != nil {
			t.Fatalf("cannot copy %s: %v", from, err)
		}
	}
	status, out, _ := command(t, "", "check", "-json", folder)
	var got []string
	for line := range strings.Lines(out) {
		var result struct {
			File, Verdict string
			Error         *struct{ Says string }
		}
		if err := json.Unmarshal([]byte(line), &result); err != nil || (result.Verdict == "") == (result.Error == nil) {
			t.Fatalf("%v in %s", err, line)
		}
		got = append(got, filepath.Base(result.File)+"="+result.Verdict)
	}
	if want := "queue.C=fails my queue.cpp=ok queue.c="; status != 2 || strings.Join(got, " ") != want {
		t.Errorf("status %d with %q, want 2 with %s", status, got, want)
	}
}

func TestAnInterruptEndsTheWaitForInput(t *testing.T) {
	for _, name := range []string{"check", "trace", "export"} {
		ctx, interrupt := context.WithCancel(t.Context())
		terminal, keyboard := io.Pipe()
		go func() {
			_, _ = io.WriteString(keyboard, "still typing")
			interrupt()
		}()
		if status := run(ctx, []string{name, "-"}, console{terminal, io.Discard, io.Discard}); status != exitInterrupted {
			t.Errorf("%s: status %d", name, status)
		}
		keyboard.Close()
	}
}
