package sema

import (
	"math"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/syntax"
)

// These are known whatever the file includes.
var libraryConstants = map[string]*ir.Expr{
	"NULL": constant(voidPointer, 0), "nullptr": constant(voidPointer, 0),
	"true": constant(ir.BoolType, 1), "false": constant(ir.BoolType, 0),
	"EXIT_SUCCESS": constant(ir.IntType, 0), "EXIT_FAILURE": constant(ir.IntType, 1), "EOF": constant(ir.IntType, -1),
	"INT_MIN": constant(ir.IntType, math.MinInt32), "INT_MAX": constant(ir.IntType, math.MaxInt32),
	"INT32_MIN": constant(ir.IntType, math.MinInt32), "INT32_MAX": constant(ir.IntType, math.MaxInt32),
	"INT16_MIN": constant(ir.IntType, math.MinInt16), "INT16_MAX": constant(ir.IntType, math.MaxInt16),
	"LONG_MIN": constant(ir.LongType, math.MinInt64), "LONG_MAX": constant(ir.LongType, math.MaxInt64),
	"LLONG_MIN": constant(ir.LongType, math.MinInt64), "LLONG_MAX": constant(ir.LongType, math.MaxInt64),
	"CHAR_MIN": constant(ir.CharType, math.MinInt8), "CHAR_MAX": constant(ir.CharType, math.MaxInt8),
	"UINT_MAX": constant(ir.UIntType, math.MaxUint32), "SIZE_MAX": constant(ir.ULongType, -1),
	"OVERFLOW": constant(ir.IntType, 3), "UNDERFLOW": constant(ir.IntType, 4), // from the old math.h
	"ENOMEM": constant(ir.IntType, 12), "EINVAL": constant(ir.IntType, 22),
	"__LINE__": constant(ir.IntType, 0), "__FILE__": chars("file"), "__func__": chars("function"), "__FUNCTION__": chars("function"),
}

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
	"_strdup":   {ir.Strdup, charPointer, []*ir.Type{charPointer}},
	"to_string": {ir.MakeString, ir.StringType, []*ir.Type{ir.LongType}},
}

// Calls that only clear the screen, flush it or wait.
var idleCalls = wordSet("fflush system getchar getch _getch clrscr sleep Sleep usleep")

var exits = wordSet("exit abort _Exit _exit terminate")

func (b *body) libraryCall(e *syntax.Expr) *ir.Expr {
	name := e.X.Name.Last()
	if r, ok := routines[name]; ok {
		call := library(r.id, r.result)
		for i, arg := range b.arguments(e, len(r.params)) {
			call.Args = append(call.Args, b.valueAs(arg, r.params[i]))
		}
		return call
	}
	if io := b.inputOutputCall(name, e); io != nil {
		return io
	}
	switch {
	case idleCalls[name]:
		return constant(ir.VoidType, 0)
	case exits[name]:
		return &ir.Expr{Op: ir.Quit, Type: ir.VoidType, Text: b.Spelling(e.Span)}
	case name == "assert":
		return &ir.Expr{Op: ir.Quit, Type: ir.VoidType, Text: b.Spelling(e.Span), A: b.valueAs(b.arguments(e, 1)[0], ir.BoolType)}
	case name == "move" || name == "forward":
		return b.expr(b.arguments(e, 1)[0])
	case name == "strcpy_s" && len(e.Args) > 1: // Microsoft's, with or without the size
		return library(ir.Strcpy, charPointer, b.valueAs(e.Args[0], charPointer), b.valueAs(e.Args[len(e.Args)-1], charPointer))
	case name == "swap":
		return b.swap(e)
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
		b.Fail(call.Span, "%s takes %s, but is given %d here.", call.X.Name.Last(), counted(count, "argument"), len(call.Args))
	}
	return call.Args
}

func (b *body) swap(e *syntax.Expr) *ir.Expr {
	var pin *ir.Expr
	var places [2]*ir.Expr
	for i, arg := range b.arguments(e, len(places)) {
		pointer := address(b.place(arg))
		v := b.local("", pointer.Type, e.Span)
		pin = then(pin, &ir.Expr{Op: ir.Begin, Type: ir.VoidType, Var: v, A: pointer})
		places[i] = deref(load(variable(v)))
		places[i].Text = pointer.Text
	}
	saved := b.copyOf(places[0], places[0].Type, e.Span)
	return then(then(pin, saved), then(b.store(places[0], places[1], e.Span), b.store(places[1], variable(saved.Var), e.Span)))
}

func (b *body) stringMethod(text *ir.Expr, e *syntax.Expr) *ir.Expr {
	name := e.X.Name.Last()
	if len(e.Args) == 0 {
		switch name {
		case "size", "length":
			return library(ir.StringLength, ir.ULongType, text)
		case "empty":
			return b.combine("==", library(ir.StringLength, ir.ULongType, text), constant(ir.IntType, 0), e.Span)
		case "c_str":
			return library(ir.StringChars, charPointer, text)
		}
	}
	b.Unsupported(e.X.Name.Span, "std::string::"+name)
	return nil
}
