package sema

import (
	"cmp"
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// body is a function being lowered.
type body struct {
	*Unit
	fn           *ir.Func
	scope        *scope
	this, result *ir.Var
	// How many loops, and loops or switches, enclose the statement.
	loops, breakable int
	partsAtLastSite  int
	onlyTyping       bool // the body is read just for the type that it returns
	keepsStructs     bool // on the heap
	incomplete       bool // its object is being made or ended, so its own virtual calls stay in its class
}

func (u *Unit) newBody(fn *ir.Func, outer *scope) *body {
	return &body{Unit: u, fn: fn, scope: &scope{parent: outer}, partsAtLastSite: u.parts}
}

// within lowers something whose names are read in another scope.
func (b *body) within(s *scope, lower func()) {
	outer := b.scope
	b.scope = s
	lower()
	b.scope = outer
}

// site makes a step of what has just been lowered. Drivers have none.
func (b *body) site(at lex.Span) *ir.Site { return b.siteIn(&b.fn.Function, at) }

func (b *body) siteIn(in *trace.Function, at lex.Span) *ir.Site {
	cost := b.parts - b.partsAtLastSite
	b.partsAtLastSite = b.parts
	if at.Line == 0 {
		return nil
	}
	return &ir.Site{Site: trace.Site{Line: int(at.Line), Code: b.Spelling(at), In: in}, Cost: 1 + cost}
}

func (b *body) step(kind ir.StmtKind, x *ir.Expr, at lex.Span) *ir.Stmt {
	return &ir.Stmt{Kind: kind, X: x, Site: b.site(at)}
}

// scoped lowers statements into a block, which ends the variables that they declare.
func (b *body) scoped(stmts ...*syntax.Stmt) *ir.Stmt {
	block := &ir.Stmt{Kind: ir.Block}
	b.within(&scope{parent: b.scope}, func() {
		for _, s := range stmts {
			if lowered := b.statement(s); lowered != nil {
				block.List = append(block.List, lowered)
			}
		}
	})
	return block
}

// branch lowers a statement that another controls.
func (b *body) branch(s *syntax.Stmt) *ir.Stmt {
	slots := b.fn.Slots
	if s.Kind == syntax.Block {
		return b.unwrapped(b.scoped(s.List...), slots)
	}
	return b.unwrapped(b.scoped(s), slots)
}

// unwrapped spares the machine a block of one statement that has added no variable to some slots.
func (b *body) unwrapped(block *ir.Stmt, slots int) *ir.Stmt {
	if len(block.List) == 1 && b.fn.Slots == slots {
		return block.List[0]
	}
	return block
}

// statement returns nil for one that does nothing at run time.
func (b *body) statement(s *syntax.Stmt) *ir.Stmt {
	b.charge(s.Span, 1)
	switch s.Kind {
	case syntax.Block:
		return b.scoped(s.List...)
	case syntax.Simple:
		if b.namesFunction(s.X) { // `exit;` compiles, and does nothing
			return nil
		}
		return b.step(ir.Do, unlessIdle(b.expr(s.X)), s.Span)
	case syntax.Declare:
		return b.declaration(s.Decls, s.Span)
	case syntax.If, syntax.Loop, syntax.DoWhile, syntax.Switch:
		if b.skipsInput(s) {
			return nil
		}
		return b.control(s)
	case syntax.Break:
		return b.jump(ir.Break, b.breakable, s)
	case syntax.Continue:
		return b.jump(ir.Continue, b.loops, s)
	case syntax.Return:
		return b.returning(s)
	case syntax.Goto:
		stmt := b.step(ir.Goto, nil, s.Span)
		stmt.Text = s.Label
		return stmt
	case syntax.Labeled:
		return &ir.Stmt{Kind: ir.Label, Text: s.Label}
	case syntax.Try:
		return b.try(s)
	case syntax.Each:
		return b.each(s)
	default:
		b.Unsupported(s.Span, wording.CppNestedCase.With())
		return nil
	}
}

// unlessIdle drops a statement such as `next == NULL;` or `cells[5];`, for which a compiler makes no code.
func unlessIdle(e *ir.Expr) *ir.Expr {
	if slices.Contains([]ir.Op{ir.Compare, ir.Load, ir.Element, ir.Member, ir.Deref}, e.Op) && !acts(e) {
		return constant(ir.VoidType, 0)
	}
	return e
}

func (b *body) namesFunction(e *syntax.Expr) bool {
	if e.Kind != syntax.Ident {
		return false
	}
	if found := b.lookup(e.Name, b.scope, anything); found != nil {
		return found.kind == functionEntity
	}
	return exits[e.Name.Last()] || idleCalls[e.Name.Last()]
}

func (b *body) jump(kind ir.StmtKind, targets int, s *syntax.Stmt) *ir.Stmt {
	if targets == 0 {
		b.Fail(s.Span, wording.CppOutsideLoop.Naming(b.Spelling(s.Span)))
	}
	return b.step(kind, nil, s.Span)
}

// control lowers a statement with a condition, in a block for what its head declares.
func (b *body) control(s *syntax.Stmt) *ir.Stmt {
	block, slots := &ir.Stmt{Kind: ir.Block}, b.fn.Slots
	b.within(&scope{parent: b.scope}, func() {
		if s.Init != nil {
			if init := b.statement(s.Init); init != nil {
				block.List = append(block.List, init)
			}
		}
		stmt := b.head(s)
		switch s.Kind {
		case syntax.If:
			stmt.Kind, stmt.Body = ir.If, b.sideOfIf(s.Body)
			if s.Else != nil {
				stmt.Else = b.sideOfIf(s.Else)
			}
		case syntax.Switch:
			stmt.Kind, stmt.List = ir.Switch, b.cases(s.Body)
		default:
			b.loop(stmt, s)
		}
		block.List = append(block.List, stmt)
	})
	return b.unwrapped(block, slots)
}

func (b *body) head(s *syntax.Stmt) *ir.Stmt {
	if s.X == nil {
		stmt := b.step(ir.Loop, constant(ir.BoolType, 1), s.Span)
		stmt.Text = "true"
		return stmt
	}
	var declared *ir.Expr
	for _, decl := range s.Decls {
		declared = b.declareLocal(decl)
	}
	wanted := ir.BoolType
	if s.Kind == syntax.Switch {
		wanted = ir.LongType
	}
	stmt := b.step(ir.Loop, then(declared, b.valueAs(s.X, wanted)), s.Span)
	stmt.Text = b.Spelling(s.X.Span)
	return stmt
}

func (b *body) loop(stmt *ir.Stmt, s *syntax.Stmt) {
	if s.Kind == syntax.DoWhile {
		stmt.Kind = ir.DoWhile
	}
	if s.Post != nil {
		stmt.Else = b.step(ir.Do, b.expr(s.Post), s.Post.Span)
	}
	b.loops++
	b.breakable++
	stmt.Body = b.branch(s.Body)
	b.loops--
	b.breakable--
}

func (b *body) cases(block *syntax.Stmt) (list []*ir.Stmt) {
	if block.Kind != syntax.Block {
		b.Unsupported(block.Span, wording.CppBareSwitch.With())
	}
	b.breakable++
	for _, s := range block.List {
		if s.Kind == syntax.Case {
			label := &ir.Stmt{Kind: ir.Case}
			if s.X != nil {
				label.X = constant(ir.LongType, b.constant(s.X, b.scope))
			}
			list = append(list, label)
		} else if lowered := b.statement(s); lowered != nil {
			list = append(list, lowered)
		}
	}
	b.breakable--
	return list
}

func (b *body) returning(s *syntax.Stmt) *ir.Stmt {
	if s.X == nil {
		return b.step(ir.Return, nil, s.Span)
	}
	if b.onlyTyping {
		b.fn.Result = cmp.Or(b.fn.Result, decayed(b.expr(s.X).Type))
		return b.step(ir.Return, nil, s.Span)
	}
	var x *ir.Expr
	switch t := b.fn.Result; {
	case t.Kind == ir.Void:
		x = then(b.expr(s.X), constant(t, 0))
	case t.Kind == ir.Struct:
		b.complete(t, s.Span)
		x = then(b.returnedObject(s.X, s.Span), constant(ir.VoidType, 0))
	case t.Holding != ir.Plain:
		x = b.acquire(b.construction(t, &syntax.Expr{Span: s.X.Span, Kind: syntax.List, Args: listed(s.X)}), t, s.Span)
	case t.Kind == ir.Reference:
		x = b.bind(b.expr(s.X), t.Elem, s.X.Span)
	case s.X.Kind == syntax.List:
		x = load(b.temporary(t, s.Span, func(place *ir.Expr) *ir.Expr { return b.initialize(place, s.X, s.Span) }))
	default:
		x = b.returnedValue(s.X, t)
	}
	stmt := b.step(ir.Return, x, s.Span)
	stmt.Text = b.Spelling(s.X.Span)
	return stmt
}

func listed(e *syntax.Expr) []*syntax.Expr {
	if e.Kind == syntax.List {
		return e.Args
	}
	return []*syntax.Expr{e}
}

// returnedObject makes no copy of a local, as gcc makes none.
func (b *body) returnedObject(e *syntax.Expr, at lex.Span) *ir.Expr {
	result := deref(load(variable(b.result)))
	if e.Kind == syntax.Ident {
		if local := b.expr(e); local.Op == ir.Local && local.Type == result.Type && !local.Var.Param {
			return b.relocate(result, local, at)
		}
	}
	return b.initialize(result, e, at)
}

// returnedValue lets pass `return -1;` for a pointer, as C compilers do: it stands in an empty guard.
func (b *body) returnedValue(e *syntax.Expr, t *ir.Type) *ir.Expr {
	value := b.value(e)
	if value.Op == ir.Const && (t.Kind == ir.Pointer || t.Kind == ir.String && value.N == 0) {
		return retyped(value, t)
	}
	return b.convert(value, t, e.Span)
}
