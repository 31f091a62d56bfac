package sema

import (
	"cmp"
	"strconv"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

// expr lowers an expression. One that names storage stays a place.
func (b *body) expr(e *syntax.Expr) *ir.Expr {
	b.charge(e.Span, 1)
	x := b.lowerExpr(e)
	if x.Op != ir.Chars && x.Op != ir.Quit {
		x.Text = b.Spelling(e.Span)
	}
	return x
}

func (b *body) exprs(list []*syntax.Expr) []*ir.Expr {
	lowered := make([]*ir.Expr, len(list))
	for i, e := range list {
		lowered[i] = b.expr(e)
	}
	return lowered
}

func (b *body) lowerExpr(e *syntax.Expr) *ir.Expr {
	switch e.Kind {
	case syntax.Literal:
		return b.literal(e.Token)
	case syntax.Ident:
		return b.identifier(e.Name)
	case syntax.Prefix:
		return b.prefix(e)
	case syntax.Postfix:
		return b.increment(e)
	case syntax.Binary:
		return b.binary(e)
	case syntax.Assign:
		return b.assign(e)
	case syntax.Conditional:
		return b.conditional(e)
	case syntax.Call, syntax.Construct:
		if t, list := b.asConstruction(e); t != nil {
			return b.construction(t, list)
		}
		return b.call(e)
	case syntax.Index:
		return b.index(e)
	case syntax.Member:
		return b.selection(e)
	case syntax.Cast:
		return b.cast(e)
	case syntax.SizeOf:
		return b.sizeOf(e)
	case syntax.New:
		return b.allocate(e)
	case syntax.Delete:
		return b.release(e)
	case syntax.Throw:
		return b.throw(e)
	case syntax.Lambda:
		b.Unsupported(e.Span, wording.SourceLambdas.With())
		return nil
	default:
		b.Unsupported(e.Span, wording.CppMisplacedList.With())
		return nil
	}
}

func (b *body) construction(t *ir.Type, list *syntax.Expr) *ir.Expr {
	if !t.IsAggregate() && t.Holding == ir.Plain && len(list.Args) == 1 {
		return b.valueAs(list.Args[0], t)
	}
	return b.temporary(t, list.Span, func(place *ir.Expr) *ir.Expr { return b.initialize(place, list, list.Span) })
}

func (b *body) literal(token *lex.Token) *ir.Expr {
	switch token.Kind {
	case lex.String:
		return chars(token.Text)
	case lex.Char:
		if token.Text == "" {
			b.Fail(token.Span, wording.CppEmptyCharacter.With())
		}
		return constant(ir.CharType, ir.CharType.Wrap(int64(token.Text[0])))
	default:
		return b.number(token)
	}
}

func (b *body) number(token *lex.Token) *ir.Expr {
	text := strings.ToLower(strings.ReplaceAll(token.Text, "'", ""))
	digits := strings.TrimRight(text, "ul")
	if n, err := strconv.ParseUint(digits, 0, 64); err == nil {
		t, unsigned := ir.IntType, ir.UIntType
		if strings.Contains(text, "l") || n >= 1<<31 {
			t, unsigned = ir.LongType, ir.ULongType
		}
		if strings.Contains(text, "u") {
			t = unsigned
		}
		return constant(t, int64(n))
	}
	f, err := strconv.ParseFloat(strings.TrimRight(text, "fl"), 64)
	if err != nil {
		b.Fail(token.Span, wording.CppBadNumber.Naming(token.Text))
	}
	return constant(ir.DoubleType, ir.Bits(f))
}

func (b *body) sizeOf(e *syntax.Expr) *ir.Expr {
	var t *ir.Type
	switch {
	case e.Type != nil:
		t = b.resolve(e.Type, b.scope).Referent()
	case e.X.Kind == syntax.Literal && e.X.Token.Kind == lex.String:
		return constant(ir.ULongType, int64(len(e.X.Token.Text)+1))
	case e.X.Kind == syntax.Ident:
		if found := b.lookup(e.X.Name, b.scope, anything); found == nil || found.kind == typeEntity {
			t = b.findType(e.X.Name, b.scope)
		}
	}
	if t == nil {
		t = b.expr(e.X).Type
	}
	b.complete(t, e.Span)
	return constant(ir.ULongType, int64(t.Size))
}

// follow lowers *pointer.
func (b *body) follow(pointer *ir.Expr, at lex.Span) *ir.Expr {
	if pointer.Type.Kind != ir.Pointer {
		b.refuseOperators(pointer.Type, at)
		b.Fail(at, wording.CppFollowsNoPointer.Naming(pointer.Text, pointer.Type.String()))
	}
	b.complete(pointer.Type.Elem, at)
	return deref(pointer)
}

func (b *body) index(e *syntax.Expr) *ir.Expr {
	row, index := b.expr(e.X), b.expr(e.Y)
	if call := b.overloaded("[]", e.Span, row, index); call != nil {
		return call
	}
	i := b.convert(rvalue(index), ir.LongType, e.Y.Span)
	switch row.Type.Kind {
	case ir.Array:
		return element(row, i)
	case ir.String:
		return b.character(rvalue(row), i)
	default:
	}
	return b.follow(b.advance(rvalue(row), i, e.Span), e.Span)
}

func (b *body) advance(pointer, count *ir.Expr, at lex.Span) *ir.Expr {
	b.follow(pointer, at)
	return &ir.Expr{Op: ir.Advance, Type: pointer.Type, A: pointer, B: b.convert(count, ir.LongType, at), Text: pointer.Text}
}

// selected returns the object on the left of . or ->.
func (b *body) selected(e *syntax.Expr) *ir.Expr {
	object := b.expr(e.X)
	written := object.Text
	if e.X.Kind == syntax.Prefix {
		written = "(" + written + ")"
	}
	if e.Op == "->" {
		object = cmp.Or(b.overloaded("->", e.Span, object), object)
	}
	switch t := object.Type; {
	case e.Op == "->" && t.Kind == ir.Struct && !b.hasOperators(t):
		b.FailSurely(true, e.Span, wording.CppNeedsDot.Naming(object.Text, t.String(), written, e.Name.Last()))
	case e.Op == "->":
		return b.follow(rvalue(object), e.Span)
	case t.Kind == ir.Pointer && t.Holding == ir.Plain:
		b.FailSurely(true, e.Span, wording.CppNeedsArrow.Naming(object.Text, written, e.Name.Last()))
	}
	return object
}

// memberOf returns the member that e selects from an object.
func (b *body) memberOf(object *ir.Expr, e *syntax.Expr) *entity {
	c := b.classOf[object.Type]
	if c == nil {
		b.Fail(e.Name.Span, wording.CppValueHasNoMember.Naming(object.Type.String(), e.Name.Last()))
	}
	found := b.member(c.scope, e.Name.Last(), anything)
	if len(e.Name.Parts) > 1 {
		found = b.lookup(e.Name, c.scope, anything)
	}
	if strings.HasPrefix(e.Name.Last(), "~") {
		b.Unsupported(e.Name.Span, wording.CppQualifiedMember.Naming(b.Spelling(e.Name.Span)))
	} else if found == nil {
		b.noMember(c, e.Name)
	}
	return found
}

func (b *body) selection(e *syntax.Expr) *ir.Expr {
	object := b.selected(e)
	found := b.memberOf(object, e)
	if found.kind == fieldEntity {
		return b.field(object, found, e.Name)
	}
	var static *ir.Expr
	b.within(b.classOf[object.Type].scope, func() { static = b.identifier(e.Name) })
	return static
}

func (b *body) conditional(e *syntax.Expr) *ir.Expr {
	x := &ir.Expr{Op: ir.Choose, A: b.valueAs(e.X, ir.BoolType), B: b.expr(e.Y), C: b.expr(e.Z)}
	if x.Type = x.B.Type; x.IsPlace() && x.Type.Same(x.C.Type) {
		b.moved[x] = b.moved[x.B] && b.moved[x.C]
		return x
	}
	x.B, x.C = rvalue(x.B), rvalue(x.C)
	switch yes, no := x.B.Type, x.C.Type; {
	case yes.Same(no):
		x.Type = yes
	case yes.IsNumber() && no.IsNumber():
		x.Type = common(yes, no)
	case isNull(x.B) || x.B.Op == ir.Quit || no.Kind == ir.String:
		x.Type = no
	default:
		x.Type = yes
	}
	if x.Type.Kind == ir.Struct {
		b.Unsupported(e.Span, wording.CppMixedChoice.With())
	}
	x.B, x.C = b.convert(x.B, x.Type, e.Y.Span), b.convert(x.C, x.Type, e.Z.Span)
	return x
}
