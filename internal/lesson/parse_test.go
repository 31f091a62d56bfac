package lesson

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"queuelab/internal/problem"
)

// markdownOf lets a test write a fence as three apostrophes.
func markdownOf(text string) string { return strings.ReplaceAll(text, "'''", "```") }

func withPart(body string) string { return "# Title\n\nAbout.\n\n## Part\n\n" + body }

func withSettings(lines string) string { return withPart("'''queuelab\n" + lines + "\n'''\n") }

const twoOps = "lanes: blank\nops: enqueue 1, dequeue\n"

// A ¶ marks the line that the mistake must be reported on.
var mistakes = []struct{ text, says string }{
	{"¶", "file is empty"},
	{"\n\n¶Some text\n", "begins with its title"},
	{"¶# Title\n\nText.\n", "has no part"},
	{withSettings(twoOps) + "\n¶# Another\n", "second title"},
	{"# Title\n\n¶'''queuelab\n'''\n", "before the first part"},
	{"# Title\n\n¶## Part\n\n'''\nops: dequeue\n'''\n", "has no scenario"},
	{withSettings(twoOps) + "¶## part!\n'''queuelab\n" + twoOps + "'''\n", `also has the id "part"`},
	{withSettings(twoOps) + "¶## Other\n'''queuelab\nid: part\n" + twoOps + "'''\n", `also has the id "part"`},
	{withSettings(twoOps + "¶id: ?"), "needs a letter or a digit"},
	{withSettings(twoOps) + "\n¶[keine](count:steps,blank,1 \"0\")\n", "the trace has 4"},
	{withSettings(twoOps) + "\n¶'''queuelab\n'''\n", "already has such a block, on line 7"},
	{withPart("¶'''python queuelab\n'''\n"), `not "python queuelab"`},
	{withPart("- A list\n\n  ¶'''queuelab\n  '''\n"), "inside a list"},
	{withPart("Look:\n¶![a queue](queue.png)\n"), "would not show"},
	{"---\ntitle: x\n---\n" + withSettings("¶lanse: blank"), "Did you mean lanes?"},
	{withSettings("ops: enqueue 1\n¶dequeue"), "indent this one"},
	{withSettings(twoOps + "¶ops: dequeue"), "already set, on line 9"},
	{withSettings("ops: enqueue 1\n  # a comment\n  dequeue\n  ¶enqeue 2"), "did you mean enqueue?"},
	{withSettings("ops: dequeue\n¶lanes: heder"), "Did you mean header?"},
	{withSettings("¶lanes: own\nops: dequeue"), "needs its code"},
	{withSettings("¶lanes: blank blank blank blank blank blank blank"), "at most 6 lanes"},
	{withSettings("task: watch\n¶link: https://example.edu/?ops=enqeue+1"), "did you mean enqueue?"},
	{withSettings(twoOps + "¶at: 7"), "operation 7"},
	{withSettings(twoOps + "¶range: 2-9"), "past the scenario's 2 operations"},
	{withSettings(twoOps + "¶task: predikt"), "Did you mean predict?"},
	{withSettings(twoOps + "at: 1\n¶task: predict"), "opens at its first question"},
	{withSettings("ops: dequeue\n¶task: predict"), "no step to ask about"},
	{withPart("¶'''queuelab\nlanes: blank\n'''\n"), "no step to watch"},
	{withSettings(twoOps + "¶task: count steps header"), `no lane called "header"`},
	{withSettings(twoOps + "¶task: count step"), "names a measure, a lane"},
	{withSettings(twoOps + "¶task: hold 1, 2"), "round brackets"},
	{withSettings(twoOps + "¶task: hold ()"), "done before the learner begins"},
	{withSettings(twoOps + "¶task: reach R = H;"), "has no statement"},
	{withSettings(twoOps + "¶task: break segfault"), "use-after-free"},
	{withSettings(twoOps + "¶task: repair"), "done before the learner begins"},
	{withSettings(twoOps + "¶at-most: 2 steps"), "goes with the tasks"},
	{withSettings(twoOps + "task: hold (1)\n¶at-most: two"), "takes a number"},
	{withSettings(twoOps + "¶hint: It is [2 steps](count:steps,blank,2)."), "the trace has 3"},
	{withSettings(twoOps) + "\nOne line,\n¶then [5 steps](count:steps,blank,1).\n", `says "5 steps", but the trace has 4`},
	{withSettings(twoOps) + "\n¶[some](count:steps,blank)\n", "one whole number"},
	{withSettings(twoOps) + "\n¶[4](count:steps,blank,3)\n", "past the scenario's 2 operations"},
	{withSettings(twoOps) + "\n¶[4](count:steps, blank)\n", "no spaces"},
	{"# Title\n\n¶[4](count:steps,blank)\n\n## Part\n", "belongs in a part"},
	{withSettings(twoOps) + "'''diff queuelab\n¶-no such line;\n'''\n", "not in the first lane's code"},
	{withSettings(twoOps) + "'''diff queuelab\n¶-delete p;\n'''\n", "fits 2 places"},
	{withSettings(twoOps) + "¶'''diff queuelab\n right = p;\n'''\n", "changes nothing"},
	{withSettings(twoOps) + "¶'''diff queuelab\n-right = p;\n+right = q;\n'''\n", "cannot run: line 20"},
	{withSettings("ops: enqueue 1") + "'''c queuelab\n" + strings.Replace(ownQueue, "  free(n);", "¶  free(m);", 1) + "'''\n", "m is not declared"},
}

