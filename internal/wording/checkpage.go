package wording

// The page that checks a queue: its form, and what stands round a verdict.
var (
	CheckerDescription = say("checker-description", "Paste a queue in C, C++ or Java, and get the shortest scenario that breaks it.")
	CheckerYourCode    = say("checker-your-code", "Your queue's code")
	CheckerRun         = say("checker-run", "Check")
	CheckerRunning     = say("checker-running", "Checking…")
	CheckerUnreachable = say("checker-unreachable", "The server cannot be reached. Your code is still here: try again.")
	CheckerLooksFor    = say("checker-looks-for", "What it looks for")
	CheckerNoVerdict   = say("checker-no-verdict", "No verdict yet")
	CheckerSeeNote     = say("checker-see-note", "The note under your code says why.")
	CheckerShortest    = say("checker-shortest", "The shortest scenario that fails:")
	CheckerNoFault     = say("checker-no-fault", "No fault found")
	CheckerWatch       = say("checker-watch", "Watch it run")
)

// The choice of a function for each role, and the roles' labels.
var (
	CheckerRoles         = say("checker-roles", "What we took for what")
	CheckerWhich         = say("checker-which", "Which one?")
	CheckerNone          = say("checker-none", "none")
	CheckerRoleState     = say("checker-role-state", "state")
	CheckerRoleSetup     = say("checker-role-setup", "set-up")
	CheckerRoleTeardown  = say("checker-role-teardown", "tear-down")
	CheckerRoleEnqueue   = say("checker-role-enqueue", "enqueue")
	CheckerRoleDequeue   = say("checker-role-dequeue", "dequeue")
	CheckerRolePushFront = say("checker-role-push-front", "push_front")
	CheckerRolePopBack   = say("checker-role-pop-back", "pop_back")
	CheckerRoleFront     = say("checker-role-front", "front")
	CheckerRoleEmpty     = say("checker-role-empty", "empty")
	CheckerRoleFull      = say("checker-role-full", "full")
	CheckerRoleSize      = say("checker-role-size", "size")
	CheckerRoleDisplay   = say("checker-role-display", "display")
	CheckerRoleClear     = say("checker-role-clear", "clear")
	CheckerRoleCopy      = say("checker-role-copy", "copy")
	CheckerRoleAssign    = say("checker-role-assign", "assign")
)
