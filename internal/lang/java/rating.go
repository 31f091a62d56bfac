package java

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/roles"
)

// rating is how well a method suits a role, by its name and its signature.
type rating int

const (
	unfit     rating = iota
	possible         // the user may pick it
	plausible        // its name hints at the role
	likely
	certain
)

func named(holds bool, then rating) rating {
	if holds {
		return then
	}
	return possible
}

var (
	loopWords   = syntax.WordsOf("while for do")
	branchWords = syntax.WordsOf("if switch")
	outputWords = syntax.WordsOf("print println printf showMessageDialog")
	inputWords  = syntax.WordsOf("nextInt nextLine nextLong nextDouble nextFloat readLine showInputDialog")

	addWords     = slices.Concat(roles.AddWords, roles.Words("*colar coloca* ingres* poner insere* queue que unshift einfueg* einfüg* einreih* hinzufueg* hinzufüg* dodaj* wstaw* aggiung* tambah* adauga* inser*"))
	removeWords  = slices.Concat(roles.RemoveWords, roles.Words("*colar extrae* remove* sacar desapil* desempilh* unqueue deque entfern* entnehm* usun* pobierz* rimuov* estrai* supprim* sil"))
	emptyWords   = slices.Concat(roles.EmptyWords, roles.Words("*emty *empt bos"))
	sizeWords    = slices.Concat(roles.SizeWords, roles.Words("tam* longitud cantidad *taille"))
	displayWords = slices.Concat(roles.DisplayWords, roles.Words("tostring recorr* cetak*"))
	fillerWords  = slices.Concat(roles.QueueWords, roles.StackWords, roles.Words("get is of the my current value val data element elements item items elemento ver obtener consultar if es esta está est da do del la el obter"))
)

func (r *reading) mentions(m *sema.Method, some syntax.Words) bool {
	for word := range some {
		if r.words[m][word] {
			return true
		}
	}
	return false
}

func (r *reading) reads(m *sema.Method) bool {
	return r.mentions(m, inputWords) || callsNamed(m, "next") && !r.words[m]["hasNext"] && strings.Contains(string(r.unit.Source), "Scanner")
}

func callsNamed(m *sema.Method, name string) bool {
	for i, token := range m.Tokens {
		if token.Is(name) && m.Tokens[i+1].Is("(") {
			return true
		}
	}
	return false
}

// calls reports whether a method's own body calls one of another's name.
func calls(caller, callee *sema.Method) bool { return callsNamed(caller, callee.Name) }

// holdsQueue reports whether a parameter is the queue itself, as a static method in the manner of C takes it.
func holdsQueue(m *sema.Method, t *sema.Type) bool {
	c := t.Class
	return m.Static && t.Elem == nil && c != nil && c.File() != nil && (c == m.Owner || roles.Split(c.Name).Has(roles.QueueWords) || isStackClass(c)) &&
		!roles.Split(c.Name).Has(roles.NodeWords)
}

// payload returns the types of the parameters that are not the queue.
func payload(m *sema.Method) []*sema.Type {
	return slices.DeleteFunc(slices.Clone(m.Takes), func(t *sema.Type) bool { return holdsQueue(m, t) })
}

// isStub recognizes what an editor writes for an interface's method: nothing, or one statement that looks at nothing.
func isStub(m *sema.Method) bool {
	if m.Body == nil || len(m.Body.List) != 1 {
		return m.Body != nil && len(m.Body.List) == 0
	}
	only := m.Body.List[0]
	isFixed := only.X != nil && (only.X.Kind == syntax.Number || only.X.Kind == syntax.String || slices.Contains([]string{"null", "true", "false"}, only.X.Text))
	return only.Kind == syntax.Throw || only.Kind == syntax.Return && isFixed
}

// isGetter reports whether a method is named for a field, as getTop is, and only returns that.
func isGetter(m *sema.Method) bool {
	if m.Body == nil || len(m.Body.List) != 1 || m.Body.List[0].Kind != syntax.Return || m.Body.List[0].X == nil {
		return false
	}
	field := m.Body.List[0].X
	return (field.Kind == syntax.Name || field.Kind == syntax.Select) && strings.EqualFold(m.Name, "get"+field.Text)
}

