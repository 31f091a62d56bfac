package cpp

import (
	"fmt"
	"slices"

	"queuelab/internal/lang/shape"
	"queuelab/internal/wording"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// C without structs passes an array queue in pieces: enqueue(cells, &front, &rear, size, x). Each piece gets
// a global of ours, matched by its name or the end that it names, and starts as the caller's own did.

// errLooseState has main's menu tried, which knows what to pass.
var errLooseState = outside(wording.CppLooseState.With())

var boundWords = roles.Words("*size *max *cap *limit n len* count")

func (l *loader) findLooseState() {
	row := shape.StorageCell(l.Queue).Row
	for _, f := range []*sema.Function{l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]} {
		for _, param := range f.Params {
			t, n := param.Type.Referent(), roles.Split(param.Name)
			isRow := row.Op == ir.Local && f == l.chosen[roles.Enqueue] && row.Var.Name == param.Name
			if t.Kind == ir.Pointer && !isRow {
				t = t.Elem
			}
			isIndex := t.Kind == ir.Integer && (isEnd(n) || n.Has(boundWords) && len(f.Params) > 2) && (len(f.Params) > 1 || l.reads(f) || f != l.chosen[roles.Enqueue])
			if l.looseFor(param) == nil && (isRow || isIndex) {
				global := fmt.Sprintf("__piece%d", len(l.state.loose))
				l.unit.Define(global, t).Name = param.Name
				l.state.loose = append(l.state.loose, &holder{global: global, param: param.Name, target: t, own: true, spellings: l.passed(f, param)})
			}
		}
	}
	for _, r := range []roles.Role{roles.Enqueue, roles.Dequeue} {
		if l.returnsIndex(r) { // its caller may well do more with it than keep it
			unsupported(l.chosen[r].Line, wording.CppReturnsIndex.With())
		}
	}
}

// returnsIndex reports whether a function gives back an end that it was passed by value.
func (l *loader) returnsIndex(r roles.Role) (returns bool) {
	l.Roles[r].Function.Body.Walk(func(s *ir.Stmt) {
		if s.Kind == ir.Return && s.X != nil && s.X.Op == ir.Load && s.X.A.Op == ir.Local && s.X.A.Var.Param {
			returns = returns || slices.ContainsFunc(l.chosen[r].Params, func(p sema.Param) bool {
				return p.Name == s.X.A.Var.Name && p.Type.Kind == ir.Integer && isEnd(roles.Split(p.Name)) && l.looseFor(p) != nil
			})
		}
	})
	return returns
}

func isEnd(n roles.Name) bool { return n.Has(roles.FrontWords) || n.Has(roles.RearWords) }

// looseFor returns the piece that a parameter stands for, or nil.
func (l *loader) looseFor(param sema.Param) *holder {
	t, n := param.Type.Referent(), roles.Split(param.Name)
	for _, h := range l.state.loose {
		own := roles.Split(h.param)
		isRow := h.target.Kind == ir.Pointer && t.Same(h.target) && !isEnd(n) && (h.param == param.Name || !n.Has(shape.DataWords) && !n.Has(roles.Words("x e out res*")))
		isIndex := (t.Same(h.target) || t.PointsTo(h.target)) && (h.param == param.Name || sameEnd(n, own) || n.Has(boundWords) && own.Has(boundWords))
		if h.target.Kind == ir.Pointer && isRow && !n.Has(boundWords) || h.target.Kind != ir.Pointer && isIndex {
			return h
		}
	}
	return nil
}

// byAddress reports whether a parameter takes the address of its piece.
func (h *holder) byAddress(param sema.Param) bool { return param.Type.PointsTo(h.target) }

// looseArguments returns what the first calls of enqueue and dequeue in a body pass for each piece.
func (l *loader) looseArguments(body []lex.Token, arguments map[*holder][]lex.Token) {
	for _, f := range []*sema.Function{l.chosen[roles.Dequeue], l.chosen[roles.Enqueue]} {
		for i, argument := range firstCall(body, f) {
			if h := l.pieceFor(f, f.Params[i]); h != nil {
				prefix := map[bool]string{true: "*(", false: "("}[h.byAddress(f.Params[i])]
				arguments[h] = slices.Concat(lex.Synthetic(prefix), argument, lex.Synthetic(")"))
			}
		}
	}
}

// firstCall returns the arguments of the first call of a function in a body, at most one for each parameter.
func firstCall(body []lex.Token, f *sema.Function) (arguments [][]lex.Token) {
	at := slices.IndexFunc(body, func(t lex.Token) bool { return t.Is(f.Name) })
	if at < 0 || !body[at+1].Is("(") {
		return nil
	}
	for rest := body[at+2:]; len(arguments) < len(f.Params); {
		end := lex.IndexOutsideBrackets(rest, ",", ")")
		if end <= 0 {
			break
		}
		if arguments = append(arguments, rest[:end]); rest[end].Is(")") {
			break
		}
		rest = rest[end+1:]
	}
	return arguments
}
