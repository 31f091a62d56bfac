package sema

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

// initialize lowers the initialization of a place, which may be evaluated many times.
// Without an initializer it returns nil if there is nothing to do.
func (b *body) initialize(place *ir.Expr, init *syntax.Expr, at lex.Span) *ir.Expr {
	t := place.Type
	b.charge(at, 1)
	switch {
	case init == nil:
		return b.initializeByDefault(place, at)
	case init.Line == 0 && init.Name.Last() == "__unconstructed":
		return nil
	case init.Kind == syntax.List:
		return b.initializeFromList(place, init)
	case t.Kind == ir.Array && t.IsText() && init.Kind == syntax.Literal && init.Token.Kind == lex.String:
		return library(ir.Strncpy, charPointer, rvalue(place), b.value(init), constant(ir.ULongType, int64(t.Length)))
	case t.Kind == ir.Struct:
		// `Node n = Node(1);` constructs in place.
		if made, list := b.asConstruction(init); made == t {
			return b.initializeFromList(place, list)
		}
	}
	return b.initializeFrom(place, b.expr(init), init.Span)
}

func (b *body) initializeFrom(place, value *ir.Expr, at lex.Span) *ir.Expr {
	if c := b.classOf[place.Type]; c != nil && !value.Type.Extends(c.typ) && len(b.special(c, c.typ.Name)) > 0 {
		return b.construct(place, []*ir.Expr{value}, at)
	}
	return b.copyBy(initializing, place, value, at)
}

func (b *body) initializeByDefault(place *ir.Expr, at lex.Span) *ir.Expr {
	switch t := place.Type; {
	case t.Kind == ir.String, t.Holding != ir.Plain:
		return zero(place)
	case t.Kind == ir.Struct:
		return b.construct(place, nil, at)
	case t.Kind == ir.Array:
		first := b.initializeByDefault(element(place, constant(ir.IntType, 0)), at)
		if first == nil {
			return nil
		} else if first.Op != ir.Zero {
			return callOf(b.overArray(t, b.constructorOfEach(t.Elem, at), at), address(place))
		}
		return zero(place)
	default:
		return nil
	}
}

// construct calls the constructor that fits the arguments.
func (b *body) construct(place *ir.Expr, args []*ir.Expr, at lex.Span) *ir.Expr {
	c := b.classOf[place.Type]
	constructors := b.special(c, c.typ.Name)
	if len(args) == 0 && b.constructsImplicitly(c) {
		if implicit := b.implicitConstructor(c); implicit != nil {
			return callOf(implicit, address(place))
		}
		return nil
	}
	return b.invoke(b.choose(constructors, args, at), address(place), args, at)
}

func (b *body) constructsImplicitly(c *class) bool {
	return len(b.special(c, c.typ.Name)) == 0 || slices.ContainsFunc(c.scope.names[c.typ.Name].declared, func(f *Function) bool {
		return f.decl.Func.Defaulted && len(f.decl.Type.Params) == 0
	})
}

func (b *body) initializeFromList(place *ir.Expr, list *syntax.Expr) *ir.Expr {
	t := place.Type
	c := b.classOf[t]
	switch {
	case len(list.Args) == 0 && (c == nil || b.constructsImplicitly(c)):
		cleared := zero(place)
		cleared.Implicit = t.IsAggregate()
		return then(cleared, b.initializeByDefault(place, list.Span))
	case c != nil && len(b.special(c, t.Name)) > 0:
		args := b.exprs(list.Args)
		if len(args) == 1 && args[0].Type == t {
			return b.copyBy(initializing, place, args[0], list.Span)
		}
		return b.construct(place, args, list.Span)
	case !t.IsAggregate() && len(list.Args) == 1:
		return b.initialize(place, list.Args[0], list.Span)
	case t.Kind == ir.String:
		b.Unsupported(list.Span, wording.CppStringConstructor.With())
	case !t.IsAggregate():
		b.Fail(list.Span, wording.CppMadeFromOne.With(wording.Piece(t.String()), wording.Number(len(list.Args))))
	case list.Op == "(" && len(list.Args) == 1 && b.expr(list.Args[0]).Type == t:
		return b.initialize(place, list.Args[0], list.Span)
	}
	return b.initializeParts(place, list)
}

