package syntax

import (
	"slices"
	"strings"
	"unicode"

	"queuelab/internal/lang/cpp/lex"
)

// Unfolded returns the file with main's menu made into functions, or nil if main has no menu. Each choice
// becomes a function that runs what typing its number would, main's variables become globals that start
// unset, and what main does before the menu becomes main_start. Every token keeps its line.
func (f *File) Unfolded() (unfolded *File) {
	at := slices.IndexFunc(f.Decls, func(d *Decl) bool { return d.Func != nil && d.Func.Body != nil && d.Name.Last() == "main" })
	if at < 0 {
		return nil
	}
	m := &menu{File: f}
	if lex.Catch(func() { m.read(lex.Inside(f.Decls[at].Func.Body), 0) }) != nil || m.choices < 2 {
		return nil
	}
	if len(m.start) > 0 {
		m.define("main_start", m.start)
	}
	unfolded = new(*f)
	unfolded.Decls = slices.Concat(f.Decls[:at], m.decls, f.Decls[at+1:])
	return unfolded
}

type menu struct {
	*File
	decls   []*Decl
	start   []lex.Token
	choices int
}

func holds(tokens []lex.Token, words ...string) bool {
	return slices.ContainsFunc(tokens, func(t lex.Token) bool { return isAny(t, words...) })
}

func (m *menu) read(block []lex.Token, depth int) {
	for _, statement := range lex.Statements(block) {
		m.Source.CheckNesting(statement[0].Span, depth)
		if len(statement) > 2 && isName(statement[0]) && statement[1].Is(":") {
			statement = statement[2:]
		}
		switch _, body, _ := lex.Controlled(statement); {
		case m.choices > 0:
		case statement[0].Is("switch"):
			m.readSwitch(lex.Statements(lex.Inside(body)))
		case statement[0].Is("if") && depth > 0:
			m.readChain(statement)
		case isAny(statement[0], "while", "for", "do"):
			m.read(lex.Inside(body), depth+1)
		case m.IsDeclaration(statement):
			for _, decl := range (&parser{File: m.File, tokens: statement}).declaration("", false) {
				decl.Automatic = !decl.Static
				m.decls = append(m.decls, decl)
			}
		case depth == 0 && holds(statement, "=", "->", ".") && !holds(statement, "cin", "cout", "scanf", "printf"),
			depth == 0 && holds(statement, "cin", "scanf") && holds(statement, "n", "size", "max", "MAX", "capacity"):
			m.start = append(m.start, statement...)
		}
	}
}

// readSwitch gives each label the statements up to the next break, so that a case which falls through still does.
func (m *menu) readSwitch(statements [][]lex.Token) {
	const mostChoices = 16
	for i, label := range statements {
		if !label[0].Is("case") || len(label) != len("ab:") || m.choices == mostChoices {
			continue
		}
		var body []lex.Token
		for _, statement := range statements[i+1:] {
			if isAny(statement[0], "case", "default") {
				continue
			}
			inner := lex.Statements(lex.Inside(statement))
			if body = append(body, statement...); len(inner) > 0 && isAny(inner[len(inner)-1][0], "break", "continue", "return", "goto", "exit") {
				break
			}
		}
		m.choice(label[1], body)
	}
}

// readChain reads `if (choice == 1) … else if (choice == 2) …`.
func (m *menu) readChain(statement []lex.Token) {
	for len(statement) > 0 && statement[0].Is("if") {
		head, body, rest := lex.Controlled(statement)
		if len(head) == len(lex.Synthetic("if (a == 1)")) && head[3].Is("==") {
			m.choice(head[4], body)
		}
		statement = rest[min(1, len(rest)):]
	}
}

func (m *menu) choice(label lex.Token, body []lex.Token) {
	if len(body) == 0 {
		return
	}
	body = slices.Clone(body)
	for i, token := range body {
		leavesMenu := token.Is("continue") && !holds(body[:i], "while", "for", "do")
		if leavesMenu || token.Is("goto") && i+1 < len(body) {
			body[i].Text = "return"
		}
		if token.Is("goto") && i+1 < len(body) {
			body[i+1].Kind, body[i+1].Text = lex.Number, "0"
		}
	}
	m.choices++
	m.define("main_case_"+strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return '_'
		}
		return r
	}, label.Text), slices.Concat(lex.Synthetic("switch (0) { default:"), body, lex.Synthetic("}")), label)
}

// define adds a function that starts on the line of its label, or else of its body.
func (m *menu) define(name string, body []lex.Token, label ...lex.Token) {
	first, last := append(label, body[0])[0].Span, body[0].Span
	for _, token := range body {
		last.Line = max(last.Line, token.Line)
	}
	tokens := slices.Concat(lex.Synthetic("void "+name+"() {"), body, lex.Synthetic("}"))
	tokens[0].Span, tokens[1].Span, tokens[len(tokens)-1].Span = first, first, last
	m.decls = append(m.decls, m.Declarations(tokens)...)
}
