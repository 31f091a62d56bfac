package wording

// Offering a SCORM package, and refusing one.
const (
	ScormDownload     = "Download SCORM package"
	ScormDownloadPart = "Download this part as a SCORM package"
	ScormPurpose      = "Upload it to a course, and the score goes to the gradebook."

	ScormNothingAsked = "A SCORM package needs something to score. Name a lesson, as in /scorm.zip?lesson=ring, or give a scenario with predict=1."
	ScormNoQuestions  = "This scenario has nothing to score: predict mode asks no question in it. Add operations, or choose a wider range."
	ScormLongLink     = "This scenario is too long for an address, so a SCORM package could not open it. Shorten its code or its operations."

	ScormManyQuestions Phrase = "This scenario asks {1} questions, and a SCORM package can keep the answers to {2}. Choose a range of operations."
	ScormManyParts     Phrase = "The scores of this lesson's {1} parts would not fit in the 4,096 characters that SCORM keeps. Split the lesson, or shorten its parts' titles."
)

// What a package's page tells the learner.
const (
	ScormNeedsScript = "This activity needs JavaScript."
	ScormLoading     = "Loading…"
	ScormRetry       = "Try again"
	ScormFullScreen  = "Full screen"
	ScormLeaveScreen = "Leave full screen"
	ScormNoCourse    = "No course's SCORM player answers, so your score and your work will not be saved. Open this activity from your course."
	ScormNotSaved    = "The course has not saved your latest progress. Keep this page open: it is trying again."

	ScormNoServer Phrase = "The queuelab server at {1} cannot be reached, or will not show this activity here. Your saved progress is safe. If this goes on, tell your instructor."
	ScormWorkLost Phrase = "Your score is saved, but the course has no room for what you wrote in {1}. Copy it before you leave if you want it."
)

// Who keeps the work in an embed.
const (
	KeptWaiting   = "Waiting for the course to send your progress…"
	KeptInBrowser = "This work is kept in this browser, whoever uses it."
	KeptClaim     = "It is mine"
	KeptAfresh    = "Start afresh"
	KeptConfirm   = "Erase this lesson's work"
)
