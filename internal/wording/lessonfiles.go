package wording

// What stops a folder of lessons from loading. {1} is its path, or that of a file in it.
var (
	// Here {1} is the system's error.
	LessonsUnread     = say("lessons-unread", "reading the lessons: {1}")
	LessonsUnlisted   = say("lessons-unlisted", "reading the lessons in {1}: {2}")
	LessonsNotAFolder = say("lessons-not-a-folder", "{1} is a file: give the folder that holds the lessons")
	LessonsNone       = say("lessons-none", "{1} has no lesson: a lesson is a file whose name ends in .md")
)

// Mistakes in a lesson's file, for its author. The names of settings, tasks and measures are typed in English.
var (
	LessonFileUnnamed = say("lesson-file-unnamed", "The file's name has no letter or digit to make the lesson's address from.")
	// {1} is the other lesson's title, and {2} its name.
	LessonAddressTaken   = say("lesson-address-taken", "The lesson {1} already has the address /lessons/{2}. Rename this file.")
	LessonFileEmpty      = say("lesson-file-empty", `The file is empty. A lesson begins with its title, as in "# My lesson".`)
	LessonNeedsTitle     = say("lesson-needs-title", `A lesson begins with its title, as in "# My lesson".`)
	LessonSecondTitle    = say("lesson-second-title", `A file holds one lesson, and this is a second title. A part's heading begins with "##".`)
	LessonNeedsPart      = say("lesson-needs-part", `The lesson has no part. A part begins with a heading such as "## The first step".`)
	LessonIDTaken        = say("lesson-id-taken", `An earlier part also has the id {1}. Progress is kept by id, so give this one another title, or a setting such as "id: second-try".`)
	LessonForeignPicture = say("lesson-foreign-picture", "A lesson's page loads nothing from elsewhere, so this picture would not show. Link to it, or give it as a data: address.")
	LessonNestedBlock    = say("lesson-nested-block", "A queuelab block cannot stand inside a list or a quotation.")
	LessonEarlyBlock     = say("lesson-early-block", `This block stands before the first part. A part begins with a heading such as "## The first step".`)
	LessonEarlyCount     = say("lesson-early-count", "A count belongs in a part: there is no scenario here to check it against.")
	LessonBlockKind      = say("lesson-block-kind", `A block is marked "queuelab", "diff queuelab", "cpp queuelab" or "java queuelab", and not {1}.`)
	LessonSecondBlock    = say("lesson-second-block", `This part already has such a block, on line {1}. Begin a new part with "##".`)
	LessonEmptyID        = say("lesson-empty-id", `An id needs a letter or a digit, as in "id: first-step".`)
	LessonPartNeedsTitle = say("lesson-part-needs-title", "This part needs a title.")
	// {1} is a title, and {2} a block's opening line.
	LessonNeedsScenario = say("lesson-needs-scenario", "The part {1} has no scenario. Give it a block that begins with {2}.")
	LessonLongRange     = say("lesson-long-range", "The range goes past the scenario's {1} operations.")
	LessonDiffBreaks    = say("lesson-diff-breaks", "After this change the code cannot run: {1}")
	// {1} is a lane's id, and {2} and {3} are blocks' opening lines.
	LessonLaneNeedsCode = say("lesson-lane-needs-code", "The lane {1} needs its code, in a block that begins with {2} or {3}.")
	// {2} is what is wrong with it.
	LessonLaneBroken       = say("lesson-lane-broken", "The code of lane {1} cannot run: {2}")
	LessonDiffEmpty        = say("lesson-diff-empty", `This diff changes nothing. Begin a line with "-" to take it out, or with "+" to put it in.`)
	LessonDiffFitsNowhere  = say("lesson-diff-fits-nowhere", "The lines that this diff keeps and takes out are not in the first lane's code, one after another.")
	LessonDiffFitsMany     = say("lesson-diff-fits-many", "This diff fits {1} places in the first lane's code. Add an unchanged line that tells them apart.")
	LessonSetTwice         = say("lesson-set-twice", "{1} is already set, on line {2}.")
	LessonNotASetting      = say("lesson-not-a-setting", `Expected a setting such as "lanes: header, blank". To continue the line above, indent this one.`)
	LessonManyLanes        = say("lesson-many-lanes", "A scenario has at most {1} lanes.")
	LessonReachWhat        = say("lesson-reach-what", `Say which statement must run, as in "reach R = H;".`)
	LessonTaskTakesNothing = say("lesson-task-takes-nothing", "The task {1} takes nothing after its name.")
	LessonHoldWhat         = say("lesson-hold-what", `Give the elements in round brackets, front first, as in "hold (1, 2)", or "hold ()" for none.`)
	LessonLimitMisplaced   = say("lesson-limit-misplaced", "at-most goes with the tasks hold, reach, break and repair.")
	LessonLimitForm        = say("lesson-limit-form", `at-most takes a number and what it counts, as in "2 operations" or "0 checks".`)
	LessonNothingToWatch   = say("lesson-nothing-to-watch", "There is no step to watch: the scenario has no operations, or opens at its end.")
	LessonNothingToAsk     = say("lesson-nothing-to-ask", "These operations have no step to ask about.")
	LessonPredictStart     = say("lesson-predict-start", `A predict task opens at its first question. To leave out earlier operations, use "range".`)
	LessonNoStatement      = say("lesson-no-statement", "The first lane's code has no statement {1}.")
	// {1} is the task's verdict.
	LessonDoneAlready      = say("lesson-done-already", "This task is done before the learner begins. {1}")
	LessonCountForm        = say("lesson-count-form", `A count names a measure, a lane and perhaps some operations, as in "steps,header,3-4".`)
	LessonLongCount        = say("lesson-long-count", "This count goes past the scenario's {1} operations.")
	LessonCountMalformed   = say("lesson-count-malformed", "A count in this paragraph is not well formed. Write it with no spaces, as in [4 steps](count:steps,blank,1).")
	LessonCountNeedsNumber = say("lesson-count-needs-number", "The words {1} must hold one whole number, to check against the trace.")
	// {1} is the text's words, {2} the true number, and {3} the count as it is written.
	LessonCountWrong = say("lesson-count-wrong", "The text says {1}, but the trace has {2} for {3}.")
)