// owesAnswer reports whether a stub returns a fixed answer, where its name promises one that depends on the queue.
// One that throws says honestly that it is not there, and a size with another number may be the capacity.
func owesAnswer(role roles.Role, m *sema.Method, n roles.Name) bool {
	if len(m.Body.List) == 0 || m.Body.List[0].Kind != syntax.Return {
		return false
	}
	switch answer := m.Body.List[0].X.Text; role {
	case roles.Size:
		return m.Gives.IsWhole() && answer == "0" && saysOnly(n, sizeWords) && !n.Has(roles.LimitWords)
	case roles.Empty:
		return m.Gives.IsBoolean() && saysOnly(n, emptyWords)
	case roles.Front: // beside element it only fills out java.util.Queue
		return (m.Name == "peek" || m.Name == "front") && (answer == "null" || answer == "0") && !declares(m.Owner, "element")
	default:
		return false
	}
}

// nameOf leaves out the word stack in a stack, where it says nothing.
func nameOf(m *sema.Method) roles.Name {
	n := roles.Split(m.Name).JoinVerb()
	if len(n) > 1 && n[:1].Has(roles.Words("de des un")) && n[1:].Has(roles.EnqueueWords) { // desEncolar
		return append(roles.Name{"dequeue"}, n[2:]...)
	} else if len(n) > 1 && isStackClass(m.Owner) {
		return slices.DeleteFunc(n, func(word string) bool { return word == "stack" })
	}
	return n
}

func saysOnly(n roles.Name, v roles.Vocabulary) bool {
	return n.Has(v) && n.SaysOnly(slices.Concat(v, fillerWords))
}

func (r *reading) rate(role roles.Role, m *sema.Method) rating {
	n := nameOf(m)
	switch {
	case m.Name == "main":
		return unfit
	case role == roles.Enqueue || role == roles.PushFront:
		return r.rateAdder(role, m, n)
	case role == roles.Dequeue:
		return r.rateDequeue(m, n)
	case role == roles.Setup:
		meantAsConstructor := m.Gives.IsVoid() && strings.EqualFold(m.Name, m.Owner.Name)
		return named((n.Has(roles.SetupWords) && !n.Has(roles.NodeWords) && !n.Has(roles.Words("inicio")) || meantAsConstructor) && !isStub(m), likely)
	case len(payload(m)) > 0 || r.reads(m):
		return unfit
	case isStub(m) && !m.Private && owesAnswer(role, m, n):
		return plausible // one that is written comes first
	case isStub(m) || m.Private && role != roles.Empty && role != roles.Full && !isCalledByMain(m):
		return possible
	}
	switch role {
	case roles.PopBack:
		if isDequeClass(m.Owner) && (m.Name == "pop" || m.Name == "eject") {
			return plausible // a run tells at which end it works
		}
		return named((n.Has(removeWords) || n.Has(roles.DequeueWords)) && n.Has(roles.RearWords) && !n.Has(roles.PeekWords), likely)
	case roles.Front:
		return r.rateFront(m, n)
	case roles.Display:
		return r.rateDisplay(m, n)
	case roles.Clear:
		return named(n.Has(roles.ReuseWords), likely)
	case roles.Size:
		return answering(m.Gives.IsWhole(), saysOnly(n, sizeWords) && !n.Has(roles.LimitWords))
	case roles.Empty:
		return answering(m.Gives.IsBoolean(), n.Has(emptyWords) && !n.Has(roles.NegatedWords) && !n.Has(roles.Words("no nao")) && !n.Has(roles.MiddleWords) && !n.Has(roles.FullWords))
	case roles.Full:
		return answering(m.Gives.IsBoolean(), n.Has(roles.FullWords) && !n.Has(roles.NegatedWords) && !n.Has(emptyWords))
	default:
		return unfit
	}
}

func declares(c *sema.Class, name string) bool {
	return slices.ContainsFunc(c.Own, func(m *sema.Method) bool { return m.Name == name && len(payload(m)) == 0 })
}

func isCalledByMain(m *sema.Method) bool {
	return slices.ContainsFunc(m.Owner.Own, func(main *sema.Method) bool { return main.Name == "main" && calls(main, m) })
}

