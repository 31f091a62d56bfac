package wording

// The buttons that change a scenario.
var (
	ToolOperations   = say("tool-operations", "Operations")
	ToolValue        = say("tool-value", "Value to enqueue")
	ToolEnqueue      = say("tool-enqueue", "Enqueue")
	ToolDequeue      = say("tool-dequeue", "Dequeue")
	ToolUndo         = say("tool-undo", "Undo")
	ToolClear        = say("tool-clear", "Clear")
	ToolMore         = say("tool-more", "More")
	ToolAddLane      = say("tool-add-lane", "Add a lane")
	ToolPredict      = say("tool-predict", "Predict")
	ToolTheme        = say("tool-theme", "Theme")
	ToolLight        = say("tool-light", "Light")
	ToolDark         = say("tool-dark", "Dark")
	ToolAuto         = say("tool-auto", "Auto")
	ToolTimeline     = say("tool-timeline", "Timeline")
	ToolNoOperations = say("tool-no-operations", "No operations yet")
	ToolExamples     = say("tool-examples", "Examples")
	ToolFigures      = say("tool-figures", "The paper's figures")
)

// What stands beside push_front, pop_back, front, empty and dequeue! in the More menu.
var (
	ToolPushFront     = say("tool-push-front", "add at the front, as a stack does")
	ToolPopBack       = say("tool-pop-back", "take from the rear")
	ToolFront         = say("tool-front", "look at the front value")
	ToolEmpty         = say("tool-empty", "is the queue empty?")
	ToolForcedDequeue = say("tool-forced-dequeue", "even if it is empty")
)

// The box for a scenario as text. The words in backticks are typed as they are.
var (
	ToolScript      = say("tool-script", "Edit as text")
	ToolScriptLabel = say("tool-script-label", "Operations, one to a line or between commas")
	ToolScriptHelp  = say("tool-script-help", "Try `enqueue 1..5`, `dequeue x3`, `enqueue \"two words\"`, `push_front 5`, `front` or `empty`.")
	ToolRun         = say("tool-run", "Run")
	ToolUseFix      = say("tool-use-fix", "Use the suggestion")
)

// The playback controls, which share one row on a phone. The short form must be a part of the long one.
var (
	DockPlayback    = say("dock-playback", "Playback")
	DockStart       = say("dock-start", "Start")
	DockBack        = say("dock-back", "Back")
	DockPlay        = say("dock-play", "Play")
	DockPause       = say("dock-pause", "Pause")
	DockStep        = say("dock-step", "Step")
	DockNext        = say("dock-next", "Next operation")
	DockNextShort   = say("dock-next-short", "Next op")
	DockPosition    = say("dock-position", "Position")
	DockSpeed       = say("dock-speed", "Speed")
	DockNeedsScript = say("dock-needs-script", "This file needs JavaScript to step.")
)

// A lane's controls. {1} is its number.
var (
	BoardNumber    = say("board-number", "Lane {1}: ")
	BoardQueue     = say("board-queue", "Queue in lane {1}")
	BoardRemove    = say("board-remove", "Remove lane {1}")
	BoardCode      = say("board-code", "Code of lane {1}")
	BoardSwitch    = say("board-switch", "Switch")
	BoardGoToCause = say("board-go-to-cause", "Go to that step")
	BoardFunction  = say("board-function", "Running function")
	BoardInWords   = say("board-in-words", "Picture in words")
	BoardEdit      = say("board-edit", "Edit this code")
	BoardReset     = say("board-reset", "Reset the listing")
	BoardHunt      = say("board-hunt", "Find a failing scenario")
)

// A lane's table of counters: its columns, and then its rows.
var (
	BoardCounter       = say("board-counter", "Counter")
	BoardThisOperation = say("board-this-operation", "this op")
	BoardSoFar         = say("board-so-far", "so far")
	BoardSteps         = say("board-steps", "steps")
	BoardChecks        = say("board-checks", "checks")
	BoardAssignments   = say("board-assignments", "assignments")
	BoardAllocations   = say("board-allocations", "new")
)

// The keys of the legend that are the same for C++ and Java. Backticks mark the keys of a keyboard.
var (
	LegendTitle    = say("legend-title", "Legend")
	LegendNode     = say("legend-node", "A node: its value, then its link to the next node.")
	LegendChanged  = say("legend-changed", "Heavy: what this step changed. Dotted: where the link led before.")
	LegendBand     = say("legend-band", "The nodes that hold the queue. A square bracket includes the node that it names; a round one stops short of it.")
	LegendKeyboard = say("legend-keyboard", "`←` `→` or `PageUp` `PageDown` step · with `Shift`, a whole operation · `Space` plays")
)

// Predict mode's answers to a choice. In quiz-wrong {1} is the choice: a name, or quiz-folded. The score is {1} right of {2} asked.
var (
	QuizChoose   = say("quiz-choose", "Choose in the picture.")
	QuizChooseOr = say("quiz-choose-or", "Choose a node in the picture, or:")
	QuizWrong    = say("quiz-wrong", "Not {1}.")
	QuizWaiting  = say("quiz-waiting", "Now the other lane.")
	QuizRight    = say("quiz-right", "Right.")
	QuizSkipped  = say("quiz-skipped", "Skipped.")
	QuizFolded   = say("quiz-folded", "one of those folded away")
	QuizScore    = say("quiz-score", "Predict: {1} of {2}")
)
