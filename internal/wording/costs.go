package wording

// Why a queue's costs cannot be held against the others'.
const (
	CostsCannotRun      Phrase = "Its code cannot run."
	CostsStoppedInSetup Phrase = "It stopped at a fault in its set-up."
	CostsStopped        Phrase = "It stopped at a fault in operation {1}."
	CostsPushes         Phrase = "It has no {1}, so it pushes each element at the front."
	CostsTurnedAway     Phrase = "It was full for {1} of its enqueues, and so did less work."
	CostsWorst          Phrase = "worst: {1}"
	CostsEachSays       Phrase = "{1}: from {2} to {3} for one operation."
	CostsLack           Phrase = "It has no {1} and so did less work."
	NumberedLane        Phrase = "{1} ({2})"
)

// Labels of the table and the charts.
const (
	CostsFrees     = "Frees"
	CostsFreesAxis = "Frees so far"
	CostsPeakBytes = "Peak bytes"
	CostsBytesAxis = "Bytes in memory"
	CostsEach      = "Each operation"
	CostsEachAxis  = "The steps of each single operation, in order. All are drawn to one scale."
	CostsNoNodes   = "none"
)
