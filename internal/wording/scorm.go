package wording

// Offering a SCORM package, and refusing one.
var (
	ScormDownload     = say("scorm-download", "Download SCORM package")
	ScormDownloadPart = say("scorm-download-part", "Download this part as a SCORM package")
	ScormPurpose      = say("scorm-purpose", "Upload it to a course, and the score goes to the gradebook.")

	ScormNothingAsked = say("scorm-nothing-asked", "A SCORM package needs something to score. Name a lesson, as in /scorm.zip?lesson=ring, or give a scenario with predict=1.")
	ScormNoQuestions  = say("scorm-no-questions", "This scenario has nothing to score: predict mode asks no question in it. Add operations, or choose a wider range.")
	ScormLongLink     = say("scorm-long-link", "This scenario is too long for an address, so a SCORM package could not open it. Shorten its code or its operations.")

	ScormManyQuestions = say("scorm-many-questions", "This scenario asks {1} questions, and a SCORM package can keep the answers to {2}. Choose a range of operations.")
	ScormManyParts     = say("scorm-many-parts", "The scores of this lesson's {1} parts would not fit in the 4,096 characters that SCORM keeps. Split the lesson, or shorten its parts' titles.")
)

// What a package's page tells the learner.
var (
	ScormNeedsScript = say("scorm-needs-script", "This activity needs JavaScript.")
	ScormLoading     = say("scorm-loading", "Loading…")
	ScormRetry       = say("scorm-retry", "Try again")
	ScormFullScreen  = say("scorm-full-screen", "Full screen")
	ScormLeaveScreen = say("scorm-leave-screen", "Leave full screen")
	ScormNoCourse    = say("scorm-no-course", "No course's SCORM player answers, so your score and your work will not be saved. Open this activity from your course.")
	ScormNotSaved    = say("scorm-not-saved", "The course has not saved your latest progress. Keep this page open: it is trying again.")

	ScormNoServer = say("scorm-no-server", "The queuelab server at {1} cannot be reached, or will not show this activity here. Your saved progress is safe. If this goes on, tell your instructor.")
	ScormWorkLost = say("scorm-work-lost", "Your score is saved, but the course has no room for what you wrote in {1}. Copy it before you leave if you want it.")
)

// Who keeps the work in an embed.
var (
	KeptWaiting   = say("kept-waiting", "Waiting for the course to send your progress…")
	KeptInBrowser = say("kept-in-browser", "This work is kept in this browser, whoever uses it.")
	KeptClaim     = say("kept-claim", "It is mine")
	KeptAfresh    = say("kept-afresh", "Start afresh")
	KeptConfirm   = say("kept-confirm", "Erase this lesson's work")
)
