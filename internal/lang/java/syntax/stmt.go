package syntax

import "queuelab/internal/wording"

func (p *parser) block() *Stmt {
	s := &Stmt{Kind: Block, Head: p.peek().Span}
	for p.expect("{"); !p.accept("}"); {
		s.List = append(s.List, p.statement())
	}
	return s
}

func (p *parser) statement() *Stmt {
	defer p.nest()()
	first := p.at
	s := p.compound()
	if s == nil {
		s = p.simple()
		p.expect(";")
		s.Head = p.since(p.tokens[first].Span)
	}
	s.Tokens = p.tokens[first:p.at]
	return s
}

// compound returns nil if no compound statement comes next.
func (p *parser) compound() *Stmt {
	s, first := &Stmt{Head: p.peek().Span}, p.at
	switch {
	case p.is("{"):
		return p.block()
	case p.accept(";"):
	case p.accept("if"):
		s.Kind, s.Body = If, p.test(s).statement()
		if p.accept("else") {
			s.Else = p.statement()
		}
	case p.is("else"):
		p.fail(s.Head, wording.SourceLoneElse)
	case p.accept("while"):
		s.Kind, s.Body = While, p.test(s).statement()
	case p.accept("do"):
		s.Kind, s.Body = DoWhile, p.statement()
		s.Head = p.peek().Span
		p.expect("while")
		p.test(s).expect(";")
	case p.accept("for"):
		p.loop(s)
	case p.accept("switch"):
		p.test(s).cases(s)
	case p.accept("try"):
		return p.try(s)
	case p.accept("synchronized"): // there is one thread
		return p.test(s).block()
	case isName(p.peek()) && p.ahead(1).Is(":"):
		s.Kind, s.Label = Labeled, p.next().Text
		p.next()
		s.Body = p.statement()
	default:
		if modifiers := p.modifiers(); p.startsClass() {
			s.Kind, s.Class = Local, p.class(modifiers)
			return s
		}
		p.at = first
		return nil
	}
	return s
}

// test reads the expression in brackets that ends a statement's head.
func (p *parser) test(s *Stmt) *parser {
	p.expect("(")
	s.X = p.expr()
	p.expect(")")
	s.Head = p.since(s.Head)
	return p
}

func (p *parser) simple() *Stmt {
	switch {
	case p.accept("return"):
		if p.is(";") {
			return &Stmt{Kind: Return}
		}
		return &Stmt{Kind: Return, X: p.expr()}
	case p.accept("throw"):
		return &Stmt{Kind: Throw, X: p.expr()}
	case p.is("break") || p.is("continue"):
		s := &Stmt{Kind: map[string]StmtKind{"break": Break, "continue": Continue}[p.next().Text]}
		if isName(p.peek()) {
			s.Label = p.next().Text
		}
		return s
	case p.accept("assert"): // off, as on a JVM that is not asked for them
		if p.expr(); p.accept(":") {
			p.expr()
		}
		return &Stmt{}
	}
	return p.declarationOrExpr()
}

func (p *parser) declarationOrExpr() *Stmt {
	start := p.peek().Span
	s := &Stmt{Kind: Do}
	if p.modifiers(); p.declares() {
		s.Kind, s.Vars = Declare, p.variables(p.typeName())
	} else {
		s.X = p.expr()
	}
	s.Head = p.since(start)
	return s
}

func (p *parser) declares() bool {
	end := p.typeEnd(p.at)
	return end > 0 && isName(p.tokens[end])
}

func (p *parser) loop(s *Stmt) {
	p.expect("(")
	s.Kind, s.List = For, p.clauses(";")
	if len(s.List) == 1 && len(s.List[0].Vars) == 1 && p.accept(":") {
		s.Kind, s.Vars, s.List, s.X = ForEach, s.List[0].Vars, nil, p.expr()
	} else {
		if p.expect(";"); !p.is(";") {
			s.X = p.expr()
		}
		p.expect(";")
		s.Steps = p.clauses(")")
	}
	p.expect(")")
	s.Head = p.since(s.Head)
	s.Body = p.statement()
}

func (p *parser) clauses(end string) (list []*Stmt) {
	for more := !p.is(end); more; more = p.accept(",") {
		list = append(list, p.declarationOrExpr())
	}
	return list
}

func (p *parser) cases(s *Stmt) {
	s.Kind = Switch
	for p.expect("{"); !p.accept("}"); {
		if !p.is("case") && !p.is("default") {
			s.List = append(s.List, p.statement())
			continue
		}
		label := &Stmt{Kind: Case, Head: p.peek().Span}
		for more := p.next().Is("case"); more; more = p.accept(",") {
			label.Values = append(label.Values, p.caseValue())
		}
		if s.List = append(s.List, label); p.accept("->") {
			s.List = append(s.List, p.statement(), &Stmt{Kind: Break})
		} else {
			p.expect(":")
		}
	}
}

// caseValue keeps a name before an arrow from being read as a lambda.
func (p *parser) caseValue() *Expr {
	if isName(p.peek()) && p.ahead(1).Is("->") {
		name := p.next()
		return &Expr{Span: name.Span, Kind: Name, Text: name.Text}
	}
	return p.binary(0)
}

// try takes its resources for plain variables, since nothing that we have needs closing.
func (p *parser) try(s *Stmt) *Stmt {
	var resources []*Stmt
	for more := p.accept("("); more && !p.accept(")"); p.accept(";") {
		resources = append(resources, p.declarationOrExpr())
	}
	s.Kind, s.Body = Try, p.block()
	for s.Body.List = append(resources, s.Body.List...); p.is("catch"); {
		handler := &Stmt{Kind: Handler, Head: p.next().Span}
		p.expect("(")
		p.modifiers()
		for more := true; more; more = p.accept("|") {
			handler.Vars = append(handler.Vars, &Variable{Type: p.typeName()})
		}
		handler.Vars[0].Name = p.name().Text
		p.expect(")")
		handler.Body, s.List = p.block(), append(s.List, handler)
	}
	if p.accept("finally") {
		s.Else = p.block()
	}
	return s
}