// initializeParts fills a struct or array part by part. What the list leaves out is zero.
func (b *body) initializeParts(place *ir.Expr, list *syntax.Expr) *ir.Expr {
	t := place.Type
	b.CheckNesting(list.Span, len(list.Args))
	var stores *ir.Expr
	given, next := map[int]bool{}, 0
	for _, arg := range list.Args {
		if arg.Kind == syntax.Designated && t.Kind == ir.Struct {
			if next = slices.IndexFunc(t.Fields, func(f ir.Field) bool { return f.Name == arg.Name.Last() }); next < 0 {
				b.noMember(b.classOf[t], arg.Name)
			}
			arg = arg.X
		}
		if next >= len(t.Fields)+t.Length {
			b.Fail(arg.Span, wording.CppTooManyValues.Naming(t.String()))
		}
		part := partOf(place, next)
		if part.Type.IsAggregate() && arg.Kind == syntax.Literal && arg.Token.Text == "0" {
			stores = then(stores, zero(part))
		} else {
			stores = then(stores, b.initialize(part, arg, arg.Span))
		}
		given[next] = true
		next++
	}
	if t.Kind == ir.Array {
		return then(then(zero(place), b.initializeByDefault(place, list.Span)), stores)
	}
	return then(stores, b.initializeRest(place, given, list.Span))
}

func partOf(place *ir.Expr, i int) *ir.Expr {
	if place.Type.Kind == ir.Array {
		return element(place, constant(ir.IntType, int64(i)))
	}
	field := place.Type.Fields[i]
	return member(place, field, field.Name)
}

func (b *body) initializeRest(place *ir.Expr, given map[int]bool, at lex.Span) (stores *ir.Expr) {
	c := b.classOf[place.Type]
	if c.base != nil {
		b.Unsupported(at, wording.CppDerivedList.With())
	}
	b.CheckNesting(at, len(c.fields))
	for i, decl := range c.fields {
		switch part := partOf(place, i); {
		case given[i]:
		case decl.Init != nil:
			b.within(c.scope, func() { stores = then(stores, b.initialize(part, decl.Init, at)) })
		default:
			stores = then(stores, then(zero(part), b.initializeByDefault(part, at)))
		}
	}
	return stores
}

// asConstruction recognizes `T(…)` and `T{…}`, and returns the type and the list.
func (b *body) asConstruction(e *syntax.Expr) (*ir.Type, *syntax.Expr) {
	if e.Kind == syntax.Construct {
		return b.resolve(e.Type, b.scope), e.X
	}
	if e.Kind != syntax.Call || e.X.Kind != syntax.Ident {
		return nil, nil
	}
	if found := b.lookup(e.X.Name, b.scope, anything); found != nil && found.kind != typeEntity {
		return nil, nil
	}
	return b.findType(e.X.Name, b.scope), &syntax.Expr{Span: e.Span, Kind: syntax.List, Op: "(", Args: e.Args}
}

// temporary returns an unnamed place that fill initializes. It lasts as long as the enclosing block.
func (b *body) temporary(t *ir.Type, at lex.Span, fill func(place *ir.Expr) *ir.Expr) *ir.Expr {
	v := b.local("", t, at)
	v.Boxed = true
	return &ir.Expr{Op: ir.Temporary, Type: t, Var: v, A: fill(variable(v))}
}

// store copies a value into a place.
func (b *body) store(place, value *ir.Expr, at lex.Span) *ir.Expr {
	t := place.Type
	switch {
	case t.Kind == ir.Array:
		b.Fail(at, wording.CppAssignsArray.With())
	case t.Kind != ir.Struct:
		return &ir.Expr{Op: ir.Store, Type: t, A: place, B: b.convert(rvalue(value), t, at)}
	case !value.Type.Extends(t):
		b.mismatch(value, t, at)
	}
	return &ir.Expr{Op: ir.Copy, Type: ir.VoidType, A: place, B: value}
}
