package wording

// The titles of the examples, and of the paper's figures.
var (
	ExampleFirst        = say("example-first", "Why one dequeue needs a test")
	ExampleUntested     = say("example-untested", "The header queue without its test")
	ExamplePlain        = say("example-plain", "No extra node: two boundary cases")
	ExampleStack        = say("example-stack", "The ring as a stack")
	ExampleLazy         = say("example-lazy", "The lazy ring reuses its nodes")
	ExampleMovingHeader = say("example-moving-header", "The moving header")
	ExampleForced       = say("example-forced", "A dequeue on an empty queue")
	ExampleWrap         = say("example-wrap", "The circular array wraps round")
	ExampleGrowth       = say("example-growth", "The growing array's worst enqueue")
	ExampleBackLinks    = say("example-back-links", "What a second link buys")
	ExampleFigure1      = say("example-figure-1", "Figure 1: the header node")
	ExampleFigure2      = say("example-figure-2", "Figure 2: the rear blank node")
	ExampleFigure3      = say("example-figure-3", "Figure 3: an empty queue")
	ExampleFigure4      = say("example-figure-4", "Figure 4: the ring")
	ExampleFigure5      = say("example-figure-5", "Figure 5: an empty ring")
	ExampleFigure6      = say("example-figure-6", "Figure 6: the lazy ring")
	ExampleFigure7      = say("example-figure-7", "Figure 7: a full lazy ring")
	ExampleFigure8      = say("example-figure-8", "Figure 8: an empty lazy ring")
)
