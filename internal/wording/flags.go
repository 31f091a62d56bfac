package wording

// The help of each flag. The word between backticks stands for the flag's value, and is shown after its name.
var (
	FlagAddr           = say("flag-addr", "the `HOST:PORT` to listen on; :8080 is every interface")
	FlagPublicURL      = say("flag-public-url", "the public `URL`, such as https://example.edu/cs2/queues, if a proxy stands in front")
	FlagFrameAncestors = say("flag-frame-ancestors", "the `ORIGINS` that may embed the pages, between spaces or commas (default anyone)")
	FlagLessons        = say("flag-lessons", "a `DIR` of Markdown lessons to offer after the built-in ones")
	FlagLTIKey         = say("flag-lti-key", "the `FILE` from queuelab lti-key; with -lti-platforms and -base-url, it turns LTI 1.3 on")
	FlagLTIPlatforms   = say("flag-lti-platforms", "the JSON `FILE` of the course platforms that may launch activities")
	FlagMetricsAddr    = say("flag-metrics-addr", "a private `HOST:PORT` for /metrics and /debug/pprof/ (default none)")
	FlagWorkers        = say("flag-workers", "the `NUMBER` of cores that checks and long scenarios may use at once")
	FlagMaxSockets     = say("flag-max-sockets", "the `NUMBER` of open sockets past which pages use plain HTTP")
	FlagLogFormat      = say("flag-log-format", "the `FORMAT` of the log on standard error: text or json")
	FlagLogLevel       = say("flag-log-level", "the least `LEVEL` to log: debug (a line a request), info, warn or error")
	FlagVersion        = say("flag-version", "print the version and exit")
	FlagLanes          = say("flag-lanes", "one to six queue `IDS`, between commas")
	FlagLanguage       = say("flag-language", "the `NAME` of the queues' language: cpp or java")
	FlagExportFormat   = say("flag-export-format", "svg for a picture of the link's step, html for a page that steps offline")
	FlagJSON           = say("flag-json", "print one JSON object for each queue, or file without one, each on its own line")
	FlagCheckURL       = say("flag-check-url", "the playground's `URL`, to make whole links of failing scenarios")
	FlagWorksheet      = say("flag-worksheet", "for csv, Moodle's grading worksheet `FILE` to fill in")
	FlagFeedback       = say("flag-feedback", "also write a page for each student into this `FOLDER`")
	FlagAssignment     = say("flag-assignment", "the `NAME` of Canvas's column, or of the JUnit suite")
	FlagPoints         = say("flag-points", "the mark for ok, where no worksheet gives it")
	FlagFailShare      = say("flag-fail-share", "the part of that mark, from 0 to 1, that a failing queue gets")
	FlagSingle         = say("flag-single", "take it all as one student's work, as in an autograder or in CI")
	FlagGradeURL       = say("flag-grade-url", "the playground's `URL`, to link each failure to its scenario")
	FlagHealthAddr     = say("flag-health-addr", "the `HOST:PORT` that the server listens on")
	FlagInviteKey      = say("flag-invite-key", "the `FILE` of the server's key")
	FlagInviteURL      = say("flag-invite-url", "the server's public `URL`")
	// {1} lists the formats.
	FlagGradeFormat = say("flag-grade-format", "one of {1}")
	// {1} is a role such as enqueue.
	FlagRole = say("flag-role", "the `NAME` of the queue's {1}, where it cannot be told; empty for none")
	// {1} lists the locales.
	FlagLocale = say("flag-locale", "the `LOCALE` that this command prints in: {1}; also QUEUELAB_LOCALE")
)
