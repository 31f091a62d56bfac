package cpp

import (
	"slices"
	"strconv"

	"queuelab/internal/lang/shape"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// setupArgument returns what to give a constructor or a set-up for a parameter that is not the state.
func (d *driver) setupArgument(f *sema.Function, param sema.Param) string {
	const nodesMadeAhead = 100 // few enough for the limit on steps
	t, n := param.Type.Referent(), roles.Split(param.Name)
	whole, loops := t.Kind == ir.Integer, mentions(f.Tokens, loopTokens...)
	switch {
	case param.Optional:
		return ""
	case whole && d.Slot != nil:
		d.ChoseCapacity = true
		return d.local(t, " = "+strconv.Itoa(smallCapacity))
	case t.IsText():
		return `"queue"`
	case whole && loops && (n.Has(roles.LimitWords) || d.keeps(f, param)):
		return d.local(t, " = "+strconv.Itoa(nodesMadeAhead))
	case whole && loops: // how many elements to start with
	case whole && (n.Has(roles.LimitWords) || n.Has(roles.LengthWords) || n.Has(roles.SizeWords) || d.keeps(f, param) && shape.TestsACount(d.Queue)):
		return d.local(t, " = "+strconv.Itoa(roomyCapacity))
	case d.Data != nil && t.Same(d.Data) && t.Kind != ir.Pointer && (n.Has(shape.DataWords) || len(param.Name) == 1):
		d.seeded = d.seeded || shape.Allocates(must(d.unit.Compile(f)), d.Node)
	}
	return d.nothing(param)
}

// keeps reports whether a function stores a parameter anywhere but in a node.
func (l *loader) keeps(f *sema.Function, param sema.Param) bool {
	return must(l.unit.Compile(f)).Reaches(func(e *ir.Expr) bool {
		if e.Op != ir.Store || e.A.Op == ir.Local || e.A.Op == ir.Member && e.A.A.Type == l.Node {
			return false
		}
		return e.B.Text == param.Name
	})
}

// callerClears reports whether the file's own code asks for a zeroed object: new T(), T t{} or T t = T().
func (l *loader) callerClears(t *ir.Type) bool {
	const longestArguments = 16
	for _, f := range l.mentioners[t.Name] {
		for i, token := range f.Tokens {
			if f.Owner != nil || !token.Is(t.Name) {
				continue
			}
			rest := f.Tokens[i+1:]
			if rest[0].Is("<") {
				rest = rest[1+slices.IndexFunc(rest[:min(len(rest), longestArguments)], func(t lex.Token) bool { return t.Is(">") }):]
			}
			if f.Tokens[i-1].Is("static") || startsWith(rest, "(", ")") || startsWith(rest, "{", "}") ||
				startsWith(rest[1:], "{", "}") || startsWith(rest[1:], "=", "{", "}") {
				return true
			}
		}
	}
	return false
}

func startsWith(tokens []lex.Token, texts ...string) bool {
	return len(tokens) >= len(texts) && slices.EqualFunc(tokens[:len(texts)], texts, lex.Token.Is)
}
