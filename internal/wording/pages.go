package wording

// The playground's controls.
var (
	PagePresent           = say("page-present", "Present")
	PageStopPresent       = say("page-stop-present", "Stop presenting")
	PageWholeListing      = say("page-whole-listing", "Show more of each lane")
	PageOpenScript        = say("page-open-script", "Operations as text…")
	PageOpenExamples      = say("page-open-examples", "Open an example…")
	PageOpenFull          = say("page-open-full", "Open in queuelab")
	PageMadeWith          = say("page-made-with", "Made with queuelab")
	PageCloseEditor       = say("page-close-editor", "Close the editor")
	PageEditorKeys        = say("page-editor-keys", "Tab indents. To leave, press Esc and then Tab.")
	PageWatchFirst        = say("page-watch-first", "Press Play and watch the last dequeue: only one queue needs a special case for it.")
	PageWatchWrap         = say("page-watch-wrap", "Watch `rear` reach the last cell and wrap round. One cell stays spare, so the last enqueue is refused.")
	PageWatchGrowth       = say("page-watch-growth", "The array is full. Count the steps of the next enqueue in each lane.")
	PageWatchBackLinks    = say("page-watch-back-links", "Each operation keeps two links right. In return, `pop_back` finds the node before the rear in one step.")
	PageWatchStack        = say("page-watch-stack", "The stack needs its NULL and has no enqueue. The ring does the same in the same steps, and can enqueue too.")
	PageWatchLazy         = say("page-watch-lazy", "Watch the nodes: the lazy ring frees none, and makes one only when it is full.")
	PageWatchUntested     = say("page-watch-untested", "The header queue has lost its test. Watch `R` after it, and what the next enqueue does with `R`.")
	PageWatchPlain        = say("page-watch-plain", "With no extra node, both operations need a test. Watch the first enqueue and the last dequeue.")
	PageWatchMovingHeader = say("page-watch-moving-header", "A header that moves needs no test either. Compare the two enqueues instead.")
	PageWatchForced       = say("page-watch-forced", "The first dequeue is refused. `dequeue!` runs without the caller's test: watch each queue go wrong in its own way.")
	PageFigure1           = say("page-figure-1", "`H` is at the header, before the front. `R` is at the rear, whose link is NULL.")
	PageFigure2           = say("page-figure-2", "`right` is at the blank node after the rear. Its link is never set: this queue needs no NULL.")
	PageFigure3           = say("page-figure-3", "`left` and `right` are at the one blank node.")
	PageFigure4           = say("page-figure-4", "The blank node links back to the front, so `right` is the only pointer.")
	PageFigure5           = say("page-figure-5", "One blank node, linked to itself.")
	PageFigure6           = say("page-figure-6", "n1 was dequeued but not freed. It is spare, and the capacity is still 3.")
	PageFigure7           = say("page-figure-7", "`right` has gone round to n1 and nothing was allocated. The ring is full: `right->next` is `left`.")
	PageFigure8           = say("page-figure-8", "`left` has caught up with `right`. The queue is empty, and all four nodes are still there.")
	PageTagline           = say("page-tagline", "Linked queues, one pointer at a time")
	PageFreesCounter      = say("page-frees-counter", "delete")

	PageCodeOf = say("page-code-of", "Code of {1}")
)

// The legend.
var (
	LegendEmpty    = say("legend-empty", "Hatched: it holds no value. A small ring is NULL.")
	LegendStale    = say("legend-stale", "Struck through: a stale value, already dequeued. A ? was never set.")
	LegendPointer  = say("legend-pointer", "A pointer. A dashed one is local: it ends with its function.")
	LegendFreed    = say("legend-freed", "A freed node. It stays in the picture while something points to it.")
	LegendDangling = say("legend-dangling", "Dashed: a dangling pointer. It does no harm until it is followed; heavy red marks that fault.")
	LegendCells    = say("legend-cells", "An array's cells. An index such as front=1 points to the cell with its number.")
	LegendOut      = say("legend-out", "The value that a dequeue hands out.")
)

// LessonsIntro opens the list of lessons.
var LessonsIntro = say("lessons-intro", "Why does a linked queue need a special case for its last element, and how do you get rid of it? Work it out by doing: "+
	"predict each pointer, break the code, and mend it. Allow five minutes or so for a lesson. You need to have met pointers in C or C++, and nothing more.")

// Taking a scenario away.
var (
	ShareAnimation         = say("share-animation", "Markdown animation")
	ShareDownloadAnimation = say("share-download-animation", "Download animation")
	ShareUnreachable       = say("share-unreachable", "Sharing needs the server, which cannot be reached.")
	ShareSlides            = say("share-slides", "Printable slides")
	ShareAsSlides          = say("share-as-slides", "Show as slides")
	ShareAsHandout         = say("share-as-handout", "Show as a handout")

	AnimationTooLong = say("animation-too-long", "An animation holds at most {1} frames, and this one would have {2}. Choose a range of operations.")
)

// The checker's page.
var (
	CheckGoToFault = say("check-go-to-fault", "Go to the fault")
	CheckFromStart = say("check-from-start", "Step through it from the start")
)

// Requests that no route takes.
var (
	NoSuchPage  = say("no-such-page", "There is no page at this address.")
	WrongMethod = say("wrong-method", "This address does not take {1}. It takes {2}.")
)

// The page that checks a queue.
var (
	CheckIntro      = say("check-intro", "Paste your C, C++ or Java file, main and all, or open the files as you saved them. We show the shortest scenario that breaks your queue. Your code is not stored.")
	CheckLooksFor   = say("check-looks-for", "Following NULL, use after free, double free, unset values, writing past a block, leaks, wrong results and loops that never end.")
	CheckTryBug     = say("check-try-bug", "Try it on a queue with a bug")
	CheckOpenFiles  = say("check-open-files", "Open files or a zip")
	CheckOpenFolder = say("check-open-folder", "Open a folder")
	CheckFiles      = say("check-files", "Files")
	CheckToMend     = say("check-to-mend", "To mend, at")
	CheckShowsAt    = say("check-shows-at", "It shows at")
	CheckWarning    = say("check-warning", "Warning, at")
	CheckOthers     = say("check-others", "Also in these files")
	CheckHasNone    = say("check-has-none", "No queue found")
	CheckCodeOf     = say("check-code-of", "Code of {1}")
	CheckLimits     = say("check-limits", "Up to {1} files and {2} MiB in all, and {3} KiB for one queue.")
)
