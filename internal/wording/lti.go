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
