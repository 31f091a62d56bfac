package scenario

import (
	"slices"
	"strings"
	"testing"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
)

// brief writes operations with no help from the formatter: +5 enqueues, ^5 pushes, - dequeues.
func brief(ops []trace.Op) string {
	signs := [...]string{"+", "-", "-!", "^", "front", "empty", "destroy", "size", "display", "clear", "copy", "assign", "self"}
	words := make([]string, len(ops))
	for i, op := range ops {
		words[i] = signs[op.Kind] + op.Value
	}
	return strings.Join(words, "|")
}

var goodScripts = map[string][]string{
	"": {"", " \n\n", ",;", "# nothing", "\ufeff// nothing\r\n"},
	"+a|size|display|clear|copy|assign|self": {
		"enqueue a, size, display, clear, copy(), assign(), self_assign()", "q.push(a); q.length(); print(q); q.clear()\ncopy\nassign\nselfAssign",
	},
	// As the first release read them.
	"+a|+copy|+assign": {"enqueue a, copy, assign"},
	"+size|+clear":     {"enqueue size clear"},
	"+5": {
		"enqueue 5", "enq 5", "enqueue(5)", "ENQUEUE(Q, 5)", "q.enqueue(5);", "push_back 5", "add 5", "offer 5",
		"push 5", "push back 5", "q->push(5)", "enqueue(&line, 5);", "enqueue(line, 5)", "Enqueue(5, Q)",
		"myQueue.addLast( 5 )", "enqueue: 5", `enqueue "5"`, "enqueue '5'", "enqueue “5”", `enqueue "5”`,
		"enqueue\u00a05", "\ufeffenqueue\u30005\u200b", "ｅｎｑｕｅｕｅ（5）；", "enqueue 5 # five", "enqueue 5//five",
		"enqueue /* five */ 5", "enqueue(5).", `Enqueue "5".`, "```cpp\nq.enqueue(5);\n```", "- `enqueue 5`",
	},
	"-": {
		"dequeue", "deq", "dequeue()", "DEQUEUE(Q)", "pop", "pop_front", "pop front", "poll", "remove", "dequeue Q",
		"Dequeue.", "int x = q.dequeue();", "first = dequeue(&q, &x)", "x=q.pop()", "dequeue x1",
	},
	"-!":    {"dequeue!", "DEQ!", "dequeue!()", "dequeue()!", "dequeue！", "dequeue !"},
	"^5":    {"push_front 5", "push front 5", "pushFront(5)", "push-front 5"},
	"front": {"front", "peek", "first", "q.front()"},
	"empty": {"empty", "isEmpty()", "is_empty", "is empty?", "QUEUE-EMPTY(Q)"},
	"+1|+2|+3": {
		"enqueue 1 2 3", "enqueue 1, 2, 3", "enqueue 1,2,3", "enqueue 1..3", "enqueue 1...3", "enqueue 1…3",
		"enqueue 1 .. 3", "enqueue(1, 2, 3)", "enqueue(Q, 1..3)", "enqueue 1，2、3", "enqueue 1..2, 3", "enqueue １．．３",
		"enqueue 1, 2 and 3", "enqueue 1, 2, and 3", "q.add(1).add(2).add(3)", "enqueue 1 enqueue(2) enqueue(3)",
	},
	"+1|-": {
		"enqueue 1,dequeue", "enqueue 1;dequeue;", "enqueue 1\r\ndequeue", "enqueue 1\rdequeue", "enqueue 1\u2028dequeue",
		"1. enqueue 1\n2. dequeue", "1) enqueue 1, 2) dequeue", "(a) enqueue 1\n\n(b) dequeue", "1.enqueue 1\n2.dequeue",
		"- enqueue 1\n- dequeue", "* enqueue 1\n* dequeue", "•\tenqueue 1\n•dequeue", "> - enqueue 1\n> - **dequeue**",
		"1、enqueue 1\n2、dequeue", "① enqueue 1\n② dequeue", "Step 1: enqueue 1\nStep 2: dequeue",
		"i. enqueue 1\nii. dequeue", "1 enqueue 1\n2 dequeue", "enqueue 1, and then dequeue", "enqueue 1 then dequeue",
		"1 -", "1 *", "1 –",
	},
	"-|-|-":                    {"dequeue x3", "dequeue() ×3", "dequeue x 3", "dequeue 3 times", "deq deq deq"},
	"+7|+7|+8":                 {"enqueue 7 x2 8", "enqueue 7 x2, 8", "enqueue(7) x2, enq 8"},
	"+1|+2|+1|+2":              {"enqueue 1..2 x2"},
	"+1|+0|+-1":                {"enqueue 1..-1"},
	"+08|+09|+10":              {"enqueue 08..10"},
	"+a|+b|+c":                 {"enqueue a..c", "enqueue(a, b, c)"},
	"+w1|+x1|+x2":              {"enqueue w1 x1 x2"},
	"+x3":                      {"enqueue x3"},
	"+Q":                       {"enqueue(Q)"},
	"+apple|+pear|+queue":      {"enqueue apple, pear, queue"},
	"+007|+1.50|+５|+it's|+a`b": {"enqueue 007 1.50 ５ it's a`b"},
	"+two words|+|+don't":      {`enqueue "two words" "" 'don't'`},
	"+a,b#c|+1..3|+dequeue":    {`enqueue "a,b#c", "1..3", "dequeue"`},
	"+“a”|+\"b\"":              {`enqueue "“a”" “"b"”`},
	"+a\nb\"é|+C:\\dir":        {`enqueue "a\nb\"\u00e9" "C:\dir"`},
	"+front|destroy":           {"enqueue front, destroy"},
	"+to|+be|+or|+not|+to|-|+be|-|-|+that|-|-|-|+is": {"to be or not to - be - - that - - - is"},
	"+E|+A|-|+S|-|-": {"E A * S **"},
}

