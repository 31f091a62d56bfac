package wording

// A request for a lesson that cannot be met.
var (
	NoSuchLesson     = say("no-such-lesson", "There is no lesson called {1}.")
	NoSuchLessonPart = say("no-such-lesson-part", "This lesson has parts 1 to {1}, and no part {2}.")
	PartNotJudged    = say("part-not-judged", "This part has nothing to hand in: it is done by stepping through it.")
)

// The list of lessons.
var (
	LessonListTitle       = say("lesson-list-title", "Lessons")
	LessonListDescription = say("lesson-list-description", "Short lessons on linked queues, each done in the live playground.")
	// {1} is a link with the paper's title.
	LessonListCredit  = say("lesson-list-credit", "Lessons 1 to 9 follow Xie Xie's paper {1}, in our own words. Each says what is the paper's and what is ours.")
	LessonListKept    = say("lesson-list-kept", "Your progress stays in this browser.")
	LessonListForget  = say("lesson-list-forget", "Forget my progress")
	LessonListConfirm = say("lesson-list-confirm", "Forget your scores and your work in all the lessons shown here?")
)

// A lesson's page. The lessons' texts and the verdicts name some of these buttons.
var (
	LessonParts = say("lesson-parts", "Parts")
	// Read aloud for a link that shows only the number {1}. {2} is the part's title.
	LessonPartLink = say("lesson-part-link", "Part {1}: {2}")
	// The titles of a lesson and of one of its parts.
	LessonWithPart = say("lesson-with-part", "{1}: {2}")
	// A lesson's title, and Java.
	LessonInLanguage  = say("lesson-in-language", "{1} ({2})")
	LessonHint        = say("lesson-hint", "Hint")
	LessonExplanation = say("lesson-explanation", "Explanation")
	LessonNextPart    = say("lesson-next-part", "Next part")
	LessonNextLesson  = say("lesson-next-lesson", "Next lesson: {1}")
	LessonAllLessons  = say("lesson-all-lessons", "All lessons")
	LessonStartOver   = say("lesson-start-over", "Start over")
	LessonYourAnswer  = say("lesson-your-answer", "Your answer")
	LessonCheck       = say("lesson-check", "Check")
	LessonCheckRepair = say("lesson-check-repair", "Check my repair")
	LessonNeedsScript = say("lesson-needs-script", "The questions need JavaScript. Without it, say each answer to yourself before you press Step.")
	LessonAbout       = say("lesson-about", "About this lesson")
	LessonOpen        = say("lesson-open", "Open this lesson in queuelab")
	LessonEmbed       = say("lesson-embed", "Embed in a course page")
	LessonEmbedWhole  = say("lesson-embed-whole", "The whole lesson")
	LessonEmbedPart   = say("lesson-embed-part", "This part alone")
)

// What a lesson's script says of a task. {1} is a number of questions, out of {2}.
var (
	TaskChecking    = say("task-checking", "Checking…")
	TaskBusy        = say("task-busy", "The server is busy. Trying again…")
	TaskUnreachable = say("task-unreachable", "The server cannot be reached. Your work is still here: try again.")
	TaskWatched     = say("task-watched", "That was the last step.")
	TaskAnswered    = say("task-answered", "{1} of {2} questions answered.")
	TaskSkipped     = say("task-skipped", "You went past {1} of the {2} questions. Press Start, then Step, to answer them.")
	TaskAllRight    = say("task-all-right", "All {1} right at the first try.")
	TaskSomeRight   = say("task-some-right", "{1} of {2} right at the first try. Start over if you want another go: your best counts.")
)

// A learner's progress in a lesson of one part, and of several.
var (
	ProgressDone  = say("progress-done", "Done. Practice score: {1}%.")
	ProgressParts = say("progress-parts", "{1} of {2} parts done. Practice score: {3}%.")
)
