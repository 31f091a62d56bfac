package wording

// The Share dialog.
var (
	ShareTitle        = say("share-title", "Share")
	ShareWhere        = say("share-where", "Where it opens")
	ShareAtStep       = say("share-at-step", "At this step")
	ShareFromStart    = say("share-from-start", "From the start")
	ShareUpdate       = say("share-update", "Update")
	ShareClose        = say("share-close", "Close")
	ShareTooLong      = say("share-too-long", "This scenario is too long for an address: most servers refuse one past 8,000 bytes. Download the offline page below, and share that file instead.")
	ShareLink         = say("share-link", "Link")
	ShareSnippet      = say("share-snippet", "Embed in a course page")
	ShareMarkdown     = say("share-markdown", "Markdown picture")
	ShareCode         = say("share-code", "QR code of the link")
	ShareEnlarge      = say("share-enlarge", "Fill the screen")
	ShareNoCode       = say("share-no-code", "The link is too long for a QR code.")
	ShareDownloads    = say("share-downloads", "Downloads")
	ShareSVG          = say("share-svg", "Download SVG")
	SharePNG          = say("share-png", "Download PNG")
	ShareNoPicture    = say("share-no-picture", "The picture could not be made.")
	ShareOffline      = say("share-offline", "Download offline page")
	ShareHandout      = say("share-handout", "Printable handout")
	SharePreview      = say("share-preview", "Preview")
	SharePreviewFrame = say("share-preview-frame", "Preview of the embed")
)

// Copying. {1} is the label of what is copied, such as share-link.
var (
	ShareCopy         = say("share-copy", "Copy")
	ShareCopyOf       = say("share-copy-of", "Copy: {1}")
	ShareCopied       = say("share-copied", "Copied: {1}.")
	ShareCopyYourself = say("share-copy-yourself", "The text is selected: press Ctrl+C, or ⌘C, to copy it.")
)

// The Share dialog's options: a title, a range of operations, a theme, and the parts to show.
var (
	ShareOptions       = say("share-options", "In the embed and the files")
	ShareOwnTitle      = say("share-own-title", "Title")
	ShareRange         = say("share-range", "Operations")
	ShareRangeHint     = say("share-range-hint", "all, or 2-4")
	ShareLight         = say("share-light", "light")
	ShareDark          = say("share-dark", "dark")
	ShareAuto          = say("share-auto", "auto")
	SharePartCode      = say("share-part-code", "code")
	SharePartCounters  = say("share-part-counters", "counters")
	SharePartSentences = say("share-part-sentences", "sentences")
	SharePartEditing   = say("share-part-editing", "editing")
	SharePredict       = say("share-predict", "predict each step")
)

// A handout of one operation. Its heading has the operation's number, {1}, and the operation, {2}.
var (
	HandoutHeading     = say("handout-heading", "Operation {1}: {2}")
	HandoutPrint       = say("handout-print", "Print")
	HandoutBefore      = say("handout-before", "Before")
	HandoutAfter       = say("handout-after", "After")
	HandoutStep        = say("handout-step", "Step {1}")
	HandoutLeftOut     = count("handout-left-out", "{1} further step is left out: a handout holds no more than those above.", "{1} further steps are left out: a handout holds no more than those above.")
	HandoutNoOperation = say("handout-no-operation", "A handout shows one operation, and this scenario has none.")
)

// oEmbed's refusals. json and url are a value and a parameter of that protocol.
var (
	OEmbedFormat  = say("oembed-format", "The only oEmbed format here is json.")
	OEmbedNoLink  = say("oembed-no-link", "The request needs the link to embed as its url.")
	OEmbedForeign = say("oembed-foreign", "That url is not a link to this playground.")
)
