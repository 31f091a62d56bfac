package wording

// What a terminal shows for -help. Commands, flags and the words in capitals are typed or named as they are.
var (
	UsageOverview = say("usage-overview", `queuelab shows linked queues at work, one pointer change at a time.

Usage:
  queuelab [flags]                          serve the playground
  queuelab trace [-lanes IDS] FILE|-        print the trace of an operations script
  queuelab export -format svg|html LINK     print a picture or an offline page
  queuelab check [-json] FILE|FOLDER…       find the shortest scenario that breaks a queue
  queuelab grade [-format F] ZIP|FOLDER     check a whole class's homework
  queuelab lti-key FILE                     make the key for LTI 1.3
  queuelab lti-invite ISSUER                let a course platform register this server
  queuelab health [-addr HOST:PORT]         ask a running server whether it is well`)
	// {1} is the overview of the commands.
	UsageServe = say("usage-serve", `{1}

Each flag below can also be set in the environment: -base-url is QUEUELAB_BASE_URL, and so on.`)
	UsageTrace = say("usage-trace", `Usage: queuelab trace [-lanes IDS] [-language NAME] FILE|-
Prints the trace of an operations script as JSON.`)
	UsageExport = say("usage-export", `Usage: queuelab export -format svg|html LINK
LINK is a whole address, its query alone, or - for standard input.`)
	UsageCheck = say("usage-check", `Usage: queuelab check [flags] FILE|FOLDER|ZIP|-…
Finds each C, C++ or Java queue, with the files that it needs, and reports the shortest sequence of operations that breaks it.
Exits 0 if all are ok, 1 if a queue fails, and 2 if one could not be read or none was found.`)
	UsageGrade = say("usage-grade", `Usage: queuelab grade [flags] ZIP|FOLDER
Checks a class's homework, as Moodle, Canvas, Blackboard or Gradescope gave it, or in a folder for each student.
Each student gets one row: ok, fails, or unread, which is for a person to look at.
Exits 0 once every row is written, whatever the verdicts, and 2 if the download cannot be read.`)
	UsageHealth = say("usage-health", `Usage: queuelab health [-addr HOST:PORT]

Asks a running server for /healthz, in an image that has no other program to do so.
The status is 0 if it is well, and 1 if not. QUEUELAB_ADDR is read as for serving.`)
	UsageLTIKey = say("usage-lti-key", `Usage: queuelab lti-key FILE

Writes a new private key for LTI 1.3, which only its owner may read. It never replaces a file.`)
	UsageLTIInvite = say("usage-lti-invite", `Usage: queuelab lti-invite -lti-key FILE -base-url URL ISSUER [ORIGIN…]

Prints the address with which a course platform's administrator registers this server. ISSUER is
the platform's own address, such as https://moodle.example.edu. Each ORIGIN is one more that the
server may call meanwhile. The flags can be set in the environment, as for serving.`)
	UsageFlags = say("usage-flags", "Flags:")
	// {1} is a flag's help, and {2} its value when it is not given.
	UsageDefault = say("usage-default", "{1} (default {2})")
)

// What is wrong with a command line. Each follows "queuelab: ", and {1} is what was typed.
var (
	CommandUnknown = say("command-unknown", "there is no command {1}.")
	// {2} lists the locales.
	CommandUnknownLocale   = say("command-unknown-locale", "there is no locale {1}. The locales are {2}.")
	CommandUnknownFlag     = say("command-unknown-flag", "there is no flag -{1}.")
	CommandAfterFlags      = say("command-after-flags", "{1} is no flag, and a command must come before the flags; see queuelab -help")
	CommandTooFew          = say("command-too-few", "{1} must be at least 1")
	CommandLogLevel        = say("command-log-level", "the -log-level {1} is not one of debug, info, warn and error")
	CommandLogFormat       = say("command-log-format", "the -log-format {1} is neither text nor json")
	CommandNotAnOrigin     = say("command-not-an-origin", "{1} is not an origin like https://canvas.example.edu")
	CommandExportFormat    = say("command-export-format", "the format {1} is neither svg nor html")
	CommandNotALink        = say("command-not-a-link", "{1} is not a link such as 'ops=enqueue+1,dequeue'")
	CommandOneLink         = say("command-one-link", "export takes one link; put it in quotes, as it holds & signs")
	CommandOneScript       = say("command-one-script", "trace takes one script: a file, or - for standard input")
	CommandNeedsCode       = say("command-needs-code", "check needs a C, C++ or Java file, or a folder that has some")
	CommandOneDownload     = say("command-one-download", "grade takes one zip or one folder")
	CommandBadMarks        = say("command-bad-marks", "-points must be above 0, and -fail-share from 0 to 1")
	CommandWorksheetFormat = say("command-worksheet-format", "-worksheet goes with -format csv")
	// {1} is a file or a flag, and {2} what is wrong with it.
	CommandAbout = say("command-about", "{1}: {2}")
	// {1} is the system's refusal, and {2} a flag.
	CommandCannotListen = say("command-cannot-listen", "{1}; choose another address with {2}")
)

// Why the flags cannot be read. Each gap is a flag's name, unless a note says otherwise.
var (
	// {1} is one of the other messages here.
	FlagsSeeHelp    = say("flags-see-help", "{1}; -help lists the flags")
	FlagsNotDefined = say("flags-not-defined", "flag provided but not defined: -{1}")
	FlagsNeedsValue = say("flags-needs-value", "flag needs an argument: -{1}")
	FlagsBadSyntax  = say("flags-bad-syntax", "bad flag syntax: {1}")
	// {1} is the value, and {3} what is wrong with it.
	FlagsBadValue = say("flags-bad-value", "invalid value {1} for flag -{2}: {3}")
	// {1} is the value, and {3} what is wrong with it.
	FlagsBadBoolean = say("flags-bad-boolean", "invalid boolean value {1} for -{2}: {3}")
	// {2} is the variable, and {3} what is wrong with its value.
	FlagsBadVariable = say("flags-bad-variable", "error parsing environment variables: error setting flag {1} from environment variable {2}: {3}")
	FlagsUnparsed    = say("flags-unparsed", "parse error")
	FlagsOutOfRange  = say("flags-out-of-range", "value out of range")
)

// What a command prints. The notes of check follow "FILE:LINE: note: ", which editors read and which is never translated.
var (
	CommandServing = say("command-serving", "queuelab is at {1}")
	// {1} is a role such as enqueue, and {2} lists functions.
	CommandAnswerWith = say("command-answer-with", "answer with -{1} NAME, one of: {2}")
	CommandShortest   = say("command-shortest", "the shortest scenario that fails: {1}")
	// {1} is an address.
	CommandStepThrough = say("command-step-through", "step through it at {1}")
	// {1} lists functions.
	CommandUntried = say("command-untried", "untried: {1}")
	CommandFiles   = say("command-files", "files: {1}")
	// {1} says what to mend, and {2} is the scenario that fails.
	CommandMendOn = say("command-mend-on", "{1} ({2})")
)
