package lesson

import (
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/trace"
)

func everyForm() (forms []*Lesson) {
	for _, lesson := range Builtin().Lessons {
		forms = append(forms, lesson, lesson.In(trace.Java))
	}
	return forms
}

const headerTest = "if (F == R)\n      R = H;"

// javaSolutions holds those that differ from the ones in C++.
var javaSolutions = map[string]solution{
	"mend-the-enqueue":     {old: "R.next = p;", replacement: "if (R != null) R.next = p; else F = p;"},
	"remove-the-test":      {ops: "dequeue, enqueue 3", old: headerTest},
	"a-test-is-not-enough": {old: "R = null;", replacement: "R = H;"},
	"an-old-habit":         {old: "p.data = item", replacement: "right.data = item"},
	"free-nothing":         {answer: "4"},
	"full-or-empty":        {old: "right == left", replacement: "left == right.next"},
}

func solutionOf(part *Part) solution {
	if own, differs := javaSolutions[part.ID]; differs && part.Draft.Language == trace.Java {
		return own
	}
	return solutions[part.ID]
}

func TestAJavaFormHasTheSamePartsAndSpeaksJava(t *testing.T) {
	ofCpp := regexp.MustCompile(`NULL|[Pp]ointer\b|[Pp]ointers|\b[Ff]ree[sd]?\b|delete[ <]\w*;|<code>delete|-&gt;|dangl|Node\*`)
	for _, written := range Builtin().Lessons {
		form := written.In(trace.Java)
		if len(form.Parts) != len(written.Parts) || form.In(trace.Cpp) != written || form.ProgressKey() == written.ProgressKey() || written.ProgressKey() != written.Name {
			t.Fatalf("%s: the forms do not match", written.Name)
		}
		for i, part := range form.Parts {
			if part.ID != written.Parts[i].ID || part.Task.Kind != written.Parts[i].Task.Kind || !strings.Contains(part.Scenario, "&language=java") {
				t.Errorf("%s: part %d is %s, a %s of %s", form.Name, i+1, part.ID, part.Task.Kind, part.Scenario)
			}
			if found := ofCpp.FindAllString(form.Summary+part.Title+string(part.Text+part.Hint+part.Explanation), -1); found != nil {
				t.Errorf("%s, %s says %q", form.Name, part.ID, found)
			}
		}
	}
}

func TestTheHeaderQueueWithoutItsTestLosesAnElementInJava(t *testing.T) {
	written, _ := Builtin().Find("header-node")
	for ops, want := range map[string]string{
		"dequeue": "left behind", "dequeue, enqueue 3": "should be (3); holds ()", "dequeue, enqueue 3, dequeue": "You broke it",
		"dequeue, dequeue!": "does not count",
	} {
		if says := judge(t, written.In(trace.Java).Parts[2], solution{ops: ops, old: headerTest}).Says.String(); !strings.Contains(says, want) {
			t.Errorf("%s: got %q, want %q", ops, says, want)
		}
	}
}

func TestAnOverlayMustFitItsLesson(t *testing.T) {
	const text = "# Title\n\nSummary.\n\nAbout.\n\n## One\n\nid: one\n\n## Two\n\nid: two\n"
	got, err := layOver(text, "Other.\n\n## Both\n\nid: two\nNew.\n")
	if want := "# Title\n\nOther.\n\nAbout.\n\n## One\n\nid: one\n\n## Both\n\nid: two\nNew.\n"; err != nil || got != want {
		t.Errorf("got %q, %v", got, err)
	}
	for _, overlay := range []string{"## Two\n\nid: three\n", "## Two\n"} {
		if _, err := layOver(text, overlay); err == nil {
			t.Errorf("%q was taken, though the lesson has no part with its id", overlay)
		}
	}
}

func TestALessonFileMayBeInJava(t *testing.T) {
	const own = "class Q { java.util.ArrayDeque<Integer> d = new java.util.ArrayDeque<>();\n" +
		"public void enqueue(int x) { d.addLast(x); }\npublic int dequeue() { return d.removeFirst(); } }\n"
	lesson := mustParse(t, "# T\n\n## Own\n\n```queuelab\nlanes: own, blank\nops: enqueue 1\n```\n\n```java queuelab\n"+own+"```\n\n"+
		"## Listing\n\n```queuelab\nlanguage: java\nlanes: header\nops: enqueue 1\ntask: repair\n```\n\n```diff queuelab\n-R.next = p;\n```\n")
	for _, part := range lesson.Parts {
		if part.Draft.Language != trace.Java {
			t.Errorf("%s is not in Java", part.ID)
		}
	}
	if lesson.In(trace.Java) != lesson || !judge(t, lesson.Parts[1], solution{listing: "header"}).Done {
		t.Error("the lesson does not stand as it was written")
	}
	if _, err := Parse("x", "# T\n\n## P\n\n```queuelab\nlanguage: go\nops: enqueue 1\n```\n"); err == nil || !strings.HasPrefix(err.Error(), "line 6") {
		t.Errorf("an unknown language: %v", err)
	}
}
