package java

import (
	"cmp"
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/shape"
	"queuelab/internal/problem"
	"queuelab/internal/record"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// compileMakers shows which class stands behind each interface or abstract method, so that enqueue's calls can be followed into it.
func (l *loader) compileMakers() {
	l.unit.NoteMade(l.home)
	for _, m := range slices.Concat(l.home.Constructors(), l.candidates(roles.Setup, l.methods)) {
		if m.IsConstructor() || l.rate(roles.Setup, m) > possible {
			l.unit.Compile(m)
		}
		for _, t := range m.Takes {
			if made := l.storeFor(t); m.IsConstructor() && made != nil {
				l.unit.Driver(l.home, trace.Function{}, syntax.ParseStatements("new "+l.typeName(made)+"();"))
			}
		}
	}
}

// storeFor returns the list to make for a parameter that is one of the library's collections, or nil.
func (l *loader) storeFor(t *sema.Type) *sema.Type {
	switch {
	case t.Class == nil || t.Elem != nil || t.Class.File() != nil || !t.Class.Derives("Collection"):
		return nil
	case t.Class.IsList():
		return t
	}
	return l.unit.Library("LinkedList")
}

// writtenSlot returns the type of the cells that enqueue writes to, or of the array that it puts in the place of the old one.
func (l *loader) writtenSlot() *ir.Type {
	slot := shape.WrittenCell(l.Roles[roles.Enqueue].Function).Slot
	l.Roles[roles.Enqueue].Function.Reach(func(e *ir.Expr) {
		if slot == nil && e.Op == ir.Store && e.A.Op != ir.Local && e.Type.Kind == ir.Pointer && e.Type.Elem.Kind != ir.Struct {
			slot = e.Type.Elem
		}
	})
	return slot
}

// findStorage takes for the node the linked class that enqueue makes. Failing that, the elements lie in the
// array or list that it writes to, or else in nodes that its caller makes.
func (l *loader) findStorage() {
	enqueue := l.chosen[roles.Enqueue]
	if l.writtenSlot() == nil && slices.ContainsFunc(l.home.InstanceFields(), func(f *sema.Field) bool { return l.storeFor(f.Type) != nil }) {
		l.unit.NoteMade(l.unit.Library("LinkedList").Class) // the list that it forgot to make, so that this is found as a fault
		l.unit.Compile(enqueue)
	}
	l.Roles[roles.Enqueue].Function.Reach(func(e *ir.Expr) {
		if t := shape.Allocated(e); l.Node == nil && t != nil && shape.IsLinked(t) {
			l.Node = t
		}
	})
	slot, used := l.writtenSlot(), l.nodeUsedBy(roles.Enqueue)
	if slot == nil && used == nil && l.Node == nil && firstRefusal(l.Roles[roles.Enqueue].Function) == nil { // it forgets to store its element
		slot, used = shape.StorageCell(l.Queue).Slot, l.nodeUsedBy(roles.Dequeue)
	}
	l.GivenCapacity = shape.RoomyCapacity
	if isStub(enqueue) {
		panic(l.unit.Source.Problem(problem.Invalid, enqueue.Span, wording.JavaUnwritten, enqueue.Name))
	} else if slot != nil && (l.Node == nil || slot.PointsTo(l.Node) && !l.setsLink()) {
		l.Node, l.Slot, l.Data, l.GivenCapacity = shape.NoNode, slot, slot, shape.SmallCapacity
	} else if l.Node = cmp.Or(l.Node, used); l.Node == nil {
		panic(cmp.Or(firstRefusal(l.Roles[roles.Enqueue].Function), l.unit.Source.Outside(enqueue.Span, wording.JavaNoStorage)))
	} else if len(l.Node.Fields) > record.MostParts {
		l.unsupported(enqueue, wording.SourceWideNode)
	} else if slot != nil && shape.TestsACount(l.Queue) { // arrays beside the nodes can still run over
		l.GivenCapacity = shape.SmallCapacity
	}
	var element *ir.Type
	if takes := payload(enqueue); len(takes) > 0 {
		element = takes[0].IR()
	}
	shape.NameFields(&l.Picture, element)
}

func (l *loader) nodeUsedBy(r roles.Role) (used *ir.Type) {
	l.Roles[r].Function.Reach(func(e *ir.Expr) {
		if core, depth := e.Type.Core(); (used == nil || used == l.home.Struct) && depth == 1 && shape.IsLinked(core) {
			used = core
		}
	})
	return used
}

func (l *loader) setsLink() bool {
	return l.Roles[roles.Enqueue].Function.Reaches(func(e *ir.Expr) bool {
		return e.Op == ir.Store && e.A.Op == ir.Member && e.A.A.Type == l.Node && e.Type.PointsTo(l.Node) && e.B.Op != ir.Const
	})
}

// firstRefusal returns why some of a function, or of one that it calls, could not be compiled, or nil.
func firstRefusal(f *ir.Func) (first *problem.Error) {
	look := func(s *ir.Stmt) { first = cmp.Or(first, s.Refusal) }
	f.Body.Walk(look)
	f.ReachDirectly(func(e *ir.Expr) {
		if e.Func != nil && e.Func.Index > 0 {
			e.Func.Body.Walk(look)
		}
	})
	return first
}

// leadsToElements reports whether an object is a node or owns the queue's array, or holds the way to one that does.
func (l *loader) leadsToElements(t *ir.Type) bool {
	const mostClasses = 32
	if l.Slot != nil && t == l.state.Class.Struct && len(t.Fields) > 0 { // its indices, even if the array is static
		return true
	}
	for i, seen := 0, []*ir.Type{t}; i < len(seen) && !l.isElement(t); i++ {
		if seen[i] == l.Node {
			return true
		}
		for _, field := range seen[i].Fields {
			core, _ := field.Type.Core()
			if l.Slot != nil && field.Type.Kind == ir.Pointer && field.Type.Elem.Same(l.Slot) {
				return t.Name[0] != '$' // a cursor of the library's is no part of the picture
			} else if core.Kind == ir.Struct && len(seen) < mostClasses && !slices.Contains(seen, core) {
				seen = append(seen, core)
			}
		}
	}
	return false
}

func (l *loader) isElement(t *ir.Type) bool {
	return t != l.Node && l.Data != nil && l.Data.PointsTo(t)
}

// handle is the drivers' name for the queue.
const handle = "$queue"

// findState settles the types of the queue and of its elements. An element is an Integer, unless the code casts it to something else.
func (l *loader) findState() {
	enqueue, class := l.chosen[roles.Enqueue], l.home
	l.element = l.unit.Library("Integer")
	if i := slices.IndexFunc(l.unit.Casts, l.mayBeElement); i >= 0 && !slices.Contains(l.unit.Casts, l.element.Class) {
		l.element = l.unit.Casts[i].Of(l.element)
	}
	if i := slices.IndexFunc(enqueue.Takes, func(t *sema.Type) bool { return holdsQueue(enqueue, t) }); i >= 0 {
		class = enqueue.Takes[i].Class
	}
	if slices.ContainsFunc(payload(l.chosen[roles.Dequeue]), func(t *sema.Type) bool { return t.IR().PointsTo(l.Node) }) {
		l.unsupported(l.chosen[roles.Dequeue], wording.JavaPassesNodes)
	}
	l.state, l.OwnBytes = class.Of(l.element), class.Struct.Size
	label := ""
	if class.IsList() {
		label = "this"
	}
	l.unit.Define(handle, label, l.state)
}

func (l *loader) mayBeElement(c *sema.Class) bool {
	isOurs := c.File() == nil && !c.Is("String") && c.Of(l.element).Unboxed() == nil
	return !isOurs && c.Struct != l.Node && !l.home.Extends(c) && !c.IsInterface
}