const ownQueue = `struct node { int value; struct node *next; };
struct node *head, *tail;
void enqueue(int value) {
  struct node *n = malloc(sizeof *n);
  n->value = value;
  n->next = NULL;
  if (tail) tail->next = n; else head = n;
  tail = n;
}
int dequeue(void) {
  struct node *n = head;
  int value = n->value;
  head = n->next;
  free(n);
  return value;
}
`

func TestMistakesAreNamedWithTheirLine(t *testing.T) {
	for _, c := range mistakes {
		before, after, _ := strings.Cut(markdownOf(c.text), "¶")
		want := "line " + strconv.Itoa(1+strings.Count(before, "\n")) + ": "
		_, err := Parse("faulty", before+after)
		if err == nil || !strings.HasPrefix(err.Error(), want) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("got %v\nwant %s…%s… for\n%s", err, want, c.says, before+after)
		}
	}
}

func mustParse(t *testing.T, text string) *Lesson {
	t.Helper()
	lesson, err := Parse("mine", markdownOf(text))
	if err != nil {
		t.Fatal(err)
	}
	return lesson
}

// Progress was first kept under what a title gives, so a part with no id must keep exactly that.
func TestAPartsIDIsSetOrComesFromItsTitle(t *testing.T) {
	for _, c := range []struct{ title, setting, want string }{
		{"Full, or *empty*?", "", "full-or-empty"},
		{"Zwölf {#twelve}", "", "zwölf-twelve"},
		{"队满，还是队空？", "", "队满-还是队空"},
		{"A new title", "id: first-step", "first-step"},
		{"A new title", "id: Full, or empty?", "full-or-empty"},
	} {
		if got := mustParse(t, "# T\n\n## "+c.title+"\n\n'''queuelab\n"+twoOps+c.setting+"\n'''\n").Parts[0].ID; got != c.want {
			t.Errorf("%q with %q has the id %q, want %q", c.title, c.setting, got, c.want)
		}
	}
}

func TestScenarios(t *testing.T) {
	for settings, want := range map[string]string{
		"ops: enqueue 1": "ops=enqueue+1&lanes=header,blank&at=0",
		"  Lanes: Lazy\n  ops:\n    enqueue 1\n\n    dequeue\n  task: Hold (a)":     "ops=enqueue+1,dequeue&lanes=lazy",
		twoOps + "range: 2\ntask: predict":                                          "ops=enqueue+1,dequeue&lanes=blank&at=0&range=2-2&predict=1",
		"link: https://example.edu/q/?ops=enqueue+7&lanes=plain&at=1.2&theme=dark":  "ops=enqueue+7&lanes=plain&at=1.2",
		"link: ?ops=enqueue+7&lanes=plain\nlanes: lazy\ntask: count allocations, 1": "ops=enqueue+7&lanes=lazy&at=0&counting=1",
	} {
		if got := mustParse(t, withSettings(settings)).Parts[0].Query(""); got != want {
			t.Errorf("%q: got %s, want %s", settings, got, want)
		}
	}
}

