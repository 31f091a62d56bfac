package wording

// The masthead. A narrow screen shows only the short form of a link, which must be a part of its long form.
var (
	SiteNav          = say("site-nav", "Site")
	SiteLessons      = say("site-lessons", "Lessons")
	SiteCompare      = say("site-compare", "Compare costs")
	SiteCompareShort = say("site-compare-short", "Compare")
	SiteCheck        = say("site-check", "Check my queue")
	SiteCheckShort   = say("site-check-short", "Check")
	SiteShare        = say("site-share", "Share / embed")
	SiteShareShort   = say("site-share-short", "Share")
)

// SiteLocale names the switch between human languages. {1} is the one in use.
var SiteLocale = say("site-locale", "Page language: {1}")

// Under a page that cannot be shown, and for a style or a script that is not there.
var (
	SiteOpenPlayground = say("site-open-playground", "Open the playground")
	SiteNoSuchFile     = say("site-no-such-file", "There is no such file.")
)

// What stands before a problem, with the space after it. {1} is the line and {2} the column.
var (
	SiteLine          = say("site-line", "Line {1}: ")
	SiteLineAndColumn = say("site-line-and-column", "Line {1}, column {2}: ")
)

// Punctuation after a name or a link, {1}. {2} is the sentence that follows.
var (
	WithColon   = say("with-colon", "{1}:")
	WithStop    = say("with-stop", "{1}.")
	WithStopAnd = say("with-stop-and", "{1}. {2}")
)

// While a request fails.
var (
	SiteBusy         = say("site-busy", "The server is busy. Trying again…")
	SiteNoConnection = say("site-no-connection", "No connection to the server. Trying again…")
)