func TestScriptsAsPeopleWriteThem(t *testing.T) {
	for want, texts := range goodScripts {
		for _, text := range texts {
			script, err := ParseScript(text)
			if got := brief(script.Ops); err != nil || got != want {
				t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
			}
		}
	}
}

func TestNotesSayHowADoubtWasSettled(t *testing.T) {
	for text, want := range map[string]string{
		"push 1, push 2":     "push_front",
		"a b -":              "shorthand",
		"enqueue 1 2 -":      "dequeues only",
		"enqueue Q, 5":       "name the queue",
		"enqueue C#":         "comment",
		"enqueue dequeue":    "value",
		"enqueue 1, banana":  "banana",
		"a.add(1); b.add(2)": "more than one queue",
	} {
		script, err := ParseScript(text)
		if err != nil || len(script.Notes) != 1 || !strings.Contains(script.Notes[0].String(), want) {
			t.Errorf("%q: notes %q, %v; want one about %q", text, script.Notes, err, want)
		}
	}
	if script, _ := ParseScript("push_back 1, push front 2, pop"); len(script.Notes) > 0 {
		t.Errorf("a plain script got notes: %q", script.Notes)
	}
}

var badScripts = []struct {
	text         string
	line, column int
	says, fix    string
}{
	{"enqeue 1", 1, 1, `"enqeue": did you mean enqueue?`, "enqueue 1"},
	{"enq 队列\r\n  q.dequue(); fornt # x", 2, 3, "did you mean dequeue?", "enq 队列\r\n  q.dequeue(); front # x"},
	{"enq 队列, deqeue!", 1, 9, "did you mean dequeue?", "enq 队列, dequeue!"},
	{"enqueue 1, frnt", 1, 12, "did you mean front?", "enqueue 1, front"},
	{"- enqeue 1\n- deqeue", 1, 3, "did you mean enqueue?", "- enqueue 1\n- dequeue"},
	{"1 2 3", 1, 1, "ambiguous: they name no operation. Did you mean enqueue 1 2 3?", "enqueue 1 2 3"},
	{"1, 2\n3", 1, 1, "enqueue 1, 2?", "enqueue 1, 2\nenqueue 3"},
	{"1. 5\n2. 6", 1, 4, "enqueue 5?", "1. enqueue 5\n2. enqueue 6"},
	{"dequeuex3", 1, 1, "not an operation", ""},
	{"- deq\nxyzzy", 2, 1, "The operations are", ""},
	{"A B C", 1, 1, "ambiguous", "enqueue A B C"},
	{"enqueue5", 1, 1, "did you mean enqueue 5?", "enqueue 5"},
	{"enq 1 enq 2 deq", 1, 7, "comma", "enq 1, enq 2, deq"},
	{"enqueue(1; dequeue", 1, 8, "never closed", "enqueue(1); dequeue"},
	{"enqueue(1, dequeue", 1, 8, "never closed", ""},
	{"enqueue 1, shove 2", 1, 12, `"shove"`, ""},
	{"enqueue a, rear", 1, 12, "not an operation", ""},
	{"reverse", 1, 1, "not an operation", ""},
	{"first in - out", 1, 7, "takes no value", ""},
	{"women come first -", 1, 1, "shorthand", ""},
	{"enqeue 1, xyzzy()", 1, 1, "did you mean enqueue?", ""},
	{"enqueue", 1, 1, "needs a value", ""},
	{"deq\npush_front()", 2, 1, "needs a value", ""},
	{"dequeue 3", 1, 9, "dequeue x3", ""},
	{"remove(5)", 1, 8, "takes no value", ""},
	{"dequeue x0", 1, 9, "at least 1", ""},
	{"enqueue \"a\ndequeue\"", 1, 9, "not closed", ""},
	{`enqueue "a"b`, 1, 12, "closing quote", ""},
	{"enqueue f(x)", 1, 10, "bracket", ""},
	{"enqueue [1, 2]", 1, 9, "square brackets", ""},
	{"enqueue 1..", 1, 9, "not a range", ""},
	{"to \x1b[32mbe\x1b[0m -", 1, 4, "control character", ""},
	{"deq /* open", 1, 5, "never closed", ""},
	{"enqueue caf\xe9", 1, 9, "not UTF-8", ""},
}

