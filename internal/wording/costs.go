package wording

// Why a queue's costs cannot be held against the others'.
var (
	CostsCannotRun      = say("costs-cannot-run", "Its code cannot run.")
	CostsStoppedInSetup = say("costs-stopped-in-setup", "It stopped at a fault in its set-up.")
	CostsStopped        = say("costs-stopped", "It stopped at a fault in operation {1}.")
	CostsPushes         = say("costs-pushes", "It has no {1}, so it pushes each element at the front.")
	CostsTurnedAway     = say("costs-turned-away", "It was full for {1} of its enqueues, and so did less work.")
	CostsWorst          = say("costs-worst", "worst: {1}")
	CostsEachSays       = say("costs-each-says", "{1}: from {2} to {3} for one operation.")
	CostsLack           = say("costs-lack", "It has no {1} and so did less work.")
	NumberedLane        = say("numbered-lane", "{1} ({2})")
)

// Labels of the table and the charts.
var (
	CostsSteps           = say("costs-steps", "Steps")
	CostsStepsAxis       = say("costs-steps-axis", "Steps so far")
	CostsChecks          = say("costs-checks", "Checks")
	CostsChecksAxis      = say("costs-checks-axis", "Checks so far")
	CostsAssignments     = say("costs-assignments", "Assignments")
	CostsAssignmentsAxis = say("costs-assignments-axis", "Assignments so far")
	CostsAllocations     = say("costs-allocations", "Allocations")
	CostsAllocationsAxis = say("costs-allocations-axis", "Allocations so far")
	CostsPeakNodes       = say("costs-peak-nodes", "Peak nodes")
	CostsPeakNodesAxis   = say("costs-peak-nodes-axis", "Nodes in memory")
	CostsFrees           = say("costs-frees", "Frees")
	CostsFreesAxis       = say("costs-frees-axis", "Frees so far")
	CostsPeakBytes       = say("costs-peak-bytes", "Peak bytes")
	CostsBytesAxis       = say("costs-bytes-axis", "Bytes in memory")
	CostsEach            = say("costs-each", "Each operation")
	CostsEachAxis        = say("costs-each-axis", "The steps of each single operation, in order. All are drawn to one scale.")
	CostsNoNodes         = say("costs-no-nodes", "none")
)
