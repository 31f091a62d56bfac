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
	}
	if len(table.Rows) != len(queue.Listings()) {
		t.Fatalf("%d rows", len(table.Rows))
	}
	for _, row := range table.Rows {
		got := figures{row.Steps, row.Checks, row.Allocs, row.Frees, row.Peak, row.WorstSteps, row.WorstOp}
		if got != want[row.Lane.ID] || row.Note != "" {
			t.Errorf("%s: got %+v %s, want %+v", row.Lane.ID, got, row.Note, want[row.Lane.ID])
		}
	}
}

func TestWorkloads(t *testing.T) {
	longest := map[string]int{"bursts": 10, "steady": 6, "fill-drain": 50, "nearly-empty": 1}
	for _, workload := range compare.Workloads {
		for _, row := range tableOf(t, workload.Ops).Rows {
			allocs, frees := 50, 50
			if row.Lane.ID == "lazy" {
				allocs, frees = longest[workload.ID], 0
			}
			if len(workload.Ops) != 100 || row.Allocs != allocs || row.Frees != frees {
				t.Errorf("%s, %s: %d operations, %d allocations, %d frees", workload.ID, row.Name, len(workload.Ops), row.Allocs, row.Frees)
			}
		}
	}
}

func TestRowsThatDidLessAreNotTheLowest(t *testing.T) {
	steps := func(costs compare.Costs) int { return costs.Steps }
	table := tableOf(t, parse(t, "enqueue 1, dequeue, enqueue 2, enqueue 3, dequeue x2"),
		scenario.Lane{ID: "blank"}, edited("header", "R = H;\n    delete", ";\n    delete"), edited("header", "void enqueue", "void void("))
	var notes, lowest []string
	for _, row := range table.Rows {
		if row.Note != "" {
			notes = append(notes, row.Name+": "+row.Note.Plain())
		}
		if table.IsLeast(row, steps) {
			lowest = append(lowest, row.Name)
		}
	}
	want := []string{"Header node, edited: It stopped at a fault in operation 3.", "Header node, edited (2): Its code cannot run."}
	if !slices.Equal(notes, want) || !slices.Equal(lowest, []string{"Lazy ring"}) {
		t.Errorf("notes %q, lowest %q", notes, lowest)
	}
	for _, row := range tableOf(t, parse(t, "push_front 1")).Rows {
		if lacks := strings.Contains(row.Note.Plain(), "no push_front"); lacks == (row.Lane.ID == "circular") {
			t.Errorf("%s: %q", row.Name, row.Note)
		}
	}
}

func TestLazyRingsLineGoesFlat(t *testing.T) {
	workload, _ := compare.FindWorkload("bursts")
	measure, _ := compare.FindMeasure("allocations")
	lines := tableOf(t, workload.Ops).Chart(measure).Lines
	if len(lines) != 2 || len(lines[0].Names) != 5 || !slices.Equal(lines[1].Names, []string{"Lazy ring"}) {
		t.Fatalf("lines %+v", lines)
	}
	points := lines[1].Points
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
				floor = line.LabelY + compare.NameHeight*float64(len(line.Names))
			}
			if floor > 100+compare.NameHeight || len(chart.YTicks) < 2 || len(chart.XTicks) > 7 {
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
	if err := table.WriteCSV(&out); err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(strings.NewReader(out.String())).ReadAll()
	if err != nil || len(records) != 8 {
		t.Fatalf("%v in %q", err, out.String())
	}
	if got := strings.Join(records[3], ","); got != "blank,Rear blank node,11,0,10,2,1,3,4,2,enqueue," {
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
