package wording

// The playground's controls.
const (
	PagePresent           = "Present"
	PageStopPresent       = "Stop presenting"
	PageWholeListing      = "Show more of each lane"
	PageOpenScript        = "Operations as text…"
	PageOpenExamples      = "Open an example…"
	PageOpenFull          = "Open in queuelab"
	PageMadeWith          = "Made with queuelab"
	PageCloseEditor       = "Close the editor"
	PageEditorKeys        = "Tab indents. To leave, press Esc and then Tab."
	PageWatchFirst        = "Press Play and watch the last dequeue: only one queue needs a special case for it."
	PageWatchWrap         = "Watch `rear` reach the last cell and wrap round. One cell stays spare, so the last enqueue is refused."
	PageWatchGrowth       = "The array is full. Count the steps of the next enqueue in each lane."
	PageWatchBackLinks    = "Each operation keeps two links right. In return, `pop_back` finds the node before the rear in one step."
	PageWatchStack        = "The stack needs its NULL and has no enqueue. The ring does the same in the same steps, and can enqueue too."
	PageWatchLazy         = "Watch the nodes: the lazy ring frees none, and makes one only when it is full."
	PageWatchUntested     = "The header queue has lost its test. Watch `R` after it, and what the next enqueue does with `R`."
	PageWatchPlain        = "With no extra node, both operations need a test. Watch the first enqueue and the last dequeue."
	PageWatchMovingHeader = "A header that moves needs no test either. Compare the two enqueues instead."
	PageWatchForced       = "The first dequeue is refused. `dequeue!` runs without the caller's test: watch each queue go wrong in its own way."
	PageFigure1           = "`H` is at the header, before the front. `R` is at the rear, whose link is NULL."
	PageFigure2           = "`right` is at the blank node after the rear. Its link is never set: this queue needs no NULL."
	PageFigure3           = "`left` and `right` are at the one blank node."
	PageFigure4           = "The blank node links back to the front, so `right` is the only pointer."
	PageFigure5           = "One blank node, linked to itself."
	PageFigure6           = "n1 was dequeued but not freed. It is spare, and the capacity is still 3."
	PageFigure7           = "`right` has gone round to n1 and nothing was allocated. The ring is full: `right->next` is `left`."
	PageFigure8           = "`left` has caught up with `right`. The queue is empty, and all four nodes are still there."
	PageTagline           = "Linked queues, one pointer at a time"
	PageFreesCounter      = "delete"

	PageCodeOf Phrase = "Code of {1}"
)

// The legend.
const (
	LegendEmpty    = "Hatched: it holds no value. A small ring is NULL."
	LegendStale    = "Struck through: a stale value, already dequeued. A ? was never set."
	LegendPointer  = "A pointer. A dashed one is local: it ends with its function."
	LegendFreed    = "A freed node. It stays in the picture while something points to it."
	LegendDangling = "Dashed: a dangling pointer. It does no harm until it is followed; heavy red marks that fault."
	LegendCells    = "An array's cells. An index such as front=1 points to the cell with its number."
	LegendOut      = "The value that a dequeue hands out."
)

// LessonsIntro opens the list of lessons.
const LessonsIntro = "Why does a linked queue need a special case for its last element, and how do you get rid of it? Work it out by doing: " +
	"predict each pointer, break the code, and mend it. Allow five minutes or so for a lesson. You need to have met pointers in C or C++, and nothing more."

// Taking a scenario away.
const (
	ShareAnimation         = "Markdown animation"
	ShareDownloadAnimation = "Download animation"
	ShareUnreachable       = "Sharing needs the server, which cannot be reached."
	ShareSlides            = "Printable slides"
	ShareAsSlides          = "Show as slides"
	ShareAsHandout         = "Show as a handout"

	AnimationTooLong Phrase = "An animation holds at most {1} frames, and this one would have {2}. Choose a range of operations."
)

// The checker's page.
const (
	CheckGoToFault = "Go to the fault"
	CheckFromStart = "Step through it from the start"
)

// Requests that no route takes.
const (
	NoSuchPage         = "There is no page at this address."
	WrongMethod Phrase = "This address does not take {1}. It takes {2}."
)

// The page that checks a queue.
const (
	CheckIntro             = "Paste your C, C++ or Java file, main and all, or open the files as you saved them. We show the shortest scenario that breaks your queue. Your code is not stored."
	CheckLooksFor          = "Following NULL, use after free, double free, unset values, writing past a block, leaks, wrong results and loops that never end."
	CheckTryBug            = "Try it on a queue with a bug"
	CheckOpenFiles         = "Open files or a zip"
	CheckOpenFolder        = "Open a folder"
	CheckFiles             = "Files"
	CheckToMend            = "To mend, at"
	CheckShowsAt           = "It shows at"
	CheckWarning           = "Warning, at"
	CheckOthers            = "Also in these files"
	CheckHasNone           = "No queue found"
	CheckCodeOf     Phrase = "Code of {1}"
	CheckLimits     Phrase = "Up to {1} files and {2} MiB in all, and {3} KiB for one queue."
)
