package sema

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/wording"
)

// jumps is what a break or a continue may leave.
type jumps struct {
	loops, switches int
	labels          []string // each after "break " or "continue "
}

func (b *body) keepJumps() func() {
	outer := b.jumps
	return func() { b.jumps = outer }
}

func (b *body) jump(s *syntax.Stmt) *ir.Stmt {
	kind, word, open := ir.Break, "break ", b.jumps.loops+b.jumps.switches
	if s.Kind == syntax.Continue {
		kind, word, open = ir.Continue, "continue ", b.jumps.loops
	}
	if s.Label == "" && open == 0 || s.Label != "" && !slices.Contains(b.jumps.labels, word+s.Label) {
		b.failSurely(s.Head, wording.JavaNothingToLeave)
	}
	lowered := b.step(kind, nil, s.Head)
	if s.Label != "" {
		lowered.Kind, lowered.Text = ir.Goto, word+s.Label
	}
	return lowered
}

func (b *body) labeled(s *syntax.Stmt) *ir.Stmt {
	defer b.keepJumps()()
	b.jumps.labels = append(b.jumps.labels, "break "+s.Label)
	end := &ir.Stmt{Kind: ir.Label, Text: "break " + s.Label}
	if kind := s.Body.Kind; kind >= syntax.While && kind <= syntax.ForEach {
		return sequence(b.loop(s.Body, "continue "+s.Label), end)
	}
	return sequence(b.nested(s.Body), end)
}

func (b *body) loop(s *syntax.Stmt, label string) *ir.Stmt {
	defer b.enterBlock()()
	defer b.keepJumps()()
	b.jumps.loops, b.jumps.labels = b.jumps.loops+1, append(b.jumps.labels, label)
	before, each := b.statements(s.List), sequence()
	var loop *ir.Stmt
	switch {
	case s.Kind == syntax.ForEach:
		before, loop, each = b.forEach(s)
	case s.Kind == syntax.DoWhile:
		loop = b.test(ir.DoWhile, s.X, s.Head)
	case s.Kind == syntax.While:
		loop = b.test(ir.Loop, s.X, s.Head)
	case s.X == nil:
		loop = b.step(ir.Loop, constant(boolean, 1).Expr, s.Head)
	default:
		loop = b.test(ir.Loop, s.X, s.X.Span)
	}
	if len(s.Steps) > 0 {
		loop.Else = b.block(s.Steps)
	}
	loop.Body, each.List = each, append(each.List, b.nested(s.Body), &ir.Stmt{Kind: ir.Label, Text: label})
	return sequence(append(before, loop)...)
}

// forEach returns what comes before the loop, the loop, and the start of its body.
func (b *body) forEach(s *syntax.Stmt) (before []*ir.Stmt, loop, each *ir.Stmt) {
	all, at := b.expr(s.X), s.X.Span
	if all.t.Elem == nil {
		all = b.invoke(all, "iterator", nil, at)
	}
	opening, held := b.hold(all)
	held.Text = b.Source.Spelling(at)
	var more, next value
	if before = []*ir.Stmt{do(opening)}; all.t.Elem == nil {
		more, next = b.invoke(held, "hasNext", nil, at), b.invoke(held, "next", nil, at)
	} else {
		start, index := b.hold(constant(intType, 0))
		before, more = append(before, do(start)), compare(ir.Less, index, b.length(held))
		next = b.cell(held, value{update(index.A, b.arithmetic("+", old(intType), constant(intType, 1), at).Expr, true), intType})
	}
	t := b.typeOfLocal(s.Vars[0], next.t)
	loop = b.step(ir.Loop, more.Expr, s.Head)
	loop.Text = b.Source.Spelling(s.Head)
	return before, loop, sequence(do(begin(b.declareLocal(s.Vars[0], t), b.convert(next, t, at).Expr)))
}

// choice lowers a switch. One on strings or on an enum first finds the number of its case.
func (b *body) choice(s *syntax.Stmt) *ir.Stmt {
	defer b.enterBlock()()
	defer b.keepJumps()()
	b.jumps.switches++
	subject := b.expr(s.X)
	numeric := subject.t.Unboxed().isNumeric()
	if !numeric && subject.t.Class == nil {
		subject = b.boxed(subject)
	}
	lowered, picked, number := b.step(ir.Switch, nil, s.Head), constant(intType, -1), int64(0)
	opening, held := b.hold(subject)
	for _, inner := range s.List {
		if inner.Kind != syntax.Case {
			lowered.List = append(lowered.List, b.statements([]*syntax.Stmt{inner})...)
		} else if inner.Values == nil {
			lowered.List = append(lowered.List, &ir.Stmt{Kind: ir.Case})
		}
		for _, written := range inner.Values {
			label := b.caseLabel(written, subject.t)
			if number++; !numeric {
				matches := b.invoke(held, "equals", []value{label}, written.Span)
				label = constant(intType, number)
				picked = value{&ir.Expr{Op: ir.Choose, Type: ir.IntType, A: matches.Expr, B: label.Expr, C: picked.Expr}, intType}
			}
			lowered.List = append(lowered.List, &ir.Stmt{Kind: ir.Case, X: label.Expr})
		}
	}
	if lowered.X, lowered.Text = then(opening, picked).Expr, subject.Text; numeric {
		lowered.X = b.convert(subject, intType, s.X.Span).Expr
	}
	return lowered
}

func (b *body) caseLabel(written *syntax.Expr, subject *Type) value {
	if subject.Class != nil && written.Kind == syntax.Name {
		if f := subject.Class.field(written.Text); f != nil && f.Ordinal > 0 {
			return b.fieldOf(value{}, f)
		}
	}
	label := b.expr(written)
	if !label.isConstant() {
		b.fail(written.Span, wording.JavaNotConstant, label.Text)
	}
	return label
}
