package lesson

import (
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

// Addresses are in syllabuses, and part ids in learners' saved progress. This list only grows.
func TestAddressesAreStable(t *testing.T) {
	for name, parts := range map[string]string{
		"closed-interval": "first-in-first-out follow-the-pointers the-boundary-condition mend-the-enqueue",
		"header-node":     "what-the-header-mends what-the-header-leaves remove-the-test a-test-is-not-enough",
		"half-open":       "the-successor before-the-front-or-after-the-rear as-in-a-circular-array",
		"rear-blank-node": "fill-the-blank-add-a-blank the-same-dequeue-every-time empty-is-no-special-case an-old-habit",
		"ring":            "one-pointer a-stack-too the-order-of-two-links no-cheap-pop-at-the-rear",
		"lazy-ring":       "free-nothing the-test-moves-into-enqueue when-laziness-pays full-or-empty",
		"is-it-faster":    "counting-steps instructions-and-time a-fair-objection what-is-left-of-the-claim",
		"circular-array":  "round-the-end one-cell-stays-empty why-not-use-it a-wrap-bug",
		"worst-case":      "the-enqueue-that-copies an-average-is-no-promise what-a-second-link-buys twice-the-links-to-keep-right",
	} {
		lesson, err := Builtin().Find(name)
		if err != nil {
			t.Fatal(err)
		}
		for i, id := range strings.Fields(parts) {
			if lesson.Parts[i].ID != id {
				t.Errorf("%s: part %d is %s, and was %s", name, i+1, lesson.Parts[i].ID, id)
			}
		}
	}
}

func builtinTexts(t *testing.T) map[string]string {
	t.Helper()
	texts := map[string]string{}
	files, _ := fs.Glob(builtinFiles, "*.md")
	for _, file := range files {
		text, err := fs.ReadFile(builtinFiles, file)
		if err != nil {
			t.Fatal(err)
		}
		texts[file] = string(text)
	}
	for _, lesson := range Builtin().Lessons {
		text, err := javaText(builtinFiles, lesson.Name)
		if err != nil {
			t.Fatal(err)
		}
		texts[lesson.Name+".java"] = text
	}
	return texts
}

var claimText = regexp.MustCompile(`\[([^\]\[]*)\]\(count:[^)]*\)`)

// Loading checks each marked count. This shows that it does: with any one changed, the lesson does not load.
func TestEveryMarkedCountIsHeldAgainstTheTrace(t *testing.T) {
	for file, text := range builtinTexts(t) {
		language := map[bool]trace.Language{true: trace.Java}[strings.HasSuffix(file, ".java")]
		claims := claimText.FindAllStringSubmatchIndex(text, -1)
		if len(claims) == 0 {
			t.Errorf("%s states no count", file)
		}
		for _, claim := range claims {
			stated, _ := numberIn(text[claim[2]:claim[3]])
			_, err := parseIn(language, "changed", text[:claim[2]]+strconv.Itoa(stated+1)+text[claim[3]:])
			want := "line " + strconv.Itoa(1+strings.Count(text[:claim[0]], "\n")) + ": The text says"
			if err == nil || !strings.HasPrefix(err.Error(), want) {
				t.Errorf("%s, with %s changed: got %v, want %s…", file, text[claim[0]:claim[1]], err, want)
			}
		}
	}
}

func TestNoCountIsLeftUnmarked(t *testing.T) {
	fenced := regexp.MustCompile("(?s)```.*?```")
	counted := regexp.MustCompile(`(?i)\b(\d+|two|three|four|five|six|seven|eight|nine|ten)\s+(steps?|tests?|checks?|assignments?|allocations?|frees?|nodes?)\b`)
	for file, text := range builtinTexts(t) {
		if found := counted.FindAllString(claimText.ReplaceAllString(fenced.ReplaceAllString(text, ""), ""), -1); found != nil {
			t.Errorf("%s states %q without a count: link", file, found)
		}
	}
}

func TestEveryLessonCreditsThePaperAndEveryPartAsks(t *testing.T) {
	for _, lesson := range everyForm() {
		if about := string(lesson.About); !strings.Contains(about, "arxiv.org/abs/2105.08116") || !strings.Contains(about, "ours") {
			t.Errorf("%s does not say what is the paper's and what is ours", lesson.Name)
		}
		for _, part := range lesson.Parts {
			if !strings.Contains(string(part.Text), "<blockquote>") || part.Explanation == "" {
				t.Errorf("%s, %s: it needs a task in its text, and an explanation", lesson.Name, part.ID)
			}
		}
	}
}

// solution is what a learner does in a part: the operations added, and the code changed or the listing ended with.
type solution struct{ answer, ops, old, replacement, listing string }

var solutions = map[string]solution{
	"first-in-first-out":            {ops: "enqueue 3, dequeue, enqueue 4"},
	"the-boundary-condition":        {ops: "dequeue x2"},
	"mend-the-enqueue":              {old: "R->next = p;", replacement: "if (R) R->next = p; else F = p;"},
	"what-the-header-mends":         {answer: "5"},
	"remove-the-test":               {ops: "dequeue, enqueue 3", old: "if (F == R)\n      R = H;"},
	"a-test-is-not-enough":          {old: "R = NULL;", replacement: "R = H;"},
	"as-in-a-circular-array":        {ops: "dequeue x2"},
	"the-same-dequeue-every-time":   {answer: "9"},
	"an-old-habit":                  {old: "p->data", replacement: "right->data"},
	"a-stack-too":                   {ops: "enqueue 4, push_front 1"},
	"the-order-of-two-links":        {listing: "circular"},
	"no-cheap-pop-at-the-rear":      {ops: "dequeue x3, enqueue 1 2"},
	"free-nothing":                  {answer: "1"},
	"when-laziness-pays":            {answer: "2"},
	"full-or-empty":                 {old: "right == left", replacement: "left == right->next"},
	"counting-steps":                {answer: "21"},
	"instructions-and-time":         {answer: "4"},
	"a-fair-objection":              {listing: "moving-header"},
	"what-is-left-of-the-claim":     {answer: "5"},
	"one-cell-stays-empty":          {ops: "enqueue 6..8"},
	"why-not-use-it":                {ops: "enqueue 7..8, empty"},
	"a-wrap-bug":                    {listing: "array"},
	"the-enqueue-that-copies":       {answer: "18"},
	"an-average-is-no-promise":      {answer: "4"},
	"what-a-second-link-buys":       {ops: "pop_back x2"},
	"twice-the-links-to-keep-right": {listing: "doubly"},
}

func (s solution) attempt(t *testing.T, part *Part) Attempt {
	t.Helper()
	script, err := scenario.ParseScript(s.ops)
	if err != nil {
		t.Fatal(err)
	}
	link := scenario.Link{Language: part.Draft.Language, Ops: slices.Concat(part.Draft.Ops, script.Ops), Lanes: slices.Clone(part.Draft.Lanes)}
	lane := &link.Lanes[0]
	if listing, found := queue.Lookup(s.listing); found {
		lane.Code = listing.In(link.Language).Source
	} else if s.old != "" {
		if listing, _ := queue.Lookup(lane.ID); lane.Code == "" {
			lane.Code = listing.In(link.Language).Source
		}
		if !strings.Contains(lane.Code, s.old) {
			t.Fatalf("the code has no %q", s.old)
		}
		lane.Code = strings.Replace(lane.Code, s.old, s.replacement, 1)
	}
	return Attempt{Link: link, Answer: s.answer}
}

func judge(t *testing.T, part *Part, s solution) Verdict {
	t.Helper()
	verdict, err := part.Judge(t.Context(), Direct{}, s.attempt(t, part))
	if err != nil {
		t.Fatal(err)
	}
	return verdict
}

func TestEveryTaskFailsAsGivenAndCanBeDone(t *testing.T) {
	for _, lesson := range everyForm() {
		for _, part := range lesson.Parts {
			if !part.Task.Judged() {
				continue
			}
			t.Run(lesson.ProgressKey()+"/"+part.ID, func(t *testing.T) {
				if verdict := judge(t, part, solution{}); verdict.Done || part.Task.Kind == Repair && verdict.Evidence == nil {
					t.Errorf("as given: %+v", verdict)
				}
				if verdict := judge(t, part, solutionOf(part)); !verdict.Done {
					t.Errorf("with its solution: %s", verdict.Says.String())
				}
			})
		}
	}
}

// "Is it faster?" says that the moving header could do without NULL.
func TestMovingHeaderNeedsNoNull(t *testing.T) {
	listing, _ := queue.Lookup("moving-header")
	source := strings.NewReplacer("p->next = NULL;", "", "H->next = NULL;", "", "H->next == NULL", "H == R",
		"while (H != NULL) {", "while (H != R) {", "delete p;\n    }", "delete p;\n    }\n    delete R;").Replace(listing.Source)
	report, err := Direct{}.Check(t.Context(), source, "")
	if err != nil || report.Fault != nil || strings.Contains(source, "NULL") {
		t.Errorf("got %+v, %v for\n%s", report, err, source)
	}
}

func TestIsItFasterQuotesTheMeasuredFigures(t *testing.T) {
	measured, err := os.ReadFile("../../docs/costs.md")
	if err != nil {
		t.Fatal(err)
	}
	text := strings.Join(strings.Fields(builtinTexts(t)["7-is-it-faster.md"]), " ")
	pairs := map[string]float64{}
	for _, name := range []string{"Header node", "Rear blank node", "Lazy ring"} {
		var enqueue, dequeue, pair int
		var nanoseconds, ratio, low, high float64
		_, row, _ := strings.Cut(string(measured), "\n| "+name+" |")
		if _, err := fmt.Sscanf(row, " %d | %d | %d | %f | %f | %f to %f", &enqueue, &dequeue, &pair, &nanoseconds, &ratio, &low, &high); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		quotes := []string{fmt.Sprintf("| %s | %d | %d | %.2f |", name, enqueue+dequeue, pair, ratio)}
		if pairs[name] = float64(pair); name == "Rear blank node" {
			quotes = append(quotes, fmt.Sprintf("between %.2f and %.2f", low, high), fmt.Sprintf("about %.0f%%", 100-100*pairs[name]/pairs["Header node"]))
		}
		for _, quote := range quotes {
			if !strings.Contains(text, quote) {
				t.Errorf("the lesson does not say %q", quote)
			}
		}
	}
}
