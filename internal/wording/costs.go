package wording

// Why a queue's costs cannot be held against the others'.
const (
	CostsCannotRun      Phrase = "Its code cannot run."
	CostsStoppedInSetup Phrase = "It stopped at a fault in its set-up."
	CostsStopped        Phrase = "It stopped at a fault in operation {1}."
	CostsLack           Phrase = "It has no {1} and so did less work."
	NumberedLane        Phrase = "{1} ({2})"
)