func TestRepairOfAnInstructorsOwnCode(t *testing.T) {
	part := mustParse(t, withSettings("ops: enqueue 1\ntask: repair")+"'''c queuelab\n"+ownQueue+"'''\n").Parts[0]
	if verdict := judge(t, part, solution{}); verdict.Done || len(verdict.Evidence.Ops) != 3 {
		t.Errorf("as given: %+v", verdict)
	}
	if verdict := judge(t, part, solution{old: "free(n);", replacement: "if (!head) tail = NULL; free(n);"}); !verdict.Done {
		t.Errorf("mended: %s", verdict.Says.String())
	}
}

func TestDiffWithHeadersAndHunks(t *testing.T) {
	diff := "--- a/q.cpp\n+++ b/q.cpp\n@@ -1 +1 @@\n-\tright = left;\n+    right = left; // one\n@@\n void dequeue(){\n+    // two\n"
	code := mustParse(t, withSettings(twoOps)+"'''diff queuelab\n"+diff+"'''\n").Parts[0].Draft.Lanes[0].Code
	if !strings.Contains(code, "    right = left; // one\n  }") || !strings.Contains(code, "  void dequeue() {\n    // two\n    Node* p") {
		t.Errorf("got\n%s", code)
	}
}

func TestMarkupStaysText(t *testing.T) {
	lesson := mustParse(t, "<!-- draft -->\n# A <b>Queue<T></b> & `co`\n\nFor *all* <i>.\n\n## Part\n\n"+
		"<script>alert(1)</script>\n\nUse Queue<T>. <!-- note --> [a](javascript:alert(1)) [b](/compare) [c](//example.edu) `<a href=\"/x\">`\n\n"+
		"'''queuelab\n"+twoOps+"'''\nAfter [seven](count:steps,blank).\n")
	if lesson.Title != "A <b>Queue<T></b> & co" || lesson.Summary != "For all <i>." {
		t.Errorf("title %q, summary %q", lesson.Title, lesson.Summary)
	}
	part := lesson.Parts[0]
	text := string(part.Text.At("/cs2", false))
	wanted := []string{"&lt;script&gt;", "Queue&lt;T&gt;", `href="/cs2/compare"`, `href="//example.edu"`, "href=&quot;/x"}
	holds := func(piece string) bool { return strings.Contains(text, piece) }
	if len(slices.DeleteFunc(wanted, holds)) > 0 || slices.ContainsFunc([]string{"<script", "javascript:", "note", "After"}, holds) {
		t.Errorf("got %s", text)
	}
	if part.Explanation != "<p>After seven.</p>\n" || !strings.Contains(string(part.Text.At("", true)), `<a target="_blank" rel="noopener" href="/compare">`) {
		t.Errorf("explanation %q, framed text %q", part.Explanation, part.Text.At("", true))
	}
}

func TestAPictureKeepsItsAddress(t *testing.T) {
	for given, want := range map[string]string{
		`![a "dot"](data:image/png;base64,iVBO+/=)`:       `<img src="data:image/png;base64,iVBO+/=" alt="a &quot;dot&quot;"`,
		`![](data:image/svg+xml;base64,PHN2Zy8+)`:         `<img src="data:image/svg+xml;base64,PHN2Zy8+" alt=""`,
		`![x](<data:image/svg+xml,\<svg fill="#f00"/\>>)`: `<img src="data:image/svg+xml,%3Csvg%20fill=%22%23f00%22/%3E" alt="x"`,
	} {
		lesson := mustParse(t, "# Pictures\n\n## Part\n\n"+given+"\n\n'''queuelab\n"+twoOps+"'''\n")
		if text := string(lesson.Parts[0].Text); !strings.Contains(text, want) {
			t.Errorf("%s becomes %s", given, text)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range mistakes {
		f.Add(strings.Replace(markdownOf(c.text), "¶", "", 1))
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, err := Parse("fuzzed", text)
		if found := problem.As(err); err != nil && (found == nil || found.Line < 1 || found.Line > 1+strings.Count(text, "\n")) {
			t.Errorf("an error without a line of the file: %v", err)
		}
	})
}
