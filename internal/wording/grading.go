package wording

import (
	"slices"

	"queuelab/internal/trace"
)

// Why a download, or one student's part of it, is not read.
var (
	GradeNoStudents      = say("grade-no-students", "There is no student's work here. Give the download of Moodle, Canvas, Blackboard or Gradescope, or a folder that has a folder for each student.")
	GradeNotAZip         = say("grade-not-a-zip", "This is neither a zip nor a folder.")
	GradeNeedsZip        = say("grade-needs-zip", "Choose the zip that your course's “Download all submissions” gave you.")
	GradeZipTooLarge     = say("grade-zip-too-large", "This zip is larger than {1} MiB, which is the limit.")
	GradeTooManyEntries  = say("grade-too-many-entries", "There are more than {1} files and folders here, which is the limit.")
	GradeTooManyStudents = say("grade-too-many-students", "There are more than {1} students here, which is the limit.")
	GradeUseCommand      = say("grade-use-command", "{1} The command queuelab grade takes far more.")
	GradeNothing         = say("grade-nothing", "Nothing was handed in.")
	GradeNoCode          = say("grade-no-code", "No C, C++ or Java file was handed in, only {1}.")
	GradeNoQueue         = say("grade-no-queue", "No queue was found in {1}.")
	GradeOnlyGuessed     = say("grade-only-guessed", "Nothing here is named as a queue. If {1} is meant as one: {2}")
	GradeTooManyFiles    = say("grade-too-many-files", "There are more than {1} files of code, which is the limit for one student.")
	GradeTooMuchCode     = say("grade-too-much-code", "There is more than {1} MiB of code, which is the limit for one student.")
	GradeZipsTooLarge    = say("grade-zips-too-large", "The zips that were handed in hold more than {1} MiB, which is the limit for one student.")
	GradeZipsTooDeep     = say("grade-zips-too-deep", "This zip lies more than {1} zips deep, which is the limit.")
	GradeOutOfTime       = say("grade-out-of-time", "The page's time for one class ran out before this student's turn. The command queuelab grade has no such limit.")
	GradeOurFault        = say("grade-our-fault", "The checker broke on this work, which is no fault of the student's.")
	GradeAt              = say("grade-at", "{1}: {2}")
)

// The files for a gradebook.
var (
	GradeWorksheetLacks  = say("grade-worksheet-lacks", "The worksheet has no column called {1}. Download it again with Moodle set to English.")
	GradeWorksheetBroken = say("grade-worksheet-broken", "The worksheet is not a CSV file as Moodle writes it: {1}.")
	GradeBadMaximum      = say("grade-bad-maximum", "The maximum grade {1} is no number above 0. Download the worksheet again.")
	GradeNotInWorksheet  = say("grade-not-in-worksheet", "{1} handed work in, but has no row in the worksheet.")
	GradeForAPerson      = say("grade-for-a-person", "Not marked automatically. {1}")
	GradeFeedbackOK      = say("grade-feedback-ok", "No fault was found.")
	GradeFeedbackFails   = say("grade-feedback-fails", "It fails on: {1}. {2} To mend, at {3}: {4}")
	GradeSetUpAlone      = say("grade-set-up-alone", "the set-up alone")
	GradeFeedbackWarning = say("grade-feedback-warning", "Warning, at {1}")
	GradeProgress        = say("grade-progress", "{1} of {2} students")
	GradeTotals          = say("grade-totals", "Students: {1}. No fault found: {2}. Fails: {3}. For a person to look at: {4}.")
)

// The class's report, and a student's page.
var (
	GradeTitle     = say("grade-title", "Mark a class's homework")
	GradeIntro     = say("grade-intro", "Drop the zip of all submissions here, as Moodle, Canvas, Blackboard or Gradescope gave it to you, or a zip with a folder for each student. You get one report: who has which mistake, and the line to mend. Nothing is stored.")
	GradeZipLabel  = say("grade-zip-label", "The class's zip")
	GradeShow      = say("grade-show", "Show the report")
	GradeDownload  = say("grade-download", "Download the report")
	GradeWorking   = say("grade-working", "Checking each student's work…")
	GradeReport    = say("grade-report", "Class report")
	GradeGlance    = say("grade-glance", "At a glance")
	GradeMistakes  = say("grade-mistakes", "Mistakes, the commonest first")
	GradeOK        = say("grade-ok", "No fault found")
	GradeFails     = say("grade-fails", "Fails")
	GradeUnread    = say("grade-unread", "For a person to look at")
	GradeUnreadWhy = say("grade-unread-why", "These could not be checked. That is no verdict, and no reason for a zero.")
	GradeEveryone  = say("grade-everyone", "Every student")
	GradeStudent   = say("grade-student", "Student")
	GradeVerdict   = say("grade-verdict", "Verdict")
	GradeFinding   = say("grade-finding", "Finding")
	GradeLate      = say("grade-late", "late")
	GradeScenario  = say("grade-scenario", "Fails on")
	// {1} is a line, or a file and its line.
	GradeMendAt = say("grade-mend-at", "To mend, at {1}")
	GradeStep   = say("grade-step", "Step through it")
	GradeCaveat = say("grade-caveat", "“No fault found” covers the sequences that were tried. Nothing was compiled.")

	GradeLimits   = say("grade-limits", "Up to {1} MiB and {2} students. For more, or for a file to import into your gradebook, use the command queuelab grade.")
	GradeFeedback = say("grade-feedback", "Feedback for {1}")
)

