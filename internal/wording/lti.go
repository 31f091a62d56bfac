package wording

// What an operator is told about the LTI key and the file of platforms.
const (
	LTIKeyNotPEM       Phrase = "the LTI key is not a PEM file with an unencrypted private key"
	LTIKeyIsPublic     Phrase = "the LTI key is a public key or a certificate; the private key is needed"
	LTIKeyNotRSA       Phrase = "the LTI key is not an RSA key, which LTI requires"
	LTIKeyShort        Phrase = "the LTI key has {1} bits, and needs at least {2}"
	LTINeeds           Phrase = "LTI needs {1}"
	LTINeedsHTTPS      Phrase = "LTI needs the server's public address, with https unless it is on loopback"
	LTIFileLine        Phrase = "the file of platforms, line {1}: {2}"
	LTIFileShape       Phrase = "the file of platforms must be one JSON object with a list named \"platforms\""
	LTIFileWrongType   Phrase = "\"{1}\" cannot be a JSON {2}"
	LTIFileUnknown     Phrase = "the file of platforms: {1}"
	LTIInPlatform      Phrase = "platform {1}: {2}"
	LTIFieldMissing    Phrase = "\"{1}\" is missing or empty"
	LTIFieldNotAddress Phrase = "\"{1}\" is {2}, but must be an https address (http only on loopback) with no password or #"
	LTIFieldNotOrigin  Phrase = "\"origins\" has {1}, but takes only origins such as https://lms.example.edu"
	LTIPlatformTwice   Phrase = "it has the issuer and client_id of platform {1}; list all their deployments in one entry"
)

// Why a launch or a registration is refused.
const (
	LTIBadRequest          Phrase = "The course's request cannot be read, or lacks {1}. Open the activity from your course."
	LTIUnknownPlatform     Phrase = "This server is not set up for your course platform. Its operator can add it."
	LTIWhichClient         Phrase = "The course platform is set up more than once here, and did not say which client it is."
	LTIUnknownDeployment   Phrase = "This server is not set up for deployment {1} of your course platform. Its operator can add it."
	LTIForeignTarget       Phrase = "The activity's address is not the one that this server was asked for, or is not on this server."
	LTIStale               Phrase = "This visit has expired or was used already. Open the activity from your course again."
	LTIOtherBrowser        Phrase = "This visit was not started in this browser, or was used already. Open the activity from your course again."
	LTIPlatformDeclined    Phrase = "The course platform did not sign you in. Sign in to your course, and open the activity again."
	LTIBadToken            Phrase = "The course platform's message failed a check ({1}). Open the activity again, and tell your instructor if this stays."
	LTIOnlyInstructors     Phrase = "Only someone who teaches the course can add activities to it."
	LTILinksNotTaken       Phrase = "This place in the course does not take LTI activities."
	LTIOnlyOneLink         Phrase = "This place in the course takes one activity at a time."
	LTINoSuchRoute         Phrase = "There is nothing at this address for this kind of request."
	LTIOurFault            Phrase = "Something went wrong on our side. It is not your mistake."
	LTIBadInvitation       Phrase = "This invitation is wrong, expired or used up. Ask the server's operator for a new one."
	LTINotInvited          Phrase = "The invitation is for {1}, but the platform's {2} is elsewhere."
	LTIRegistrationLacking Phrase = "The platform's answer cannot be used: {1}."
)

// What becomes of a grade.
const (
	LTIPlatformBusy    Phrase = "The course platform cannot be reached or is busy. Try again in a moment."
	LTIPlatformRefused Phrase = "The course platform refused the request (status {1}). Tell whoever runs the course."
	LTIPlatformGarbled Phrase = "The course platform's answer cannot be read. Tell whoever runs the course."
	LTINotGraded       Phrase = "The course keeps no grade for you in this activity."
	LTIForeignAddress  Phrase = "The gradebook is at an address that this server is not set up to call. Tell your instructor."
	LTICannotCompare   Phrase = "The course does not let this server read your earlier grade, so only a full score is sent."
)

// The pages on the way from a course and back to it.
const (
	LTIRefusedTitle    Phrase = "This cannot be opened"
	LTIOpeningTitle    Phrase = "Opening the activity"
	LTINeedsWindow     Phrase = "Your browser does not let this activity sign you in inside the course page."
	LTIOpenWindow      Phrase = "Open in a new window"
	LTINeedsCookie     Phrase = "Your browser blocks this site's cookies, and signing in needs one for a few minutes. Allow them, and open the activity from your course again."
	LTIReturningTitle  Phrase = "Returning to the course"
	LTIContinue        Phrase = "Continue"
	LTIRegisteredTitle Phrase = "One step is left"
	LTIRegistered      Phrase = "The platform has registered this tool. Launches work once the server's operator has added this entry to the file of platforms. It holds no secret, and is in the server's log too."
	LTIAddDeployment   Phrase = "The platform named no deployment. Deploy the tool there, and put the deployment's id into the entry."
	LTIFinish          Phrase = "Finish"
)

