package wording

// Mistakes in how C or C++ is written. The gaps take names and signs from the source.
var (
	CppStrayCharacter      = say("cpp-stray-character", "The character {1} does not belong in C or C++ code.")
	CppOpenIf              = say("cpp-open-if", "This #if has no #endif.")
	CppNoIf                = say("cpp-no-if", "This #{1} has no #if before it.")
	CppNothingToTest       = say("cpp-nothing-to-test", "#{1} needs something to test.")
	CppOpenMacroParameters = say("cpp-open-macro-parameters", "The parameters of the macro {1} need a closing bracket.")
	CppOpenMacroUse        = say("cpp-open-macro-use", "This use of the macro {1} needs a closing bracket.")
	CppClosesNothing       = say("cpp-closes-nothing", "This } closes nothing: there is one too many, or a { is missing above.")
	CppClassNeedsSemicolon = say("cpp-class-needs-semicolon", "A ; is missing after the } that closes this struct or class.")
	CppNeedsType           = say("cpp-needs-type", "{1} needs a type before it.")
	CppExpectedSign        = say("cpp-expected-sign", "Expected a {1} here, but found {2}.")
	CppExpectedBracketed   = say("cpp-expected-bracketed", "Expected a value in brackets here, but found {1}.")
	CppEndsBeforeSign      = say("cpp-ends-before-sign", "The code ends where a {1} should come.")
	CppEndsBeforeName      = say("cpp-ends-before-name", "The code ends where a name should come.")
	CppEndsBeforeType      = say("cpp-ends-before-type", "The code ends where a type should come.")
	CppEndsBeforeValue     = say("cpp-ends-before-value", "The code ends where a value should come.")
	CppEndsBeforeBracketed = say("cpp-ends-before-bracketed", "The code ends where a value in brackets should come.")
	CppEmptyCharacter      = say("cpp-empty-character", "There must be a character between single quotes.")
	CppBadNumber           = say("cpp-bad-number", "{1} is not a number, and a name cannot start with a digit.")
)

// Mistakes in C or C++ declarations. The gaps take names of variables, functions and types.
var (
	CppDefinedTwice       = say("cpp-defined-twice", "{1} is defined a second time here. Check one queue at a time.")
	CppDeclaredTwice      = say("cpp-declared-twice", "{1} is already declared in this block.")
	CppNestedFunction     = say("cpp-nested-function", "A function cannot be defined inside another. Is a } missing above?")
	CppUnboundReference   = say("cpp-unbound-reference", "The reference {1} needs something to refer to.")
	CppTemplateDestructor = say("cpp-template-destructor", "A destructor cannot be a template of its own.")
	CppTemplateEnum       = say("cpp-template-enum", "An enum cannot be a template. Does the template line belong further down?")
	CppUndefinedStruct    = say("cpp-undefined-struct", "struct {1} is not defined in this file.")
	CppHoldsItself        = say("cpp-holds-itself", "A {1} cannot hold a whole {1}. A link needs a *, as in {1}* next.")
	CppNeedsDefault       = say("cpp-needs-default", "This parameter needs a default value, since the one before it has one.")
	CppStaticConstructor  = say("cpp-static-constructor", "A constructor or destructor cannot be static.")
)

// Mistakes in what C or C++ means. The gaps take expressions, names and types.
var (
	CppNoMember          = say("cpp-no-member", "{1} has no member named {2}.")
	CppValueHasNoMember  = say("cpp-value-has-no-member", "A value of type {1} has no member named {2}.")
	CppFunctionAsValue   = say("cpp-function-as-value", "{1} is a function: to call it, write {1}(). Pointers to functions are not supported here.")
	CppTypeAsValue       = say("cpp-type-as-value", "{1} is a type, but a value is needed here.")
	CppNeedsObject       = say("cpp-needs-object", "{1} belongs to a {2}, but there is none here to take it from.")
	CppOutsideLoop       = say("cpp-outside-loop", "{1} only works inside a loop.")
	CppDeletesNoPointer  = say("cpp-deletes-no-pointer", "delete needs a pointer, but {1} is of type {2}.")
	CppVoidValue         = say("cpp-void-value", "void has no value to use here.")
	CppFollowsNoPointer  = say("cpp-follows-no-pointer", "{1} is of type {2}, not a pointer, so it cannot be followed.")
	CppNeedsDot          = say("cpp-needs-dot", "{1} is a {2} and not a pointer: write {3}.{4}.")
	CppNeedsArrow        = say("cpp-needs-arrow", "{1} is a pointer: write {2}->{3}.")
	CppMadeFromOne       = say("cpp-made-from-one", "A value of type {1} is made from one value, not {2}.")
	CppTooManyValues     = say("cpp-too-many-values", "There are more values here than {1} has room for.")
	CppAssignsArray      = say("cpp-assigns-array", "An array cannot be assigned as a whole. For text, use strcpy.")
	CppWrongArrows       = say("cpp-wrong-arrows", "The arrows point the wrong way: write cout << and cin >>.")
	CppScanfNeedsAddress = say("cpp-scanf-needs-address", "scanf needs an address here: write &{1}.")
	CppWrongType         = say("cpp-wrong-type", "A value of type {1} is needed here, but {2} is of type {3}.")
	CppWrongTypeUnnamed  = say("cpp-wrong-type-unnamed", "A value of type {1} is needed here, but this is of type {2}.")
	CppNotAssignable     = say("cpp-not-assignable", "{1} is a value and not a variable, so nothing can be stored in it.")
	CppNeedsWholeNumbers = say("cpp-needs-whole-numbers", "{1} works on whole numbers only.")
	CppWrongOperands     = say("cpp-wrong-operands", "{1} cannot combine values of type {2} and {3}.")
)

// A wrong number of arguments. {2} is a function or a template, and {3} is how many it is given.
var (
	CppTakesArguments = count("cpp-takes-arguments", "{2} takes {1} argument, but is given {3} here.", "{2} takes {1} arguments, but is given {3} here.")
	CppNoOverload     = count("cpp-no-overload", "No function of this name takes the {1} argument given here.", "No function of this name takes the {1} arguments given here.")
	CppTakesTypes     = count("cpp-takes-types", "{2} takes {1} type in its angle brackets.", "{2} takes {1} types in its angle brackets.")
)

// C or C++ that is past a limit, which fills the gap.
var (
	CppTooManyFunctions  = say("cpp-too-many-functions", "The source has more than {1} functions, which is the limit.")
	CppTooManyParameters = say("cpp-too-many-parameters", "This function has more than {1} parameters, which is the limit.")
	CppTooManyTokens     = say("cpp-too-many-tokens", "The macros expand to more than {1} words and signs, which is the limit for a source of this length.")
	CppTooManyParts      = say("cpp-too-many-parts", "With any templates filled in, this code has more than {1} parts, which is the limit for a source of this length.")
	CppTypeTooLarge      = say("cpp-type-too-large", "This holds more than {1} values, which is the limit for one array or struct.")
)