func TestMistakesArePlacedAndMended(t *testing.T) {
	for _, want := range badScripts {
		_, err := ParseScript(want.text)
		got := problem.As(err)
		if got == nil || got.Kind != problem.Invalid || got.Line != want.line || got.Column != want.column ||
			!strings.Contains(got.Says.String(), want.says) || got.Fix != want.fix {
			t.Errorf("%q:\n got %#v\nwant %+v", want.text, got, want)
		}
	}
}

func TestOperationsBeforeAMistakeAreKept(t *testing.T) {
	script, err := ParseScript("enqueue 1 2, dequeue, enqeue 3, dequeue")
	if got := brief(script.Ops); err == nil || got != "+1|+2|-" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestLimits(t *testing.T) {
	longest := strings.Repeat("队", limits.ValueChars)
	for _, text := range []string{
		"enqueue 1..2000", "enqueue 1..1000, dequeue x1000", "enqueue " + longest, `enqueue "` + longest + `"`,
		"#" + strings.Repeat(" ", limits.ScriptBytes-1), "enqueue 9223372036854775806..9223372036854775807",
	} {
		if _, err := ParseScript(text); err != nil {
			t.Errorf("%.40q is within the limits: %v", text, err)
		}
	}
	for limit, texts := range map[string][]string{
		"2,000 operations": {
			"enqueue 0..2000", "enqueue 1..2000, front", "dequeue x999999999", "dequeue x" + strings.Repeat("9", 30),
			"enqueue 1..2000 x2000", "enqueue 1..1" + strings.Repeat("0", 30), strings.Repeat("- ", 2001),
			"enqueue -9223372036854775808..9223372036854775807",
		},
		"64 characters": {"enqueue x" + longest, `enqueue "x` + longest + `"`},
		"64 KiB":        {strings.Repeat(" ", limits.ScriptBytes+1)},
	} {
		for _, text := range texts {
			_, err := ParseScript(text)
			if got := problem.As(err); got == nil || got.Kind != problem.TooLarge || !strings.Contains(got.Says.String(), limit) {
				t.Errorf("%.40q: got %v, want the limit of %s", text, err, limit)
			}
		}
	}
}

func TestAHugeRangeIsRefusedBeforeItIsMade(t *testing.T) {
	if script, _ := ParseScript("front, enqueue 1..2000"); len(script.Ops) != 1 {
		t.Errorf("%d operations were made", len(script.Ops))
	}
}

func TestNextValue(t *testing.T) {
	for text, want := range map[string]string{
		"": "0", "dequeue": "0", "enq 0": "1", "enq 9, deq": "10", "enq -1": "0", "enq 1, push_front 7": "8",
		"enq a": "b", "enq Y": "Z", "enq y z": "2", "enq job09": "job10", "enq 007": "008", "enq cat dog fox": "3",
		"enq 9223372036854775807": "1", "enq " + strings.Repeat("n", 63) + "9": "1",
	} {
		script, err := ParseScript(text)
		if got := NextValue(script.Ops); err != nil || got != want {
			t.Errorf("after %q: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func FuzzScript(f *testing.F) {
	for _, texts := range goodScripts {
		for _, text := range texts {
			f.Add(text)
		}
	}
	for _, bad := range badScripts {
		f.Add(bad.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		script, err := ParseScript(text)
		if len(script.Ops) > limits.Operations {
			t.Fatalf("%d operations", len(script.Ops))
		}
		if err != nil && (problem.As(err) == nil || (problem.As(err).Line == 0 && len(text) <= limits.ScriptBytes)) {
			t.Fatalf("an error with no position: %v", err)
		}
		printed := FormatScript(script.Ops, ",")
		if len(printed) > limits.ScriptBytes {
			return // a repeated list of long values can have no shorter form
		}
		if again, err := ParseScript(printed); err != nil || !slices.Equal(again.Ops, script.Ops) {
			t.Fatalf("%q reads back as %q, %v", printed, brief(again.Ops), err)
		}
	})
}
