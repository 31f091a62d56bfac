package wording

// The page that compares costs.
var (
	CompareDescription = say("compare-description", "Steps, checks, allocations and memory for linked queues, arrays and a stack on the same operations.")
	CompareWorkload    = say("compare-workload", "Workload")
	CompareYours       = say("compare-yours", "Your scenario")
	CompareOpen        = say("compare-open", "Open in the playground")
	CompareEdit        = say("compare-edit", "Edit the operations")
	CompareRun         = say("compare-run", "Compare")
	CompareTable       = say("compare-table", "Costs")
	CompareQueue       = say("compare-queue", "Queue")
	CompareWorst       = say("compare-worst", "Worst operation")
	CompareDownload    = say("compare-download", "Download CSV")
)

// CompareWorstAt links to the dearest operation: {1} is its kind, such as enqueue, and {2} its number.
var CompareWorstAt = say("compare-worst-at", "{1}, operation {2}")

// CompareLowest is read out after the lowest figure of a column.
var CompareLowest = say("compare-lowest", ", the lowest")

// The note under the table. {1} is compare-boxed, in a box, and {2} is compare-lesson, as a link to that lesson.
var (
	CompareNote   = say("compare-note", "The lowest in a column is {1}. The set-up is not counted, and a step is not a unit of time: see {2}")
	CompareBoxed  = say("compare-boxed", "boxed")
	CompareLesson = say("compare-lesson", "Is it faster?")
)

// The chart.
var (
	CompareChart = say("compare-chart", "What the chart shows")
	CompareDone  = say("compare-done", "Operations done")
)

// CompareSameLine stands between the names of queues that share a line.
var CompareSameLine = say("compare-same-line", "; ")

// CompareChartSays is the chart read out. {1} is its axis, and {2} is compare-line-says for each line.
var CompareChartSays = say("compare-chart-says", "{1}, by operation. At the end: {2}")

// CompareLineSays has a line's last value, {1}, and its queues, {2}.
var CompareLineSays = say("compare-line-says", "{1} for {2}.")

// The ready scenarios, and what each does.
var (
	WorkloadBursts           = say("workload-bursts", "Bursts")
	WorkloadBurstsAbout      = say("workload-bursts-about", "Elements arrive in bursts of 4, 10, 6, 10, 3, 9 and 8, and each burst is drained.")
	WorkloadSteady           = say("workload-steady", "Steady flow")
	WorkloadSteadyAbout      = say("workload-steady-about", "Five elements wait while 45 more pass through, one in and one out. Then the queue drains.")
	WorkloadFill             = say("workload-fill", "Fill, then drain")
	WorkloadFillAbout        = say("workload-fill-about", "All 50 elements arrive before any leaves.")
	WorkloadNearlyEmpty      = say("workload-nearly-empty", "Always nearly empty")
	WorkloadNearlyEmptyAbout = say("workload-nearly-empty-about", "Each element leaves before the next arrives, so every operation meets the boundary.")
)
