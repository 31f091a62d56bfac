package wording

// Why an edit of the scenario is refused.
var (
	EditUnknown          = say("edit-unknown", "There is no edit called {1}.")
	EditTooManyLanes     = say("edit-too-many-lanes", "A scenario has at most {1} lanes.")
	EditNoLane           = say("edit-no-lane", "There is no lane {1}.")
	EditLastLane         = say("edit-last-lane", "The last lane cannot be removed.")
	EditCodeTooLong      = say("edit-code-too-long", "This code is longer than the limit of {1} KiB for a source.")
	EditNoCode           = say("edit-no-code", "There is no code here yet.")
	EditNoOperation      = say("edit-no-operation", "There is no operation called {1}.")
	EditCompiledTooLarge = say("edit-compiled-too-large", "With the lanes before it, this code compiles to more than {1} MiB, which is the limit.")
)

// Why a request is refused. The names of its fields stay as they are.
var (
	RequestBusy             = say("request-busy", "The server is busy, try again in a moment.")
	RequestOurFault         = say("request-our-fault", "Something went wrong on our side. It is not your mistake.")
	RequestManyFrames       = say("request-many-frames", "A request may ask for at most {1} frames.")
	RequestLongID           = say("request-long-id", "A request's id must be a number or a text of at most {1} bytes.")
	RequestNegativeCount    = say("request-negative-count", "A request's count cannot be below 0.")
	RequestNotObject        = say("request-not-object", "The request must be a JSON object.")
	RequestWrongType        = say("request-wrong-type", "The request's {1} has the wrong type.")
	RequestNotJSON          = say("request-not-json", "The request is not valid JSON: {1}.")
	RequestCut              = say("request-cut", "The request's body could not be read to its end.")
	RequestTooLarge         = say("request-too-large", "This request is larger than the limit of {1} KiB. A script or a source may have {2} KiB.")
	RequestManyLanes        = say("request-many-lanes", "A scenario has at most {1} lanes, and this one has {2}.")
	RequestLaneWithoutQueue = say("request-lane-without-queue", "Lane {1} needs a \"variant\" or its own \"code\".")
	RequestNoPage           = say("request-no-page", "This page cannot be shown")
)

// What is wrong with the server's public address.
var (
	SiteNoAddress = say("site-no-address", "{1} is not an address like https://example.edu/cs2/queues")
	SiteOddPath   = say("site-odd-path", "{1} may have only letters, digits and . _ ~ - in its path, and no query")
)
