package sema

import (
	"regexp"
	"strconv"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/wording"
)

// routines are the calls of Native that are one routine of the machine.
var routines = map[string]struct {
	routine ir.Routine
	gives   *Type
}{
	"length": {ir.RowLength, intType}, "splice": {ir.Splice, intType}, "cut": {ir.Cut, text}, "units": {ir.Units, intType},
	"unitAt": {ir.UnitAt, char}, "describe": {ir.Describe, text}, "toLong": {ir.ToNumber, long}, "toDouble": {ir.ToNumber, double},
	"upper": {ir.ToUpper, text}, "lower": {ir.ToLower, text},
	"pow": {ir.Pow, double}, "sqrt": {ir.Sqrt, double}, "floor": {ir.Floor, double}, "ceil": {ir.Ceil, double},
}

// intrinsic lowers a call of Native, which only the library and the drivers can make.
func (b *body) intrinsic(name string, args []value) value {
	cells := &Type{Elem: b.open, Class: b.object()}
	act := func(op ir.Op, place *ir.Expr, n int64) value {
		return value{&ir.Expr{Op: op, Type: ir.VoidType, A: place, N: n}, void}
	}
	switch name {
	case "cells":
		row := *args[0].Expr
		row.Type = cells.IR()
		return value{&row, cells}
	case "rowLike":
		return routine(ir.RowLike, b.open, args[0].Expr, args[1].Expr)
	case "copy":
		return routine(ir.CopyRow, void, b.cell(args[0].as(cells), args[1]).A.A, b.cell(args[2].as(cells), args[3]).A.A, args[4].Expr)
	case "identical":
		return compare(ir.Equal, args[0], args[1])
	case "element":
		if class := args[0].t.Class; class != nil {
			b.NoteMade(class)
			args[0].A.Type = referenceTo(class.Struct)
		}
		return act(ir.Input, args[0].A, 0)
	case "typed":
		input := act(ir.Input, args[0].A, 1)
		input.Implicit = args[0].t == text
		return input
	case "report":
		if args[0].t == text {
			args[0] = b.boxed(args[0])
		}
		opening, held := b.hold(args[0])
		return then(opening, act(ir.Report, held.A, 0))
	case "print":
		return printed(b.asText(args[0]))
	case "exit":
		quit := act(ir.Quit, nil, 0)
		quit.Text = "System.exit"
		return quit
	}
	lowered := routine(routines[name].routine, routines[name].gives)
	for _, arg := range args {
		lowered.Args = append(lowered.Args, arg.Expr)
	}
	return lowered
}

// special lowers the library's methods that depend on how they are called: those that print or take a format, and an array's clone.
func (b *body) special(t *Type, object value, name string, args []value, at syntax.Span) (value, bool) {
	prints := t.Class.Is("PrintStream") || t.Class.Is("StdOut")
	switch {
	case t.Elem != nil && name == "clone":
		return b.callLibrary("Arrays", "$clone", object), true
	case prints && name == "println" && len(args) == 0:
		return printed(literal("\n")), true
	case prints && name == "println" && len(args) == 1:
		return printed(b.asText(args[0]), literal("\n")), true
	case prints && name == "print" && len(args) == 1:
		return printed(b.asText(args[0])), true
	case t.Class.Is("JOptionPane") && name == "showMessageDialog" && len(args) > 1:
		return printed(b.asText(args[1])), true
	case prints && (name == "printf" || name == "format") && len(args) > 0:
		return printed(b.formatted(args, at)), true
	case t.Class.Is("String") && name == "format" && len(args) > 0:
		return b.formatted(args, at), true
	}
	return value{}, false
}

// printed prints the pieces of a concatenation one by one, so that no string is made of them.
func printed(texts ...value) value {
	output := &ir.Expr{Op: ir.Print, Type: ir.VoidType}
	var add func(piece *ir.Expr)
	add = func(piece *ir.Expr) {
		switch {
		case piece.Op == ir.Library && ir.Routine(piece.N) == ir.Join:
			add(piece.Args[0])
			add(piece.Args[1])
		case piece.Op == ir.Literal:
			output.Args = append(output.Args, &ir.Expr{Op: ir.Chars, Type: ir.StringType, Text: piece.Text})
		default:
			output.Args = append(output.Args, piece)
		}
	}
	for _, v := range texts {
		add(v.Expr)
	}
	return value{output, void}
}

var specifier = regexp.MustCompile(`%(?:(\d+)\$)?[-#+ 0,(\d.]*([a-zA-Z%])`)

// formatted ignores widths and precisions. A format that is itself put together is shown as it is.
func (b *body) formatted(args []value, at syntax.Span) value {
	if args[0].Op != ir.Literal && len(args) > 1 {
		panic(b.Source.Outside(at, wording.JavaComputedFormat))
	} else if args[0].Op != ir.Literal {
		return b.asText(args[0])
	}
	format, all, next := args[0].Text, literal(""), 1
	for i := len(args) - 1; i > 0; i-- { // each is evaluated once and in order, however the format uses it
		opening, held := b.hold(b.asText(args[i]))
		all, args[i] = then(opening, all), held
	}
	for found := specifier.FindStringSubmatch(format); found != nil; found = specifier.FindStringSubmatch(format) {
		before, after, _ := strings.Cut(format, found[0])
		piece := literal(map[string]string{"n": "\n", "%": "%"}[found[2]])
		if piece.Text == "" {
			index, err := strconv.Atoi(found[1])
			if err != nil {
				index, next = next, next+1
			}
			if index == 0 || index >= len(args) {
				b.fail(at, wording.JavaNoOverload, "format")
			}
			piece = args[index]
		}
		b.spend(len(format))
		all, format = b.binary("+", b.binary("+", all, literal(before), at), piece, at), after
	}
	return b.binary("+", all, literal(format), at)
}