// What an operator is told by the flags and the commands.
const (
	LTIFlagsTogether  Phrase = "LTI needs all of -lti-key, -lti-platforms and -base-url; {1} is missing"
	LTINeedsFrames    Phrase = "LTI shows its activities in frames, which -frame-ancestors 'none' forbids; name the platform's origin instead"
	LTIKeyNeedsFile   Phrase = "give one file to write the key to, as in: queuelab lti-key lti.pem"
	LTIKeyExists      Phrase = "{1} exists already, and is left as it is; a new key would end every open visit"
	LTIKeyWritten     Phrase = "The key is in {1}. Keep it secret, and give it to every replica with -lti-key."
	LTIInviteNeeds    Phrase = "give -lti-key, -base-url and the platform's issuer; see queuelab lti-invite -help"
	LTIInvitationHelp Phrase = "Give this address to the platform's administrator alone. It works for an hour."
)

// The page on which an instructor chooses an activity.
const (
	LTIPickTitle     Phrase = "Add an activity"
	LTIPickNoColumn  Phrase = "This place in the course makes no grade column."
	LTIPickLesson    Phrase = "A lesson"
	LTILessonGrading Phrase = "The grade is the mean of its parts, and adds up over several visits."
	LTILessonLabel   Phrase = "Lesson"
	LTILanguageLabel Phrase = "Language"
	LTIAddLesson     Phrase = "Add the lesson"
	LTIPickScenario  Phrase = "A scenario"
	LTIScenarioHelp  Phrase = "Set it up in the playground, and paste its link. It is graded if Predict is on."
	LTIOpenLab       Phrase = "Open the playground"
	LTILinkLabel     Phrase = "Link"
	LTIAddScenario   Phrase = "Add the scenario"
	LTIHandInGrading Phrase = "Students hand in a queue in C, C++ or Java. It earns full marks if the checker finds no fault."
	LTIAddHandIn     Phrase = "Add the hand-in"
	LTICancel        Phrase = "Cancel"
	LTITitleIn       Phrase = "{1} ({2})"
	LTINotAScenario  Phrase = "This is not a link to a scenario. Copy it from the playground's address bar, or from Share."
	LTINoQuestions   Phrase = "Predict mode has nothing to ask about these operations, so there would be nothing to grade."
	LTILinkTooLong   Phrase = "This link has {1} characters, and a course keeps only {2}. Shorten its code or its operations."
	LTINoActivity    Phrase = "No activity has been chosen for this link. An instructor can choose one in the link's settings in the course."
)

// An activity's page.
const (
	LTIHandInTitle    Phrase = "Hand in your queue"
	LTIHandInIntro    Phrase = "Paste your queue in C, C++ or Java, or open its files or a zip. It earns full marks if the checker finds no fault."
	LTIHandIn         Phrase = "Hand in"
	LTIVerdictHere    Phrase = "The verdict appears here."
	LTIChecking       Phrase = "Checking…"
	LTICheckBusy      Phrase = "The server is busy. Trying again…"
	LTICheckFailed    Phrase = "The server cannot be reached. Your code is still here: try again."
	LTINeedsScript    Phrase = "Sending a grade needs JavaScript."
	LTIInstructorView Phrase = "You see this as an instructor, so no grade is sent."
	LTIUngraded       Phrase = "This activity is not graded."
	LTIBestCounts     Phrase = "Your grade is sent as you work, and your best counts."
	LTIGradeSoFar     Phrase = "Your grade so far is {1}%. Your best counts."
	LTIEarlierUnread  Phrase = "Your earlier grade cannot be read just now. It still counts."
	LTISending        Phrase = "Sending your grade…"
	LTIGradeSaved     Phrase = "Your grade of {1}% is in the gradebook."
	LTIGradeKept      Phrase = "The gradebook keeps your best grade, {1}%."
	LTINothingEarned  Phrase = "No part is done yet, so no grade was sent."
	LTIUnreadWork     Phrase = "This could not be checked, so no grade was sent. Mend it and hand it in again, or ask your instructor."
	LTIWillRetry      Phrase = "The course cannot take your grade just now. Keep this page open: nothing is lost, and it is sent again by itself."
	LTIServerAway     Phrase = "The server is busy or cannot be reached. Keep this page open: nothing is lost, and your grade is sent again by itself."
	LTISendAgain      Phrase = "Send again"
)

// A grade's comment.
const (
	LTIPartsDone   Phrase = "Parts done: {1}"
	LTIPredicted   Phrase = "{1} of {2} right at the first try."
	LTIQueuePassed Phrase = "No fault found."
)