// Mistake is a kind of mistake that several students may share. Its ID never changes.
type Mistake struct {
	ID    string
	Title Phrase
}

// MistakeOf returns the mistake behind a mend's phrase. For one that only says where a fault shows, that is the fault's kind.
func MistakeOf(rule Phrase, kind trace.FaultKind) Mistake {
	for mistake, rules := range mistakes {
		if slices.Contains(rules, rule) {
			return mistake
		}
	}
	return Mistake{string(kind), faultHeadings[string(kind)]}
}

// The kinds of fault as headings of the class's report, without a full stop.
var faultHeadings = map[string]Phrase{
	"null-dereference":   say("mistakes-null-dereference", "NULL was followed"),
	"use-after-free":     say("mistakes-use-after-free", "Use after free"),
	"double-free":        say("mistakes-double-free", "Double free"),
	"uninitialized-read": say("mistakes-uninitialized-read", "Unset value used"),
	"out-of-bounds":      say("mistakes-out-of-bounds", "Out of bounds"),
	"leak":               say("mistakes-leak", "Memory leak"),
	"wrong-result":       say("mistakes-wrong-result", "Wrong result"),
	"no-end":             say("mistakes-no-end", "No end"),
}

var mistakes = map[Mistake][]Phrase{
	{"stale-end", say("mistakes-stale-end", "An end of the queue is left behind when it empties")}:           {MendLeavesDangling, MendStale, MendLeavesPointer},
	{"by-value", say("mistakes-by-value", "The queue is passed by value")}:                                   {MendByValue},
	{"never-set", say("mistakes-never-set", "A pointer, a count or a field never gets its value")}:           {MendNeverSetUp, MendNeverSet, MendFieldUnset, MendLocalUnset},
	{"hidden-field", say("mistakes-hidden-field", "A parameter or a local hides a field")}:                   {MendAssignsItself, MendHidesField},
	{"disturbs", say("mistakes-disturbs", "A function that should only look changes the queue")}:             {MendDisturbs, MendLookTakes},
	{"freed-early", say("mistakes-freed-early", "A node is freed while it is still needed")}:                 {MendFreesEarly},
	{"copy", say("mistakes-copy", "Copying or assigning a queue goes wrong")}:                                {MendShares, MendSelfAssign, MendCopyUnset, MendCopyDiffers},
	{"null-end", say("mistakes-null-end", "An end is null while the queue needs it")}:                        {MendLeavesNull, MendNullsStart, MendUntested},
	{"never-freed", say("mistakes-never-freed", "Memory is never freed")}:                                    {MendNeedless, MendNeverFreed, MendLeavesBehind, MendMemory},
	{"not-linked", say("mistakes-not-linked", "A node is not linked in, or is cut off")}:                     {MendUnlinked, MendUnreached, MendLinksLate, MendCutsOff, MendFallsThrough},
	{"wrong-end", say("mistakes-wrong-end", "Elements go in or come out at the wrong place")}:                {MendWrongEnd, MendWrongSource, MendWrongCell, MendPoursOnTop},
	{"rear", say("mistakes-rear", "The rear does not follow the last element")}:                              {MendRearStays, MendMovesRear},
	{"count", say("mistakes-count", "The count is wrong")}:                                                   {MendCountStays, MendCountWrong, MendMovesOn, MendMiscounts},
	{"too-short", say("mistakes-too-short", "Too little memory is allocated")}:                               {MendTooShort, MendNoCells},
	{"guard-goes-on", say("mistakes-guard-goes-on", "The test for an empty queue does not return")}:          {MendGuardGoesOn},
	{"not-stored", say("mistakes-not-stored", "The element is never stored")}:                                {MendNeverStored, MendNeverPut},
	{"display", say("mistakes-display", "The queue is shown wrongly")}:                                       {MendSkips, MendShowsMore},
	{"empty-test", say("mistakes-empty-test", "The test for an empty queue is wrong")}:                       {MendWrongTest, MendGivesUp, MendMissesEmpty},
	{"assigns-in-test", say("mistakes-assigns-in-test", "A test has = for ==")}:                              {MendAssignsInTest},
	{"no-return", say("mistakes-no-return", "A return is missing")}:                                          {MendNoReturn},
	{"local-node", say("mistakes-local-node", "A node is a local variable")}:                                 {MendLocalNode},
	{"full-test", say("mistakes-full-test", "A full array takes another element")}:                           {MendNoFullTest, MendFullTestWrong, MendFullGoesOn, MendOverwrites, MendDropsOldest},
	{"index", say("mistakes-index", "An index does not move, or does not wrap round")}:                       {MendNoWrap, MendLeavesStart, MendBeforeStart, MendIndexStays, MendBrackets, MendLoopNoWrap},
	{"index-strays", say("mistakes-index-strays", "An index goes to the wrong cell")}:                        {MendFrontStrays, MendCopyMisses, MendOutOfStep, MendSkipsCell, MendWrapsEarly, MendMisplaces, MendLoopRunsOver},
	{"copies-as-it-lies", say("mistakes-copies-as-it-lies", "A growing array is copied without unwrapping")}: {MendCopiesAsItLies},
}
