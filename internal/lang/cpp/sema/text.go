package sema

import (
	"strconv"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

// stringMethod lowers a call of a method of std::string.
func (b *body) stringMethod(object *ir.Expr, e *syntax.Expr) *ir.Expr {
	text, name := rvalue(object), e.X.Name.Last()
	length := library(ir.StringLength, ir.ULongType, text)
	switch shape := name + "/" + strconv.Itoa(len(e.Args)); {
	case shape == "size/0", shape == "length/0":
		return length
	case shape == "empty/0":
		return b.combine("==", length, constant(ir.IntType, 0), e.Span)
	case shape == "c_str/0", shape == "data/0":
		return library(ir.StringChars, charPointer, text)
	case shape == "at/1":
		return b.character(text, b.valueAs(e.Args[0], ir.LongType))
	case shape == "compare/1":
		other := b.valueAs(e.Args[0], ir.StringType)
		return library(ir.Strcmp, ir.IntType, library(ir.StringChars, charPointer, text), library(ir.StringChars, charPointer, other))
	case !object.IsPlace():
	case shape == "append/1", shape == "push_back/1":
		return b.update(object, "+", b.value(e.Args[0]), e.Span)
	case shape == "assign/1":
		return b.store(object, b.value(e.Args[0]), e.Span)
	case shape == "clear/0":
		return zero(object)
	}
	b.Unsupported(e.X.Name.Span, wording.Piece("std::string::"+name))
	return nil
}

// character reads one of a string's characters. It is no place, since a string here is one value.
func (b *body) character(text, index *ir.Expr) *ir.Expr {
	return load(deref(&ir.Expr{Op: ir.Advance, Type: charPointer, A: library(ir.StringChars, charPointer, text), B: index}))
}
