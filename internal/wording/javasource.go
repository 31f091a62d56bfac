package wording

// Mistakes in how Java is written.
var (
	JavaStrayCharacter = say("java-stray-character", "The character {1} does not belong in Java code.")
	JavaClosesNothing  = say("java-closes-nothing", "This } closes nothing: there is one too many, or an opening brace is missing above.")
	JavaEndsEarly      = say("java-ends-early", "The code ends in the middle of a declaration.")
	JavaExpectedMember = say("java-expected-member", "Expected a field, a method or a class here, but found {1}.")
	JavaNoResultType   = say("java-no-result-type", "{1} needs a result type, such as void. If it is a constructor, it has to be called {2}.")
	JavaTooManyMethods = say("java-too-many-methods", "The source has more than {1} methods, which is the limit.")
	JavaTooIntricate   = say("java-too-intricate", "Reading this code takes more than {1} units of work, which is the limit.")
)

// Mistakes in what Java means.
var (
	JavaNoField        = say("java-no-field", "{1} has no field called {2}.")
	JavaNoMethod       = say("java-no-method", "{1} has no method called {2}.")
	JavaNoOverload     = say("java-no-overload", "No {1} takes these arguments.")
	JavaNeedsObject    = say("java-needs-object", "{1} belongs to an object, and there is none here: this code is static.")
	JavaNoObject       = say("java-no-object", "{1} is no object, so it has no fields or methods.")
	JavaNoArray        = say("java-no-array", "{1} is no array.")
	JavaWrongType      = say("java-wrong-type", "{1} is of type {2}, but {3} is needed here.")
	JavaWrongOperands  = say("java-wrong-operands", "{1} cannot be used on these types.")
	JavaNotAssignable  = say("java-not-assignable", "{1} cannot be given a value.")
	JavaBadNumber      = say("java-bad-number", "{1} is no number that Java can hold.")
	JavaNotConstant    = say("java-not-constant", "A case needs a constant, and {1} is none.")
	JavaAbstract       = say("java-abstract", "{1} is abstract, so no object can be made of it.")
	JavaNoBody         = say("java-no-body", "{1} has no body, here or in any class that is made.")
	JavaUnwritten      = say("java-unwritten", "{1} is not written yet, so there is no queue to check.")
	JavaExtendsItself  = say("java-extends-itself", "{1} extends itself.")
	JavaNothingToLeave = say("java-nothing-to-leave", "There is no loop or switch here to leave.")
	JavaWrongReturn    = say("java-wrong-return", "This return does not fit the method's result type, {1}.")
	JavaMissingClass   = say("java-missing-class", "{1} is in none of these files, nor in the part of Java's library that is read here. If it is your own class, check the files together.")
)

// What is outside the subset of Java. Each follows "not supported here:".
var (
	JavaMethodReferences  = say("java-method-references", "method references")
	JavaSwitchExpressions = say("java-switch-expressions", "switch expressions")
	JavaGrids             = say("java-grids", "making an array of several dimensions at once")
	JavaNarrowerArray     = say("java-narrower-array", "an array of type {1} that is used as {2}")
	JavaRealRemainder     = say("java-real-remainder", "the remainder of a float or a double")
	JavaComputedFormat    = say("java-computed-format", "a format that is not a literal")
	JavaListWithFields    = say("java-list-with-fields", "a class with fields that extends {1}")
	JavaElementCast       = say("java-element-cast", "elements that are cast to several types")
	JavaRandomQueue       = say("java-random-queue", "a queue that hands out its elements at random")
	JavaNoStorage         = say("java-no-storage", "a queue that keeps its elements neither in linked nodes, an array nor a list")
	JavaPassesNodes       = say("java-passes-nodes", "a queue whose methods are passed its nodes")
	JavaStartsFilled      = say("java-starts-filled", "a queue that puts elements of its own in as it is made")
	JavaToldCapacity      = say("java-told-capacity", "an enqueue that its caller tells how much room there is")
	JavaCallerTestsRoom   = say("java-caller-tests-room", "an enqueue whose test for room is written out in its caller")
	JavaTwoQueues         = say("java-two-queues", "a left and a right queue in one class")
	JavaUnknownStart      = say("java-unknown-start", "a queue that its caller sets up in a way that cannot be followed")
)

// What a check says of Java alone.
var (
	CheckLoiters      = say("check-loiters", "{1} leaves the element that it took out within reach of the queue, so Java cannot collect it. Set the reference that still leads to it to null.")
	CheckPeeksAtRear  = say("check-peeks-at-rear", "{1} gives the newest element, so it was taken for a look at the rear and not checked. In java.util.Queue it gives the oldest.")
	MendAssignsItself = say("mend-assigns-itself", "{1} assigns {2} to itself here, so the field keeps its first value. Write this.{2} on the left.")
	MendHidesField    = say("mend-hides-field", "{1} declares a new local {2} here, which hides the field. Leave the type out, so that the field is set.")
	MendUnwritten     = say("mend-unwritten", "{1} is not written yet: it returns {2}, whatever the queue holds.")
	MendGivesNode     = say("mend-gives-node", "{1} returns the node {2} here, though its type promises the element. Return what the node holds.")
	CheckShouldThrow  = say("check-should-throw", "{1} returns on an empty queue. In java.util.Queue it throws a NoSuchElementException, and {2} is the one that returns null.")
	CheckShouldNull   = say("check-should-null", "{1} does not return null on an empty queue. In java.util.Queue it does, and {2} is the one that throws.")
)
