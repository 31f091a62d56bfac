package cpp

import (
	"fmt"
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// The roles that a check can do without, and so fills only where it is sure.

func (l *loader) rateDisplay(f *sema.Function, n roles.Name) rating {
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	prints := l.uses(f, outputTokens...) || slices.ContainsFunc(f.Params, isStream)
	drains := l.calls(f, dequeue) != l.calls(f, enqueue) || l.frees(f) && !l.calls(f, dequeue)
	// A caller in another file may print a queue by using it up. The queue's own display may not.
	mustOnlyLook := l.calls(f, dequeue) && l.inFocus(f) && n.Has(roles.DisplayWords) && n.IsPlainDisplay()
	switch {
	case f.Err != nil || !prints || drains && !mustOnlyLook || l.takesValue(f) || l.reads(f) || !l.isGivenStateAsIs(f):
		return unfit
	case slices.ContainsFunc(l.payload(f), func(p sema.Param) bool { return !isStream(p) && !p.Optional }):
		return unfit
	case f.Name == "operator<<":
		return plausible
	case n.Has(roles.Words("menu")) || n.Has(roles.SizeWords) || n.Has(roles.RearWords) || n.Has(roles.FrontWords):
		return possible
	case n.Has(roles.NodeWords) && !l.uses(f, loopTokens...):
		return possible
	case l.calls(f, enqueue):
		return ratingIf(n.Has(roles.DisplayWords) && !n.Has(roles.Words("test* demo*")), behaves)
	}
	return ratingIf(n.Has(roles.DisplayWords), likely)
}

func (l *loader) ratePopBack(f *sema.Function, n roles.Name) rating {
	if f.Err != nil || l.takesValue(f) || l.reads(f) || l.freesMany(f) {
		return unfit
	}
	removes := (n.Has(roles.RemoveWords) || n.Has(roles.DequeueWords)) && !n.Has(roles.PeekWords) && !n.Has(roles.Words("get*")) && !n.Has(roles.AddWords)
	helps := l.calls(l.chosen[roles.Dequeue], f) && !l.calls(f, l.chosen[roles.Dequeue]) && l.chosen[roles.PushFront] == nil
	return ratingIf(removes && n.Has(roles.RearWords) && !f.Private && !helps, likely)
}

func isStream(p sema.Param) bool { return p.Type == ir.StreamType }

// isGivenStateAsIs reports whether no caller passes a function some node other than the queue's own pointer.
func (l *loader) isGivenStateAsIs(f *sema.Function) bool {
	if len(l.nodeParams(f)) == 0 {
		return true
	}
	for _, caller := range l.callers[f.Name] {
		for i, token := range caller.Tokens {
			if caller == f || !token.Is(f.Name) || !caller.Tokens[i+1].Is("(") {
				continue
			}
			rest := caller.Tokens[i+2:]
			if arguments := rest[:max(0, lex.IndexOutsideBrackets(rest, ")"))]; hasOperator(arguments, "->") || hasOperator(arguments, ".") {
				return false
			}
		}
	}
	return true
}

func (l *loader) rateClear(f *sema.Function, n roles.Name) rating {
	empties := f.Name == "clear" && l.homeOf(f) != nil && !l.uses(f, "system") || l.freesMany(f) || (n.Has(roles.Words("*clear")) || l.Slot != nil && n.Has(roles.ReuseWords)) && assigns(f)
	switch {
	case f.Err != nil || len(l.payload(f)) > 0 || l.reads(f) || !empties || n.Has(roles.StrongDestroyWords):
		return unfit
	case f.Private || f == l.chosen[roles.Setup] || f == l.chosen[roles.Dequeue] || l.isLastResort(f):
		return possible
	}
	return ratingIf(n.Has(roles.ReuseWords) || n.Has(roles.EmptyWords) && l.freesMany(f), likely)
}

// rateCopier rates a copy constructor or a copy assignment.
func (l *loader) rateCopier(r roles.Role, f *sema.Function) rating {
	copies := f.Err == nil && f.IsMethod() && f.Owner == l.home && len(f.Params) == 1 && f.Params[0].Type.Referent() == l.home
	named := f.IsConstructor() && r == roles.Copy || f.Name == "operator=" && r == roles.Assign
	if !copies || !named || f.Private || f.Moves() || !l.state.handle.own || l.home == l.Node {
		return unfit
	}
	return certain
}

// writeCopy writes a driver that goes on with a copy of the queue. Assigning twice gives the second time something to replace.
func (d *driver) writeCopy(r roles.Role) {
	handle, class := d.state.handle.global, d.typeName(d.home)
	original := d.local(ir.PointerTo(d.home), " = "+handle)
	if r == roles.Copy {
		d.say("%s = new %s(*%s)", handle, class, original)
	} else {
		d.say("%s = 0", handle)
		d.setUp(d.chosen[roles.Setup])
		d.say("*%s = *%s; *%[1]s = *%[2]s", handle, original)
		d.SelfAssign = must(d.unit.Driver(fmt.Sprintf("*%s = *%[1]s;", handle)))
	}
	d.say("delete %s", original)
}
