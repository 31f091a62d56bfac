package sema

import (
	"cmp"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

type routine struct {
	id     ir.Routine
	result *ir.Type
	params []*ir.Type
}

var routines = map[string]routine{
	"malloc":    {ir.Malloc, voidPointer, []*ir.Type{ir.ULongType}},
	"calloc":    {ir.Calloc, voidPointer, []*ir.Type{ir.ULongType, ir.ULongType}},
	"realloc":   {ir.Realloc, voidPointer, []*ir.Type{voidPointer, ir.ULongType}},
	"free":      {ir.Free, ir.VoidType, []*ir.Type{voidPointer}},
	"memset":    {ir.Memset, voidPointer, []*ir.Type{voidPointer, ir.IntType, ir.ULongType}},
	"memcpy":    {ir.Memcpy, voidPointer, []*ir.Type{voidPointer, voidPointer, ir.ULongType}},
	"memmove":   {ir.Memcpy, voidPointer, []*ir.Type{voidPointer, voidPointer, ir.ULongType}},
	"strlen":    {ir.Strlen, ir.ULongType, []*ir.Type{charPointer}},
	"strcpy":    {ir.Strcpy, charPointer, []*ir.Type{charPointer, charPointer}},
	"strncpy":   {ir.Strncpy, charPointer, []*ir.Type{charPointer, charPointer, ir.ULongType}},
	"strdup":    {ir.Strdup, charPointer, []*ir.Type{charPointer}},
	"strcmp":    {ir.Strcmp, ir.IntType, []*ir.Type{charPointer, charPointer}},
	"strcspn":   {ir.Strcspn, ir.ULongType, []*ir.Type{charPointer, charPointer}},
	"atoi":      {ir.ParseNumber, ir.IntType, []*ir.Type{charPointer}},
	"pow":       {ir.Pow, ir.DoubleType, []*ir.Type{ir.DoubleType, ir.DoubleType}},
	"sqrt":      {ir.Sqrt, ir.DoubleType, []*ir.Type{ir.DoubleType}},
	"floor":     {ir.Floor, ir.DoubleType, []*ir.Type{ir.DoubleType}},
	"ceil":      {ir.Ceil, ir.DoubleType, []*ir.Type{ir.DoubleType}},
	"round":     {ir.Round, ir.DoubleType, []*ir.Type{ir.DoubleType}},
	"fabs":      {ir.Fabs, ir.DoubleType, []*ir.Type{ir.DoubleType}},
	"_strdup":   {ir.Strdup, charPointer, []*ir.Type{charPointer}},
	"to_string": {ir.MakeString, ir.StringType, []*ir.Type{ir.LongType}},
}

// Calls that only clear the screen, flush it or wait.
var idleCalls = wordSet("fflush system getchar getch _getch clrscr sleep Sleep usleep srand setlocale")

var exits = wordSet("exit abort _Exit _exit terminate")

// The C library's functions, besides the routines, that a file may declare for itself instead of including their header.
var declarable = wordSet(`exit abort _Exit _exit rand srand time clock fflush system getchar getch _getch clrscr sleep usleep
	printf fprintf sprintf snprintf puts fputs putchar perror scanf gets fgets strcat strncmp`)

func (b *body) libraryCall(e *syntax.Expr) *ir.Expr {
	name := e.X.Name.Last()
	if r, ok := routines[name]; ok {
		call := library(r.id, r.result)
		for i, arg := range b.arguments(e, len(r.params)) {
			call.Args = append(call.Args, b.valueAs(arg, r.params[i]))
		}
		return call
	}
	if call := cmp.Or(b.inputOutputCall(name, e), b.lockCall(name, e), b.rowCall(name, e)); call != nil {
		return call
	}
	switch {
	case idleCalls[name]:
		return constant(ir.VoidType, 0)
	case name == "rand" || name == "time" || name == "clock": // one run of many, and always the same
		return constant(ir.IntType, 1)
	case exits[name]:
		return &ir.Expr{Op: ir.Quit, Type: ir.VoidType, Text: b.Spelling(e.Span)}
	case name == "assert":
		return &ir.Expr{Op: ir.Quit, Type: ir.VoidType, Text: b.Spelling(e.Span), A: b.valueAs(b.arguments(e, 1)[0], ir.BoolType)}
	case name == "move" || name == "forward":
		given := b.expr(b.arguments(e, 1)[0])
		b.moved[given] = name == "move" || given.Type.Holding == ir.Unique
		return given
	case name == "strcpy_s" && len(e.Args) > 1: // Microsoft's, with or without the size
		return library(ir.Strcpy, charPointer, b.valueAs(e.Args[0], charPointer), b.valueAs(e.Args[len(e.Args)-1], charPointer))
	case name == "swap":
		return b.swap(b.place(b.arguments(e, 2)[0]), b.place(e.Args[1]), e.Span)
	case makers[name] != ir.Plain:
		return b.makeOwner(e, makers[name])
	case name == "__element" && e.Line == 0:
		return &ir.Expr{Op: ir.Input, Type: ir.VoidType, A: b.place(e.Args[0])}
	case name == "__zeroed" && e.Line == 0:
		made := b.expr(e.Args[0])
		made.Walk(func(x *ir.Expr) {
			if x.Op == ir.New {
				x.N = 1
			}
		})
		return made
	case name == "__report" && e.Line == 0:
		answer := b.expr(e.Args[0])
		return &ir.Expr{Op: ir.Report, Type: ir.VoidType, A: deref(b.bind(answer, answer.Type, e.Span))}
	case (name == "min" || name == "max" || name == "lowest") && b.qualifier(e.X.Name) == "numeric_limits":
		return retyped(libraryConstants[map[bool]string{true: "INT_MAX", false: "INT_MIN"}[name == "max"]], ir.IntType)
	}
	b.unknown(e.X.Name, b.scope, foreignNames)
	return nil
}

// arguments returns the arguments of a call that must have a given number.
func (b *body) arguments(call *syntax.Expr, count int) []*syntax.Expr {
	if len(call.Args) != count {
		b.Fail(call.Span, wording.CppTakesArguments.Of(count, wording.Piece(call.X.Name.Last()), wording.Number(len(call.Args))))
	}
	return call.Args
}
