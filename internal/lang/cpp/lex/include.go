package lex

import (
	"path"
	"slices"
	"strings"
)

// readFiles starts with the files that no other includes, so that the rest are read where their authors meant.
func (p *preprocessor) readFiles() {
	p.macros["__cplusplus"] = &macro{body: Synthetic("201703")}
	tokens := 0
	for _, part := range p.Files {
		p.names = append(p.names, part.Name)
		p.scanned = append(p.scanned, scanFrom(string(p.Source[:part.Offset+len(part.Text)]), part.Offset, part.LinesAbove+1))
		tokens += len(p.scanned[len(p.scanned)-1])
	}
	p.Tokens = make([]Token, 0, tokens)
	p.Included = make([]bool, len(p.Files))
	for i := 0; i < len(p.Files) && len(p.Files) > 1; i++ {
		for _, name := range Includes(p.scanned[i]) {
			if found := p.find(i, name); found >= 0 {
				p.Included[found] = true
			}
		}
	}
	// Of files that include each other, the header declares what the other defines.
	for _, isNext := range []func(int) bool{
		func(i int) bool { return !p.Included[i] },
		func(i int) bool { return IsHeader(p.names[i]) },
		func(int) bool { return true },
	} {
		for i := range p.Files {
			if isNext(i) {
				p.readFile(i)
			}
		}
	}
}

func (p *preprocessor) readFile(i int) {
	tokens, outer := p.scanned[i], p.current
	p.scanned[i], p.current = nil, i
	p.run(tokens)
	p.current = outer
}

func (p *preprocessor) include(operand []Token) {
	name := includedName(operand)
	if found := p.find(p.current, name); found >= 0 && name != "" {
		p.readFile(found)
	} else if operand[0].Kind == String && !isStandardHeader(name) {
		p.Headers = append(p.Headers, name)
	}
}

// IsHeader reports whether a file's name is that of a header.
func IsHeader(name string) bool { return strings.HasPrefix(strings.ToLower(path.Ext(name)), ".h") }

// Includes returns the names of the files that some tokens include, but for those of the standard library.
func Includes(tokens []Token) (names []string) {
	for i := 0; i+2 < len(tokens); i++ {
		if startsDirective(tokens[i]) && tokens[i+1].Is("include") {
			if name := includedName(tokens[i+2:]); name != "" {
				names = append(names, name)
			}
		}
	}
	return names
}

// WithoutDirectives returns the tokens of a file's code.
func WithoutDirectives(tokens []Token) []Token {
	directive := false
	return slices.DeleteFunc(slices.Clone(tokens), func(t Token) bool {
		if t.startsLine {
			directive = t.Is("#")
		}
		return directive
	})
}

func includedName(operand []Token) string {
	if operand[0].Kind == String {
		return operand[0].Text
	}
	const mostParts = 16
	name := ""
	for _, token := range operand[1:min(len(operand), mostParts)] {
		if token.Is(">") && !isStandardHeader(name) {
			return name
		}
		name += token.Text
	}
	return ""
}

func isStandardHeader(name string) bool {
	stem, isC := strings.CutSuffix(name, ".h")
	return !strings.Contains(name, ".") || isC && slices.Contains(standardHeaders, stem)
}

var standardHeaders = strings.Fields("assert conio ctype errno limits malloc math memory stdbool stddef stdint stdio stdlib string time")
