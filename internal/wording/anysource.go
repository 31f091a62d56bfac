package wording

// Mistakes that C, C++ and Java share. The gaps take names and signs from the source, or a limit.
var (
	SourceOpenComment   = say("source-open-comment", "This comment is never closed: it needs a */.")
	SourceOpenQuotation = say("source-open-quotation", "The quotation that starts here is not closed on its line.")
	SourceMissingSign   = say("source-missing-sign", "A {1} is missing after {2}.")
	SourceNeverClosed   = say("source-never-closed", "This {1} is never closed: a {2} is missing somewhere below.")
	SourceLoneElse      = say("source-lone-else", "This else has no if just before it. Check the braces and semicolons above.")
	SourceExpectedName  = say("source-expected-name", "Expected a name here, but found {1}.")
	SourceExpectedType  = say("source-expected-type", "Expected a type here, but found {1}.")
	SourceExpectedValue = say("source-expected-value", "Expected a value here, but found {1}.")
	SourceTooDeep       = say("source-too-deep", "This code is nested more than {1} levels deep, which is the limit.")
	SourceUndeclared    = say("source-undeclared", "{1} is not declared.")
)

// SourceOutside refuses something outside a subset. Its gap takes code, or a phrase that names the thing.
var SourceOutside = say("source-outside", "not supported here: {1}")

// What is outside the subset in every language. Each follows "not supported here:". A gap takes the name of a function.
var (
	SourceLambdas       = say("source-lambdas", "lambda expressions")
	SourcePriorityQueue = say("source-priority-queue", "a priority queue")
	SourceWideNode      = say("source-wide-node", "a node with so many fields")
	SourceTakesNothing  = say("source-takes-nothing", "{1}, which neither takes nor reads an element")
	SourceHandsNothing  = say("source-hands-nothing", "{1}, which hands over no element")
	SourceToldWhich     = say("source-told-which", "a dequeue that is told which elements to take")
	SourceReadsSeries   = say("source-reads-series", "an enqueue that reads a whole series of elements")
)
