package sema

import (
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/wording"
)

func do(x *ir.Expr) *ir.Stmt { return &ir.Stmt{Kind: ir.Do, X: x} }

func sequence(list ...*ir.Stmt) *ir.Stmt { return &ir.Stmt{Kind: ir.Block, List: list} }

// enterBlock returns the function that ends the names declared from now on.
func (b *body) enterBlock() func() {
	locals, scope := len(b.locals), b.scope
	return func() { b.locals, b.scope = b.locals[:locals], scope }
}

func (b *body) block(statements []*syntax.Stmt) *ir.Stmt {
	defer b.enterBlock()()
	return sequence(b.statements(statements)...)
}

func (b *body) nested(s *syntax.Stmt) *ir.Stmt {
	if s == nil {
		return nil
	} else if s.Kind == syntax.Block {
		return b.block(s.List)
	}
	return b.block([]*syntax.Stmt{s})
}

func (b *body) statements(statements []*syntax.Stmt) (list []*ir.Stmt) {
	for _, s := range statements {
		if s.Kind != syntax.Declare {
			list = append(list, b.stmt(s))
			continue
		}
		for _, v := range s.Vars {
			at := v.Span
			if len(s.Vars) == 1 {
				at = s.Head
			}
			list = append(list, b.orRefusal(func() *ir.Stmt { return b.declaration(v, at) }))
		}
	}
	return list
}

func (b *body) orRefusal(lower func() *ir.Stmt) (lowered *ir.Stmt) {
	if b.strict {
		return lower()
	}
	if err := b.tolerate(func() { lowered = lower() }); err != nil {
		return refusal(err)
	}
	return lowered
}

func (b *body) stmt(s *syntax.Stmt) *ir.Stmt {
	b.spend(1)
	return b.orRefusal(func() *ir.Stmt {
		switch s.Kind {
		case syntax.Do:
			return b.step(ir.Do, b.expr(s.X).Expr, s.Head)
		case syntax.If:
			lowered := b.test(ir.If, s.X, s.Head)
			lowered.Body, lowered.Else = b.nested(s.Body), b.nested(s.Else)
			return lowered
		case syntax.While, syntax.DoWhile, syntax.For, syntax.ForEach:
			return b.loop(s, "")
		case syntax.Switch:
			return b.choice(s)
		case syntax.Break, syntax.Continue:
			return b.jump(s)
		case syntax.Labeled:
			return b.labeled(s)
		case syntax.Return:
			return b.giveBack(s)
		case syntax.Throw:
			thrown := b.convert(b.expr(s.X), b.Library("Throwable"), s.X.Span)
			return b.step(ir.Do, throw(thrown.Expr, b.Source.Spelling(s.Head)), s.Head)
		case syntax.Try:
			return b.try(s)
		case syntax.Local:
			b.localClass(s.Class)
			return sequence()
		default:
			return b.block(s.List)
		}
	})
}

func (b *body) test(kind ir.StmtKind, condition *syntax.Expr, at syntax.Span) *ir.Stmt {
	return b.step(kind, b.convert(b.expr(condition), boolean, condition.Span).Expr, at)
}

func (b *body) typeOfLocal(declared *syntax.Variable, inferred *Type) *Type {
	t := inferred
	if declared.Type.Name != "var" {
		t = b.scope.resolve(b.Unit, declared.Type)
	} else if inferred == text {
		t = b.Library("String")
	}
	if t == void {
		b.failSurely(declared.Span, wording.JavaNotAssignable, declared.Name)
	}
	return t
}

// declaration enters its variable first, so that later statements know it even if its value cannot be lowered.
func (b *body) declaration(declared *syntax.Variable, at syntax.Span) *ir.Stmt {
	t := b.typeOfLocal(declared, b.open)
	v, index := b.declareLocal(declared, t), len(b.locals)-1
	if declared.Value == nil {
		return do(begin(v, nil))
	}
	initial := b.initial(declared.Value, t)
	t = b.typeOfLocal(declared, initial.t)
	b.locals[index].t, v.Type = t, t.IR()
	return b.step(ir.Do, begin(v, b.convert(initial, t, declared.Value.Span).Expr), at)
}

func (b *body) giveBack(s *syntax.Stmt) *ir.Stmt {
	if (s.X == nil) != (b.result == void) {
		b.failSurely(s.Head, wording.JavaWrongReturn, b.result.String())
	} else if s.X == nil {
		return b.step(ir.Return, nil, s.Head)
	}
	return b.step(ir.Return, b.convert(b.expr(s.X), b.result, s.X.Span).Expr, s.Head)
}

func throw(exception *ir.Expr, spelling string) *ir.Expr {
	return &ir.Expr{Op: ir.Quit, Type: ir.VoidType, N: 1, B: exception, Text: spelling}
}

// try holds back any exception until a finally has run, and then throws it again.
func (b *body) try(s *syntax.Stmt) *ir.Stmt {
	throwable := b.Library("Throwable")
	caught := &ir.Expr{Op: ir.Caught, Type: throwable.IR()}
	inner := &ir.Stmt{Kind: ir.Try, Body: b.nested(s.Body)}
	for _, handler := range s.List {
		leave, t := b.enterBlock(), throwable
		if len(handler.Vars) == 1 {
			t = b.scope.resolve(b.Unit, handler.Vars[0].Type)
		}
		var classes []string
		for _, v := range handler.Vars {
			classes = append(classes, b.scope.resolve(b.Unit, v.Type).String())
		}
		handling := sequence(do(begin(b.declareLocal(handler.Vars[0], t), caught)), b.nested(handler.Body))
		inner.List = append(inner.List, &ir.Stmt{Kind: ir.Case, Text: strings.Join(classes, "|"), Body: handling})
		leave()
	}
	if s.Else == nil {
		return inner
	}
	none, pending := b.hold(constant(throwable, 0))
	again := throw(pending.Expr, "")
	again.Implicit, again.A = true, compare(ir.Equal, pending, constant(b.null, 0)).Expr
	held := &ir.Stmt{Kind: ir.Try, Body: inner, List: []*ir.Stmt{{Kind: ir.Case, Body: do(store(pending.A, caught))}}}
	return sequence(do(none), &ir.Stmt{Kind: ir.Try, Body: held, Else: sequence(b.nested(s.Else), do(again))})
}
