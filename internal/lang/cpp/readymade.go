package cpp

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/lang/shape"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// Some enqueues are handed their element in a node that the caller has made.

// handedNode returns the parameter by which an enqueue gets its element in a ready-made node, or nil.
func (l *loader) handedNode(f *sema.Function) *sema.Param {
	if f != l.chosen[roles.Enqueue] && f != l.chosen[roles.PushFront] || l.takesElement(f) {
		return nil
	}
	if len(f.Params) == 1 && !f.IsMethod() && len(l.state.globals) == 0 {
		return nil // its one parameter is all the state there is
	}
	for i, param := range slices.Backward(f.Params) {
		core, depth := param.Type.Core()
		n := roles.Split(param.Name)
		if core == l.Node && (depth <= 1 || len(f.Params) == 1) && !n.Has(roles.FrontWords) && !n.Has(roles.RearWords) {
			return &f.Params[i]
		}
	}
	return nil
}

func (l *loader) takesElement(f *sema.Function) bool {
	return len(l.payload(f)) > 0 || must(l.unit.Compile(f)).Reaches(func(e *ir.Expr) bool { return e.Op == ir.Input })
}

// checkHandedNode refuses a node that its caller may not have meant to give away.
func (d *driver) checkHandedNode(f *sema.Function, node *sema.Param) {
	if d.Data == nil {
		unsupported(f.Line, wording.CppEmbeddedNodes.With())
	}
	_, depth := node.Type.Core()
	dequeue := d.chosen[roles.Dequeue]
	givesBack := dequeue.Result.PointsTo(d.Node) && !d.threads(dequeue)
	onHeap := slices.ContainsFunc(d.functions, func(f *sema.Function) bool { return d.uses(f, allocatingTokens...) })
	copies := shape.Allocates(must(d.unit.Compile(f)), d.Node)
	if depth > 1 || depth == 1 == copies || !copies && !d.frees(dequeue) && !givesBack && !onHeap {
		unsupported(f.Line, wording.CppBorrowsNode.With())
	}
}

// nodeMaker returns the file's one function that makes a node of an element, or nil.
func (l *loader) nodeMaker() *sema.Function {
	makers := slices.DeleteFunc(slices.Clone(l.functions), func(f *sema.Function) bool {
		return f.Err != nil || f.Owner != nil || !f.Result.PointsTo(l.Node) || len(f.Params) == 0 || len(l.payload(f)) < len(f.Params) ||
			!mentions(f.Tokens, allocatingTokens...) || mentions(f.Tokens, loopTokens...) || l.reads(f) || l.uses(f, l.state.globals...) ||
			l.calls(f, l.chosen[roles.Enqueue])
	})
	if len(makers) != 1 {
		return nil
	}
	return makers[0]
}
