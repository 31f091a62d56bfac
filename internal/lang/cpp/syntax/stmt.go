package syntax

import (
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/wording"
)

// block = "{" { statement } "}"
func (p *parser) block() *Stmt {
	block := &Stmt{Span: p.peek().Span, Kind: Block}
	p.expect("{")
	for !p.accept("}") {
		block.List = append(block.List, p.statement())
	}
	return block
}

func (p *parser) statement() *Stmt {
	defer p.ascend(p.descend())
	for p.skipAttribute() {
	}
	start := p.peek()
	switch {
	case p.at("{"):
		return p.block()
	case p.accept("if"):
		stmt := p.controlled(If, start)
		if p.accept("else") {
			stmt.Else = p.statement()
		}
		return stmt
	case p.accept("while"):
		return p.controlled(Loop, start)
	case p.accept("switch"):
		return p.controlled(Switch, start)
	case p.accept("for"):
		return p.forLoop(start)
	case p.accept("do"):
		return p.doWhile()
	case p.at("case", "default"):
		return p.caseLabel()
	case p.at("try") && p.ahead(1).Is("{"):
		return p.try()
	case p.at("break", "continue", "return"):
		return p.jump()
	case p.accept("goto"):
		label := p.word().Text
		p.expect(";")
		return &Stmt{Span: p.since(start.Span), Kind: Goto, Label: label}
	case p.at("asm", "__asm", "__asm__", "co_return", "co_yield", "co_await", "thread_local", "_Atomic"):
		p.Source.Unsupported(start.Span, wording.Piece(start.Text))
	case p.at("else"):
		p.Source.Fail(start.Span, wording.SourceLoneElse.With())
	case isName(start) && p.ahead(1).Is(":"):
		p.pos += 2
		return &Stmt{Span: start.Span, Kind: Labeled, Label: start.Text}
	}
	return p.simpleStatement()
}

// simpleStatement = declaration | [ expression ] ";"
func (p *parser) simpleStatement() *Stmt {
	stmt := &Stmt{Span: p.peek().Span}
	switch {
	case p.accept(";"):
		stmt.Kind = Block
	case p.atDeclaration():
		stmt.Kind, stmt.Decls = Declare, p.declaration("", false)
	default:
		stmt.Kind, stmt.X = Simple, p.expression()
		p.expect(";")
	}
	stmt.Span = p.since(stmt.Span)
	return stmt
}

// atDeclaration needs no table of types: `a * b;` would be a useless expression.
func (p *parser) atDeclaration() bool {
	if startsType(p.peek()) {
		return true
	}
	end := p.nameEnd(0)
	if end == 0 || p.at("new", "delete", "throw") {
		return false
	}
	if next := p.ahead(end); isName(next) || next.Is("const") {
		// A lone name before a new line is likelier a statement that lacks its semicolon.
		return next.Line == p.peek().Line || p.isType(p.peek()) || end > 1
	}
	n := end
	for isAny(p.ahead(n), "*", "&", "const") || p.ahead(n).Is("&&") && p.ahead(n+2).Is("=") {
		n++
	}
	return n > end && isName(p.ahead(n)) && isAny(p.ahead(n+1), "=", ";", ",", "(", "[", "{", ":")
}

func (p *parser) isType(token lex.Token) bool {
	return token.Kind == lex.Word && (p.types[token.Text] || libraryTypes[token.Text])
}

// controlled = "(" ( expression | type name "=" value ) ")" statement
func (p *parser) controlled(kind StmtKind, keyword lex.Token) *Stmt {
	stmt := &Stmt{Kind: kind}
	p.expect("(")
	if p.atDeclaration() {
		decl := p.initDeclarator(*p.specifiers(""), false)
		if decl.Init == nil || p.at(";") {
			p.Source.Unsupported(decl.Span, wording.CppDeclarationInCondition.With())
		}
		stmt.Decls = []*Decl{decl}
		stmt.X = &Expr{Span: decl.Name.Span, Kind: Ident, Name: decl.Name}
	} else {
		stmt.X = p.expression()
	}
	p.expect(")")
	stmt.Span = p.since(keyword.Span)
	stmt.Body = p.statement()
	return stmt
}

// forLoop = "for" "(" simpleStatement [ expression ] ";" [ expression ] ")" statement
func (p *parser) forLoop(keyword lex.Token) *Stmt {
	p.expect("(")
	if end := lex.IndexOutsideBrackets(p.tokens[p.pos:], ":", ";", "="); end > 0 && p.ahead(end).Is(":") {
		return p.rangeLoop(keyword)
	}
	stmt := &Stmt{Kind: Loop, Init: p.simpleStatement()}
	if !p.at(";") {
		stmt.X = p.expression()
	}
	p.expect(";")
	if !p.at(")") {
		stmt.Post = p.expression()
	}
	p.expect(")")
	stmt.Span = p.since(keyword.Span)
	stmt.Body = p.statement()
	return stmt
}

// rangeLoop = "for" "(" specifiers declarator ":" initializer ")" statement
func (p *parser) rangeLoop(keyword lex.Token) *Stmt {
	decl := &Decl{Span: p.peek().Span}
	if decl.Name, decl.Type = p.declarator(p.baseType()); decl.Name.Parts == nil {
		p.Source.Unsupported(decl.Span, wording.CppStructuredBindings.With())
	}
	p.expect(":")
	stmt := &Stmt{Kind: Each, Decls: []*Decl{decl}, X: p.initializer()}
	p.expect(")")
	stmt.Span = p.since(keyword.Span)
	stmt.Body = p.statement()
	return stmt
}

// doWhile = "do" statement "while" "(" expression ")" ";"
func (p *parser) doWhile() *Stmt {
	stmt := &Stmt{Kind: DoWhile, Body: p.statement()}
	start := p.peek().Span
	p.expect("while")
	p.expect("(")
	stmt.X = p.expression()
	p.expect(")")
	stmt.Span = p.since(start)
	p.expect(";")
	return stmt
}

func (p *parser) caseLabel() *Stmt {
	stmt := &Stmt{Span: p.peek().Span, Kind: Case}
	if p.next().Is("case") {
		stmt.X = p.assignment()
	}
	p.expect(":")
	return stmt
}

// try = "try" block { "catch" ( "(" "..." ")" | parameters ) block }
func (p *parser) try() *Stmt {
	stmt := &Stmt{Span: p.next().Span, Kind: Try, Body: p.block()}
	for p.at("catch") {
		handler := &Stmt{Span: p.next().Span, Kind: Catch}
		if p.ahead(1).Is("...") && p.at("(") {
			p.bracketed()
		} else {
			handler.Decls = p.parameters(false)
		}
		handler.Body = p.block()
		stmt.List = append(stmt.List, handler)
	}
	return stmt
}

func (p *parser) jump() *Stmt {
	keyword := p.next()
	stmt := &Stmt{Kind: map[string]StmtKind{"break": Break, "continue": Continue, "return": Return}[keyword.Text]}
	switch {
	case stmt.Kind != Return || p.at(";"):
	case p.at("{"):
		stmt.X = p.list()
	default:
		stmt.X = p.expression()
	}
	p.expect(";")
	stmt.Span = p.since(keyword.Span)
	return stmt
}
