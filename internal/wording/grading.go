package wording

import "slices"

// Why a download, or one student's part of it, is not read.
const (
	GradeNoStudents      Phrase = "There is no student's work here. Give the download of Moodle, Canvas, Blackboard or Gradescope, or a folder that has a folder for each student."
	GradeNotAZip         Phrase = "This is neither a zip nor a folder."
	GradeNeedsZip        Phrase = "Choose the zip that your course's “Download all submissions” gave you."
	GradeZipTooLarge     Phrase = "This zip is larger than {1} MiB, which is the limit."
	GradeTooManyEntries  Phrase = "There are more than {1} files and folders here, which is the limit."
	GradeTooManyStudents Phrase = "There are more than {1} students here, which is the limit."
	GradeUseCommand      Phrase = "{1} The command queuelab grade takes far more."
	GradeNothing         Phrase = "Nothing was handed in."
	GradeNoCode          Phrase = "No C, C++ or Java file was handed in, only {1}."
	GradeNoQueue         Phrase = "No queue was found in {1}."
	GradeOnlyGuessed     Phrase = "Nothing here is named as a queue. If {1} is meant as one: {2}"
	GradeTooManyFiles    Phrase = "There are more than {1} files of code, which is the limit for one student."
	GradeTooMuchCode     Phrase = "There is more than {1} MiB of code, which is the limit for one student."
	GradeZipsTooLarge    Phrase = "The zips that were handed in hold more than {1} MiB, which is the limit for one student."
	GradeZipsTooDeep     Phrase = "This zip lies more than {1} zips deep, which is the limit."
	GradeOutOfTime       Phrase = "The page's time for one class ran out before this student's turn. The command queuelab grade has no such limit."
	GradeOurFault        Phrase = "The checker broke on this work, which is no fault of the student's."
	GradeAt              Phrase = "{1}: {2}"
)

// The files for a gradebook.
const (
	GradeWorksheetLacks  Phrase = "The worksheet has no column called {1}. Download it again with Moodle set to English."
	GradeWorksheetBroken Phrase = "The worksheet is not a CSV file as Moodle writes it: {1}."
	GradeBadMaximum      Phrase = "The maximum grade {1} is no number above 0. Download the worksheet again."
	GradeNotInWorksheet  Phrase = "{1} handed work in, but has no row in the worksheet."
	GradeForAPerson      Phrase = "Not marked automatically. {1}"
	GradeFeedbackOK      Phrase = "No fault was found."
	GradeFeedbackFails   Phrase = "It fails on: {1}. {2} To mend, at {3}: {4}"
	GradeSetUpAlone      Phrase = "the set-up alone"
	GradeFeedbackWarning Phrase = "Warning, at {1}"
	GradeProgress        Phrase = "{1} of {2} students"
	GradeTotals          Phrase = "Students: {1}. No fault found: {2}. Fails: {3}. For a person to look at: {4}."
)

// The class's report, and a student's page.
const (
	GradeTitle     = "Mark a class's homework"
	GradeIntro     = "Drop the zip of all submissions here, as Moodle, Canvas, Blackboard or Gradescope gave it to you, or a zip with a folder for each student. You get one report: who has which mistake, and the line to mend. Nothing is stored."
	GradeZipLabel  = "The class's zip"
	GradeShow      = "Show the report"
	GradeDownload  = "Download the report"
	GradeWorking   = "Checking each student's work…"
	GradeReport    = "Class report"
	GradeGlance    = "At a glance"
	GradeMistakes  = "Mistakes, the commonest first"
	GradeOK        = "No fault found"
	GradeFails     = "Fails"
	GradeUnread    = "For a person to look at"
	GradeUnreadWhy = "These could not be checked. That is no verdict, and no reason for a zero."
	GradeEveryone  = "Every student"
	GradeStudent   = "Student"
	GradeVerdict   = "Verdict"
	GradeFinding   = "Finding"
	GradeLate      = "late"
	GradeScenario  = "Fails on"
	GradeStep      = "Step through it"
	GradeCaveat    = "“No fault found” covers the sequences that were tried. Nothing was compiled."

	GradeLimits   Phrase = "Up to {1} MiB and {2} students. For more, or for a file to import into your gradebook, use the command queuelab grade."
	GradeFeedback Phrase = "Feedback for {1}"
)

// Mistake is a kind of mistake that several students may share. Its ID never changes.
type Mistake struct {
	ID    string
	Title Phrase
}

// MistakeOf returns the mistake behind a mend's phrase. One that only says where a fault shows has none.
func MistakeOf(rule Phrase) (Mistake, bool) {
	for mistake, rules := range mistakes {
		if slices.Contains(rules, rule) {
			return mistake, true
		}
	}
	return Mistake{}, false
}

var mistakes = map[Mistake][]Phrase{
	{"stale-end", "An end of the queue is left behind when it empties"}:   {MendLeavesDangling, MendStale, MendLeavesPointer},
	{"by-value", "The queue is passed by value"}:                          {MendByValue},
	{"never-set", "A pointer, a count or a field never gets its value"}:   {MendNeverSetUp, MendNeverSet, MendFieldUnset, MendLocalUnset},
	{"hidden-field", "A parameter or a local hides a field"}:              {MendAssignsItself, MendHidesField},
	{"disturbs", "A function that should only look changes the queue"}:    {MendDisturbs},
	{"freed-early", "A node is freed while it is still needed"}:           {MendFreesEarly},
	{"copy", "Copying or assigning a queue goes wrong"}:                   {MendShares, MendSelfAssign, MendCopyUnset, MendCopyDiffers},
	{"null-end", "An end is null while the queue needs it"}:               {MendLeavesNull, MendNullsStart, MendUntested},
	{"never-freed", "Memory is never freed"}:                              {MendNeedless, MendNeverFreed, MendLeavesBehind, MendMemory},
	{"not-linked", "A node is not linked in, or is cut off"}:              {MendUnlinked, MendCutsOff},
	{"wrong-end", "Elements go in or come out at the wrong place"}:        {MendWrongEnd, MendWrongSource, MendWrongCell, MendPoursOnTop},
	{"rear", "The rear does not follow the last element"}:                 {MendRearStays, MendMovesRear},
	{"count", "The count is wrong"}:                                       {MendCountStays, MendCountWrong, MendMiscounts},
	{"too-short", "Too little memory is allocated"}:                       {MendTooShort},
	{"guard-goes-on", "The test for an empty queue does not return"}:      {MendGuardGoesOn},
	{"not-stored", "The element is never stored"}:                         {MendNeverStored, MendNeverPut},
	{"display", "The queue is shown wrongly"}:                             {MendSkips},
	{"empty-test", "The test for an empty queue is wrong"}:                {MendWrongTest},
	{"assigns-in-test", "A test has = for =="}:                            {MendAssignsInTest},
	{"no-return", "A return is missing"}:                                  {MendNoReturn},
	{"local-node", "A node is a local variable"}:                          {MendLocalNode},
	{"full-test", "A full array takes another element"}:                   {MendNoFullTest, MendFullTestWrong, MendOverwrites},
	{"index", "An index does not move, or does not wrap round"}:           {MendNoWrap, MendBeforeStart, MendIndexStays},
	{"copies-as-it-lies", "A growing array is copied without unwrapping"}: {MendCopiesAsItLies},
}
