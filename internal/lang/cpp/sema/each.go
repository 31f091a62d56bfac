package sema

import (
	"fmt"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

// each lowers a range-based for as the loop that the standard says it means.
func (b *body) each(s *syntax.Stmt) *ir.Stmt {
	parse := func(text string) []*syntax.Stmt { return b.file.Body(lex.Synthetic("{" + text + "}")).List }
	parts := parse("auto& __all = 0; auto __at = __all.begin(); auto __end = __all.end(); for (; __at != __end; ++__at) *__at;")
	if t := b.expr(s.X).Type; t.Kind == ir.Array {
		parts = parse(fmt.Sprintf("auto& __all = 0; auto __at = &__all[0]; auto __end = __at + %d; for (; __at != __end; ++__at) *__at;", t.Length))
	} else if t.Kind != ir.Struct {
		b.Unsupported(s.Span, wording.CppRangeFor.With())
	}
	parts[0].Decls[0].Init = s.X
	loop, each := parts[len(parts)-1], *s.Decls[0]
	each.Init = loop.Body.X
	loop.Span, loop.X.Span = s.Span, s.X.Span
	loop.Body = &syntax.Stmt{Kind: syntax.Block, List: []*syntax.Stmt{{Kind: syntax.Declare, Decls: []*syntax.Decl{&each}}, s.Body}}
	return b.scoped(parts...)
}
