package wording

// Where a problem is. The last gap is what is wrong.
var (
	ProblemInLine   = say("problem-in-line", "line {1}: {2}")
	ProblemInColumn = say("problem-in-column", "line {1}, column {2}: {3}")
)

// Unknown is what is said of a name that none of some kind of thing has. None takes the name, and Known a list of the right ones.
type Unknown struct{ None, Known Phrase }

// A name that is not known.
var (
	DidYouMean      = say("did-you-mean", "Did you mean {1}?")
	UnknownFormat   = Unknown{say("unknown-format", "There is no format called {1}."), say("known-formats", "The formats are {1}.")}
	UnknownQueue    = Unknown{say("unknown-queue", "There is no queue called {1}."), say("known-queues", "The queues are {1}.")}
	UnknownSetting  = Unknown{say("unknown-setting", "There is no setting called {1}."), say("known-settings", "The settings are {1}.")}
	UnknownFault    = Unknown{say("unknown-fault", "There is no fault called {1}."), say("known-faults", "The faults are {1}.")}
	UnknownTask     = Unknown{say("unknown-task", "There is no task called {1}."), say("known-tasks", "The tasks are {1}.")}
	UnknownLane     = Unknown{say("unknown-lane", "There is no lane called {1}."), say("known-lanes", "The lanes are {1}.")}
	UnknownMeasure  = Unknown{say("unknown-measure", "There is no measure called {1}."), say("known-measures", "The measures are {1}.")}
	UnknownWorkload = Unknown{say("unknown-workload", "There is no workload called {1}."), say("known-workloads", "The workloads are {1}.")}
)
