package compare_test

import (
	"context"
	"encoding/csv"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/compare"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

func run(ctx context.Context, link scenario.Link) (*playback.Show, error) {
	return playback.Run(ctx, link, queue.NewBudget())
}

func tableOf(t *testing.T, ops []trace.Op, lanes ...scenario.Lane) *compare.Table {
	t.Helper()
	table, err := compare.New(t.Context(), run, scenario.Link{Ops: ops, Lanes: lanes})
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func parse(t *testing.T, script string) []trace.Op {
	t.Helper()
	parsed, err := scenario.ParseScript(script)
	if err != nil {
		t.Fatal(err)
	}
	return parsed.Ops
}

func edited(id, old, replacement string) scenario.Lane {
	listing, _ := queue.Lookup(id)
	return scenario.Lane{ID: id, Code: strings.Replace(listing.Source, old, replacement, 1)}
}

// The figures follow from each queue's steps for one operation, worked out on paper.
func TestCosts(t *testing.T) {
	table := tableOf(t, parse(t, "enqueue 1 2, dequeue, enqueue 3, dequeue x2"))
	type figures struct{ steps, checks, allocs, frees, peak, worstSteps, worstOp int }
	want := map[string]figures{
		"plain":         {3*6 + 4 + 4 + 5, 6, 3, 3, 2, 6, 4},
		"header":        {3*5 + 4 + 4 + 5, 3, 3, 3, 3, 5, 6},
		"blank":         {3*4 + 3*3, 0, 3, 3, 3, 4, 4},
		"circular":      {3*5 + 3*3, 0, 3, 3, 3, 5, 4},
		"lazy":          {6 + 6 + 3 + 3*1, 3, 2, 0, 3, 6, 2},
		"moving-header": {3*5 + 3*3, 0, 3, 3, 3, 5, 4},
		"array":         {3*4 + 3*1, 3, 0, 0, 0, 4, 4},
		"growing":       {3*3 + 3*1, 3, 0, 0, 0, 3, 4},
		"doubly":        {3*7 + 3*5, 6, 3, 3, 2, 7, 4},
		"stack":         {3*4 + 3*3, 0, 3, 3, 2, 4, 4},
	}
	if len(table.Rows) != len(queue.Listings()) {
		t.Fatalf("%d rows", len(table.Rows))
	}
	for id, want := range want {
		row := rowOf(table, id)
		if got := (figures{row.Steps, row.Checks, row.Allocs, row.Frees, row.Peak, row.WorstSteps, row.WorstOp}); got != want || (row.Note != "") != (id == "stack") {
			t.Errorf("%s: got %+v %s, want %+v", id, got, row.Note, want)
		}
	}
}

func rowOf(table *compare.Table, id string) compare.Row {
	return table.Rows[slices.IndexFunc(table.Rows, func(row compare.Row) bool { return row.Lane.ID == id })]
}

// An element is an int of 4 bytes and a pointer has 8. While it copies, the growing array has both of its arrays.
func TestPeakBytes(t *testing.T) {
	table := tableOf(t, parse(t, "enqueue 1..5, dequeue x5"))
	for id, want := range map[string]int{
		"plain": 16 + 5*16, "blank": 16 + 6*16, "circular": 8 + 6*16, "doubly": 16 + 5*24, "array": 8*4 + 8, "growing": 24 + 4*4 + 8*4,
	} {
		if got := rowOf(table, id).PeakBytes; got != want {
			t.Errorf("%s: %d bytes, want %d", id, got, want)
		}
	}
	if left := rowOf(table, "growing").Bytes; left != 24+8*4 {
		t.Errorf("the growing array keeps %d bytes", left)
	}
}

func TestWorkloads(t *testing.T) {
	longest := map[string]int{"bursts": 10, "steady": 6, "fill-drain": 50, "nearly-empty": 1}
	for _, workload := range compare.Workloads {
		table := tableOf(t, workload.Ops)
		if blank, lazy := rowOf(table, "blank"), rowOf(table, "lazy"); len(workload.Ops) != 100 || blank.Allocs != 50 || blank.Frees != 50 || lazy.Allocs != longest[workload.ID] || lazy.Frees != 0 {
			t.Errorf("%s: %d operations, %+v, %+v", workload.ID, len(workload.Ops), blank.Counts, lazy.Counts)
		}
		if full := strings.Contains(rowOf(table, "array").Note.String(), "was full"); full != (longest[workload.ID] > 7) {
			t.Errorf("%s: the array's note is %q", workload.ID, rowOf(table, "array").Note)
		}
	}
}

func TestRowsThatDidLessAreNotTheLowest(t *testing.T) {
	steps, _ := compare.FindMeasure("steps")
	nodes, _ := compare.FindMeasure("nodes")
	table := tableOf(t, parse(t, "enqueue 1, dequeue, enqueue 2, enqueue 3, dequeue x2"),
		scenario.Lane{ID: "blank"}, edited("header", "R = H;\n    delete", ";\n    delete"), edited("header", "void enqueue", "void void("))
	var notes []string
	for _, row := range table.Rows[len(queue.Listings()):] {
		if notes = append(notes, row.Name.String()+": "+row.Note.String()); table.IsLeast(row, steps) {
			t.Errorf("%s is the lowest", row.Name)
		}
	}
	if want := []string{"Header node, edited: It stopped at a fault in operation 3.", "Header node, edited (2): Its code cannot run."}; !slices.Equal(notes, want) {
		t.Errorf("notes %q", notes)
	}
	if !table.IsLeast(rowOf(table, "plain"), nodes) || table.IsLeast(rowOf(table, "array"), nodes) {
		t.Error("an array has the fewest nodes")
	}
	pushed := tableOf(t, parse(t, "push_front 1"))
	for id, want := range map[string]string{"header": "It has no push_front and so did less work.", "circular": "", "stack": ""} {
		if got := rowOf(pushed, id).Note.String(); got != want {
			t.Errorf("%s: %q", id, got)
		}
	}
}

func TestTheGrowingArraysSpikeSurvivesALongScenario(t *testing.T) {
	heights := map[string][]float64{}
	for _, strip := range tableOf(t, parse(t, "enqueue 1..1000")).Strips() {
		for _, corner := range strip.Outline[1 : len(strip.Outline)-1] {
			heights[strip.Name.String()] = slices.Compact(append(heights[strip.Name.String()], 100-corner.Y))
		}
	}
	if blank, growing := heights["Rear blank node"], heights["Growing array"]; len(blank) != 1 || blank[0] > 1 || slices.Max(growing) != 100 || len(growing) < 10 {
		t.Errorf("the blank node's heights are %v, and the growing array's %v", blank, growing)
	}
}

func TestLazyRingsLineGoesFlat(t *testing.T) {
	workload, _ := compare.FindWorkload("bursts")
	measure, _ := compare.FindMeasure("allocations")
	lines := tableOf(t, workload.Ops).Chart(measure).Lines
	lazy := slices.IndexFunc(lines, func(line compare.Line) bool { return line.Names[0].String() == "Lazy ring" })
	if len(lines[0].Names) < 5 || lazy < 1 {
		t.Fatalf("lines %+v", lines)
	}
	points := lines[lazy].Points
	for _, point := range points {
		if point.X > 20 && point.Y != points[len(points)-1].Y {
			t.Errorf("it still grows at %+v", point)
		}
	}
}

func TestChartsStayInTheirPlot(t *testing.T) {
	own := slices.Repeat([]scenario.Lane{edited("plain", "R = NULL;\n    delete", ";\n    delete")}, 6)
	for _, script := range []string{"", "dequeue", "enqueue 1", "enqueue 1..7, dequeue x7", "enqueue 1..1001, dequeue x999"} {
		table := tableOf(t, parse(t, script), own...)
		for _, measure := range compare.Measures {
			chart, floor := table.Chart(measure), 0.0
			for _, line := range chart.Lines {
				outside := func(p compare.Point) bool { return !(p.X >= 0 && p.X <= 100 && p.Y >= 0 && p.Y <= 100) }
				if len(line.Points) > 202 || slices.ContainsFunc(slices.Concat(line.Points, line.Markers), outside) {
					t.Errorf("%q, %s: the line of %s is %v", script, measure.ID, line.Names, line.Points)
				}
				if line.LabelY < floor-1e-9 {
					t.Errorf("%q, %s: the label of %s overlaps the one above", script, measure.ID, line.Names)
				}
				floor = line.LabelY + chart.NameHeight*float64(len(line.Names))
			}
			if floor > 100+chart.NameHeight || len(chart.YTicks) < 2 || len(chart.XTicks) > 7 {
				t.Errorf("%q, %s: labels end at %v, ticks %v and %v", script, measure.ID, floor, chart.XTicks, chart.YTicks)
			}
		}
	}
}

func TestLongChartKeepsItsPeak(t *testing.T) {
	measure, _ := compare.FindMeasure("nodes")
	for _, line := range tableOf(t, parse(t, "enqueue 1..777, dequeue x777")).Chart(measure).Lines {
		top := slices.MinFunc(line.Points, func(a, b compare.Point) int { return int(math.Copysign(1, a.Y-b.Y)) })
		if nodes := math.Round((100 - top.Y) * 8); nodes < 777 { // the axis ends at 800
			t.Errorf("%s peaks at %v", line.Names, nodes)
		}
	}
}

func TestCSVHoldsNothingThatAUserTyped(t *testing.T) {
	var out strings.Builder
	table := tableOf(t, parse(t, `enqueue "=1+1", enqueue "a;@SUM(1)", dequeue`), edited("blank", "delete p;", "=cmd;"))
	if err := table.WriteCSV(&out, message.English); err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(strings.NewReader(out.String())).ReadAll()
	if err != nil || len(records) != len(queue.Listings())+2 {
		t.Fatalf("%v in %q", err, out.String())
	}
	if got := strings.Join(records[3], ","); got != "blank,Rear blank node,11,0,10,2,1,3,4,2,enqueue,,64" {
		t.Errorf("the blank node's row is %s", got)
	}
	if formula := regexp.MustCompile(`[=+@;\t]|(^|,|")-`).FindString(out.String()); formula != "" {
		t.Errorf("%q in %s", formula, out.String())
	}
}

func TestUnknownNames(t *testing.T) {
	if _, err := compare.FindWorkload("stedy"); err == nil || !strings.Contains(err.Error(), "Did you mean steady?") {
		t.Errorf("got %v", err)
	}
}
