package wording

// Mistakes in how Java is written.
const (
	JavaOpenComment    Phrase = "This comment is never closed: it needs a */."
	JavaOpenQuotation  Phrase = "The quotation that starts here is not closed on its line."
	JavaStrayCharacter Phrase = "The character {1} does not belong in Java code."
	JavaMissingSign    Phrase = "A {1} is missing after {2}."
	JavaNeverClosed    Phrase = "This {1} is never closed: a {2} is missing somewhere below."
	JavaClosesNothing  Phrase = "This } closes nothing: there is one too many, or an opening brace is missing above."
	JavaLoneElse       Phrase = "This else has no if just before it. Check the braces and semicolons above."
	JavaEndsEarly      Phrase = "The code ends in the middle of a declaration."
	JavaExpectedName   Phrase = "Expected a name here, but found {1}."
	JavaExpectedType   Phrase = "Expected a type here, but found {1}."
	JavaExpectedValue  Phrase = "Expected a value here, but found {1}."
	JavaExpectedMember Phrase = "Expected a field, a method or a class here, but found {1}."
	JavaNoResultType   Phrase = "{1} needs a result type, such as void. If it is a constructor, it has to be called {2}."
	JavaTooDeep        Phrase = "This code is nested more than {1} levels deep, which is the limit."
	JavaTooManyMethods Phrase = "The source has more than {1} methods, which is the limit."
	JavaTooIntricate   Phrase = "Reading this code takes more than {1} units of work, which is the limit."
)

// Mistakes in what Java means.
const (
	JavaUndeclared     Phrase = "{1} is not declared."
	JavaNoField        Phrase = "{1} has no field called {2}."
	JavaNoMethod       Phrase = "{1} has no method called {2}."
	JavaNoOverload     Phrase = "No {1} takes these arguments."
	JavaNeedsObject    Phrase = "{1} belongs to an object, and there is none here: this code is static."
	JavaNoObject       Phrase = "{1} is no object, so it has no fields or methods."
	JavaNoArray        Phrase = "{1} is no array."
	JavaWrongType      Phrase = "{1} is of type {2}, but {3} is needed here."
	JavaWrongOperands  Phrase = "{1} cannot be used on these types."
	JavaNotAssignable  Phrase = "{1} cannot be given a value."
	JavaBadNumber      Phrase = "{1} is no number that Java can hold."
	JavaNotConstant    Phrase = "A case needs a constant, and {1} is none."
	JavaAbstract       Phrase = "{1} is abstract, so no object can be made of it."
	JavaNoBody         Phrase = "{1} has no body, here or in any class that is made."
	JavaUnwritten      Phrase = "{1} is not written yet, so there is no queue to check."
	JavaExtendsItself  Phrase = "{1} extends itself."
	JavaNothingToLeave Phrase = "There is no loop or switch here to leave."
	JavaWrongReturn    Phrase = "This return does not fit the method's result type, {1}."
	JavaMissingClass   Phrase = "{1} is in none of these files, nor in the part of Java's library that is read here. If it is your own class, check the files together."
)

// SourceOutside refuses something outside a subset, by one of the names below.
const SourceOutside Phrase = "not supported here: {1}"

// What is outside the subset of Java.
const (
	JavaLambdas           Phrase = "lambda expressions"
	JavaMethodReferences  Phrase = "method references"
	JavaSwitchExpressions Phrase = "switch expressions"
	JavaGrids             Phrase = "making an array of several dimensions at once"
	JavaRealRemainder     Phrase = "the remainder of a float or a double"
	JavaLibraryMember     Phrase = "{1}.{2}"
	JavaComputedFormat    Phrase = "a format that is not a literal"
	JavaListWithFields    Phrase = "a class with fields that extends {1}"
	JavaElementCast       Phrase = "elements that are cast to several types"
	JavaPriorityQueue     Phrase = "a priority queue"
	JavaRandomQueue       Phrase = "a queue that hands out its elements at random"
	JavaNoStorage         Phrase = "a queue that keeps its elements neither in linked nodes, an array nor a list"
	JavaWideNode          Phrase = "a node with so many fields"
	JavaTakesNothing      Phrase = "{1}, which neither takes nor reads an element"
	JavaHandsNothing      Phrase = "{1}, which hands over no element"
	JavaPassesNodes       Phrase = "a queue whose methods are passed its nodes"
	JavaToldWhich         Phrase = "a dequeue that is told which elements to take"
	JavaReadsSeries       Phrase = "an enqueue that reads a whole series of elements"
	JavaUnknownStart      Phrase = "a queue that its caller sets up in a way that cannot be followed"
)

// What a check says of Java alone.
const (
	CheckLoiters      Phrase = "{1} leaves the element that it took out within reach of the queue, so Java cannot collect it. Set the reference that still leads to it to null."
	MendAssignsItself Phrase = "{1} assigns {2} to itself here, so the field keeps its first value. Write this.{2} on the left."
	MendHidesField    Phrase = "{1} declares a new local {2} here, which hides the field. Leave the type out, so that the field is set."
	CheckShouldThrow  Phrase = "{1} returns on an empty queue. In java.util.Queue it throws a NoSuchElementException, and {2} is the one that returns null."
	CheckShouldNull   Phrase = "{1} does not return null on an empty queue. In java.util.Queue it does, and {2} is the one that throws."
)
