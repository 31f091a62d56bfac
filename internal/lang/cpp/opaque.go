package cpp

import (
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/roles"
)

// revealOpaqueQueues makes "typedef void Queue" name the struct to which the functions cast their Queue*.
// Otherwise the queue would be taken for an element.
func revealOpaqueQueues(file *syntax.File) {
	for _, alias := range file.Decls {
		if alias.Kind != syntax.AliasDecl || !roles.Split(alias.Name.Last()).Has(roles.QueueWords) {
			continue
		}
		hidden, stars := alias.Type, 1
		if hidden.Kind == syntax.PointerType {
			hidden, stars = hidden.Elem, 0
		}
		if hidden.Kind != syntax.BasicType || hidden.Word != "void" {
			continue
		}
		if name, found := castOf(file, alias.Name.Last(), stars); found {
			*hidden = syntax.Type{Span: hidden.Span, Kind: syntax.NamedType, Name: syntax.Name{Span: name.Span, Parts: []syntax.NamePart{{Text: name.Text}}}}
		}
	}
}

// castOf finds the name in "(Name*) q", where q is a parameter of the opaque type behind so many stars.
func castOf(file *syntax.File, opaque string, stars int) (lex.Token, bool) {
	for _, decl := range file.Decls {
		if decl.Func == nil || decl.Type == nil {
			continue
		}
		for _, param := range decl.Type.Params {
			t, body := param.Type, decl.Func.Body
			if stars == 1 && t.Kind == syntax.PointerType {
				t = t.Elem
			}
			for i := 3; t.Kind == syntax.NamedType && t.Name.Last() == opaque && i < len(body); i++ {
				if body[i].Text == param.Name.Last() && body[i-1].Is(")") && body[i-2].Is("*") && body[i-3].Text != opaque {
					return body[i-3], true
				}
			}
		}
	}
	return lex.Token{}, false
}
