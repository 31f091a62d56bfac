package shape

import (
	"queuelab/internal/ir"
	"queuelab/internal/limits"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

// Capacities that we give where the program leaves the choice to its user or its caller.
const (
	RoomyCapacity = limits.Operations // of a linked queue, which has nothing to show when it is full
	SmallCapacity = 5                 // of an array, so that a scenario soon wraps round
)

// NoNode is the node type of a queue that has none.
var NoNode = &ir.Type{Kind: ir.Struct, Cells: 1, Size: 1, Align: 1}

// CellUse is an expression that picks a cell of an array.
type CellUse struct {
	Slot  *ir.Type
	Row   *ir.Expr // the variable or field that is the array, or points to it
	index *ir.Expr // nil where Row is itself a pointer that walks
}

func bare(e *ir.Expr) *ir.Expr {
	for e.Op == ir.Load || e.Op == ir.Convert || e.Op == ir.Reshape || e.Op == ir.Address || e.Op == ir.Update || e.Op == ir.Store {
		e = e.A
	}
	return e
}

// cellOf returns the outermost array that a place lies in.
func cellOf(place *ir.Expr) (use CellUse) {
	for ; place.Op == ir.Member || place.Op == ir.Element; place = place.A {
		if place.Op == ir.Element && place.B.Op != ir.Const {
			use = CellUse{place.Type, place.A, place.B}
		}
	}
	switch {
	case place.Op != ir.Deref:
	case place.A.Op == ir.Advance:
		use = CellUse{place.Type, bare(place.A.A), place.A.B}
	case place.A.Op == ir.Update:
		use = CellUse{place.Type, bare(place.A), nil}
	}
	return use
}

// WrittenCell returns the first lasting array that a function may write to.
func WrittenCell(f *ir.Func) (found CellUse) {
	lasting := func(use CellUse) bool {
		return use.Slot != nil && (use.Row.Op != ir.Local || use.Row.Var.Param)
	}
	f.Reach(func(e *ir.Expr) {
		var use CellUse
		switch {
		case e.Op == ir.Update && e.Type.Kind == ir.Pointer && e.A.Op != ir.Local:
			use = CellUse{e.Type.Elem, e.A, nil}
		case e.Op == ir.Library && ir.Routine(e.N) == ir.Splice:
			use = CellUse{e.Args[0].Type.Elem, bare(e.Args[0]), nil}
		case e.Op == ir.Store, e.Op == ir.Copy, e.Op == ir.Address, e.Op == ir.Input && e.A != nil:
			use = cellOf(e.A)
		}
		isText := func(use CellUse) bool { return use.Row.Op == ir.Local && use.Row.Type.IsText() } // which may be the element, being trimmed
		if lasting(use) && (found.Slot == nil || isText(found) && !isText(use)) {
			found = use
		}
	})
	return found
}

// StorageCell returns the array that enqueue writes to. Where it forgets to, that is the field or global that dequeue reads.
func StorageCell(q *queue.Queue) CellUse {
	found := WrittenCell(q.Roles[roles.Enqueue].Function)
	if found.Slot != nil {
		return found
	}
	q.Roles[roles.Dequeue].Function.Reach(func(e *ir.Expr) {
		if use := cellOf(e); found.Slot == nil && use.Slot != nil && use.Row.Op != ir.Local {
			found = use
		}
	})
	return found
}

// findIndexes notes which variables pick a cell: the first in each subscript, and those that are named for an end.
func findIndexes(q *queue.Queue) {
	q.Indexes = map[string]string{}
	main := StorageCell(q).Row
	for _, r := range []roles.Role{roles.Enqueue, roles.Dequeue, roles.Front, roles.PushFront, roles.PopBack, roles.Display} {
		if f := q.Roles[r].Function; f != nil {
			f.Reach(func(e *ir.Expr) { noteIndex(q, e, variableName(main)) })
		}
	}
}

func noteIndex(q *queue.Queue, e *ir.Expr, mainRow string) {
	note := func(index *ir.Expr, row string) {
		if name := variableName(index); name != "" && q.Indexes[name] == "" && row != "" {
			q.Indexes[name] = row
		}
	}
	if use := cellOf(e); use.Slot != nil && use.Slot.Same(q.Slot) && use.index != nil {
		first := bare(use.index)
		for first.Op == ir.Arithmetic {
			if first = bare(first.A); first.Op == ir.Const {
				break
			}
		}
		note(first, variableName(use.Row))
	}
	if e.Op != ir.Store && e.Op != ir.Update || e.A.Op == ir.Local {
		return
	}
	n := roles.Split(variableName(e.A))
	if (n.Has(roles.FrontWords) || n.Has(roles.RearWords)) && (e.Type.Kind == ir.Integer || e.Type.PointsTo(q.Slot)) {
		note(e.A, mainRow)
	}
}

func variableName(place *ir.Expr) string {
	switch {
	case place == nil:
		return ""
	case place.Op == ir.Local || place.Op == ir.Global:
		return place.Var.Name
	case place.Op == ir.Member:
		return PlaceName(place)
	default:
		return ""
	}
}

// PlaceName returns the name of a global or a field, or "" for any other place.
func PlaceName(place *ir.Expr) string {
	switch place.Op {
	case ir.Global:
		return place.Var.Name
	case ir.Member:
		return place.A.Type.Part(int(place.N)).Name
	default:
		return ""
	}
}