// isHelper reports whether another method of its class, main apart, calls a method.
func isHelper(m *sema.Method) bool {
	return slices.ContainsFunc(m.Owner.Own, func(other *sema.Method) bool { return other != m && other.Name != "main" && calls(other, m) })
}

func (r *reading) handsNothingOver(m *sema.Method) bool {
	return m.Gives.IsVoid() && !r.mentions(m, outputWords)
}

func answering(fits, isNamed bool) rating {
	if !fits {
		return unfit
	}
	return named(isNamed, likely)
}

func (r *reading) rateAdder(role roles.Role, m *sema.Method, n roles.Name) rating {
	takes := payload(m)
	takesMany := slices.ContainsFunc(takes, func(t *sema.Type) bool {
		return t.Elem != nil || t.IR().Kind == ir.Pointer && t.IR().Elem.Kind == ir.Pointer
	})
	enqueues := n.Has(roles.EnqueueWords)
	switch {
	case takesMany || len(takes) == 0 && !r.reads(m) && !enqueues || n.Has(roles.DequeueWords) && !n.Has(roles.AddWords):
		return unfit
	case !enqueues && !n.Has(addWords) || n.Has(roles.MiddleWords) || n.Has(roles.RemoveWords) || n.Has(roles.Words("set*")) || isStub(m) && !enqueues || strings.EqualFold(m.Name, m.Owner.Name):
		return possible
	case isDequeClass(m.Owner) && (m.Name == "push" || m.Name == "inject" || m.Name == "unshift"):
		return plausible // a run tells at which end it works
	case n.Has(roles.FrontWords) != (role == roles.PushFront):
		return possible
	case enqueues:
		return certain
	}
	return max(plausible, named(n.Has(roles.RearWords) || role == roles.PushFront || m.Name == "offer" || strings.EqualFold(m.Name, "push") && isStackClass(m.Owner), likely))
}

func (r *reading) rateDequeue(m *sema.Method, n roles.Name) rating {
	dequeues := n.Has(roles.DequeueWords) || strings.Join(n, "") == "deque"
	switch {
	case n.Has(roles.EnqueueWords) && !dequeues, r.reads(m) && !dequeues, len(payload(m)) > 0 && !dequeues && !n.Has(removeWords):
		return unfit
	case n.Has(roles.RearWords) || n.Has(roles.MiddleWords) || n.Has(emptyWords) || n.Has(roles.AddWords) || n.Has(roles.DisplayWords) || isStub(m) && !dequeues:
		return possible
	case dequeues:
		return certain
	case len(payload(m)) > 0 || !n.Has(removeWords) || n.Has(roles.Words("shift")) && r.handsNothingOver(m) && isHelper(m):
		return possible
	}
	return max(plausible, named(n.Has(roles.FrontWords) || m.Name == "poll" || strings.EqualFold(m.Name, "pop") && isStackClass(m.Owner), likely))
}

func (r *reading) rateFront(m *sema.Method, n roles.Name) rating {
	switch {
	case m.Gives.IsBoolean() || m.Gives.Elem != nil || r.handsNothingOver(m):
		return unfit
	case n.Has(roles.RearWords) || n.Has(roles.MiddleWords) || n.Has(roles.RemoveWords) || n.Has(roles.AddWords):
		return possible
	case m.Name == "peek" && declares(m.Owner, "element") && !declares(m.Owner, "poll"): // some courses have it look at the other end
		return possible
	case n.Has(roles.PeekWords):
		return certain
	}
	return named(m.Name == "element" || saysOnly(n, slices.Concat(roles.FrontWords, roles.Words("tope topo cima"))), likely)
}

func (r *reading) rateDisplay(m *sema.Method, n roles.Name) rating {
	switch {
	case isIterator(m):
		return plausible
	case !m.Gives.IsString() && !r.mentions(m, outputWords) && !n.Has(displayWords):
		return unfit
	case n.Has(roles.Words("menu test* demo*")) || n.Has(sizeWords) || n.Has(roles.RearWords) || n.Has(roles.FrontWords) || n.Has(roles.PeekWords):
		return possible
	}
	return named(n.Has(displayWords), likely)
}

func isIterator(m *sema.Method) bool {
	return m.Name == "iterator" && m.Gives.Class != nil && m.Gives.Class.Derives("Iterator")
}
