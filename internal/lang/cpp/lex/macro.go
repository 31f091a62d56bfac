package lex

import (
	"slices"

	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

type macro struct {
	params    []string
	body      []Token
	takesArgs bool
	expanding bool // a macro does not expand inside itself
}

func (p *preprocessor) define(name Token, rest []Token) {
	m := &macro{body: rest}
	if len(rest) > 0 && rest[0].Is("(") && rest[0].Pos == name.End {
		end := slices.IndexFunc(rest, func(t Token) bool { return t.Is(")") })
		if end < 0 {
			p.Source.Fail(name.Span, wording.CppOpenMacroParameters.Naming(name.Text))
		}
		for _, param := range rest[1:end] {
			if param.Is("...") {
				m.params = append(m.params, "__VA_ARGS__")
			} else if param.Kind == Word {
				m.params = append(m.params, param.Text)
			}
		}
		p.Source.CheckNesting(name.Span, len(m.params))
		m.takesArgs, m.body = true, rest[end+1:]
	}
	p.macros[name.Text] = m
}

// expand appends tokens to out, with their macros replaced.
func (p *preprocessor) expand(out, tokens []Token) []Token {
	for i := 0; i < len(tokens); i++ {
		token := tokens[i]
		m := p.macros[token.Text]
		called := i+1 < len(tokens) && tokens[i+1].Is("(")
		if token.Kind != Word || m == nil || m.expanding || m.takesArgs && !called {
			out = append(out, token)
			continue
		}
		p.depth++
		p.Source.CheckNesting(token.Span, p.depth)
		var args [][]Token
		if m.takesArgs {
			var length int
			args, length = p.arguments(m, token, tokens[i+2:])
			i += 1 + length
		}
		body := p.substitute(m, args, token.To(tokens[i].Span))
		m.expanding = true
		out = p.expand(out, body)
		m.expanding = false
		p.depth--
	}
	return out
}

// arguments splits what follows a macro's opening bracket, and says how many tokens that took.
func (p *preprocessor) arguments(m *macro, name Token, tokens []Token) (args [][]Token, length int) {
	end := IndexOutsideBrackets(tokens, ")")
	if end < 0 {
		p.Source.Fail(name.Span, wording.CppOpenMacroUse.Naming(name.Text))
	}
	p.charge(name.Span, end+len(m.params))
	rest := tokens[:end]
	for _, param := range m.params {
		comma := IndexOutsideBrackets(rest, ",")
		if comma < 0 || param == "__VA_ARGS__" {
			args, rest = append(args, rest), nil
		} else {
			args, rest = append(args, rest[:comma]), rest[comma+1:]
		}
	}
	return args, end + 1
}

func (p *preprocessor) substitute(m *macro, args [][]Token, use Span) []Token {
	var body []Token
	for i, token := range m.body {
		pieces := m.body[i : i+1]
		pasted := i > 0 && m.body[i-1].Is("##")
		if param := slices.Index(m.params, token.Text); param >= 0 && token.Kind == Word {
			pieces = args[param]
			switch {
			case i > 0 && m.body[i-1].Is("#"):
				pieces = []Token{{Kind: String, Text: p.spell(pieces)}}
			case !pasted && (i+1 == len(m.body) || !m.body[i+1].Is("##")):
				pieces = p.expand(nil, pieces)
			}
		} else if token.Is("#") || token.Is("##") {
			pieces = nil
		}
		if last := len(body) - 1; pasted && last >= 0 && len(pieces) > 0 && !body[last].Is(",") {
			body[last].Text += pieces[0].Text
			p.charge(use, len(body[last].Text))
			pieces = pieces[1:]
		}
		p.charge(use, max(1, len(pieces)))
		body = append(body, pieces...)
	}
	for i := range body {
		body[i].Span = use
	}
	return body
}

func (p *preprocessor) spell(tokens []Token) string {
	if len(tokens) == 0 {
		return ""
	}
	return p.Source.Spelling(tokens[0].To(tokens[len(tokens)-1].Span))
}

func (p *preprocessor) charge(at Span, tokens int) {
	if p.made += tokens; p.made > p.Source.Allowance() {
		panic(p.Source.Problem(problem.TooLarge, at, wording.CppTooManyTokens.With(wording.Number(p.Source.Allowance()))))
	}
}
