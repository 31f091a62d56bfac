package cpp

import (
	"cmp"
	"regexp"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/limits"
	"queuelab/internal/roles"
)

// A queue that allocates no linked node keeps its elements in an array. Which array that is shows in what
// its enqueue writes to. The struct that owns the array then stands where one that leads to nodes would.

// Capacities that we give where the program leaves the choice to its user or its caller.
const (
	roomyCapacity = limits.Operations // of a linked queue, which has nothing to show when it is full
	smallCapacity = 5                 // of an array, so that a scenario soon wraps round
)

// noNode is the node type of a queue that has none.
var noNode = &ir.Type{Kind: ir.Struct, Cells: 1, Size: 1, Align: 1}

// cellUse is an expression that picks a cell of an array.
type cellUse struct {
	slot  *ir.Type
	row   *ir.Expr // the variable or field that is the array, or points to it
	index *ir.Expr // nil where row is itself a pointer that walks
}

func bare(e *ir.Expr) *ir.Expr {
	for e.Op == ir.Load || e.Op == ir.Convert || e.Op == ir.Reshape || e.Op == ir.Address || e.Op == ir.Update || e.Op == ir.Store {
		e = e.A
	}
	return e
}

// cellOf returns the outermost array that a place lies in.
func cellOf(place *ir.Expr) (use cellUse) {
	for ; place.Op == ir.Member || place.Op == ir.Element; place = place.A {
		if place.Op == ir.Element && place.B.Op != ir.Const {
			use = cellUse{place.Type, place.A, place.B}
		}
	}
	switch {
	case place.Op != ir.Deref:
	case place.A.Op == ir.Advance:
		use = cellUse{place.Type, bare(place.A.A), place.A.B}
	case place.A.Op == ir.Update:
		use = cellUse{place.Type, bare(place.A), nil}
	}
	return use
}

// writtenCell returns the first lasting array that a function may write to.
func writtenCell(f *ir.Func) (found cellUse) {
	lasting := func(use cellUse) bool {
		return use.slot != nil && (use.row.Op != ir.Local || use.row.Var.Param)
	}
	f.Reach(func(e *ir.Expr) {
		var use cellUse
		switch {
		case e.Op == ir.Update && e.Type.Kind == ir.Pointer && e.A.Op != ir.Local:
			use = cellUse{e.Type.Elem, e.A, nil}
		case e.Op == ir.Library && ir.Routine(e.N) == ir.Splice:
			use = cellUse{e.Args[0].Type.Elem, bare(e.Args[0]), nil}
		case e.Op == ir.Store, e.Op == ir.Copy, e.Op == ir.Address, e.Op == ir.Input && e.A != nil:
			use = cellOf(e.A)
		}
		isText := func(use cellUse) bool { return use.row.Op == ir.Local && use.row.Type.IsText() } // which may be the element, being trimmed
		if lasting(use) && (found.slot == nil || isText(found) && !isText(use)) {
			found = use
		}
	})
	return found
}

func makesNode(f *ir.Func) bool {
	return f.Reaches(func(e *ir.Expr) bool { return allocated(e) != nil && isLinked(allocated(e)) })
}

// findStores names the structs that own an array into which some function adds. It compiles in a unit of its own,
// since whatever a unit has compiled becomes part of its program.
func (r *reading) findStores() {
	r.stores, r.capacity = nameSet{}, roomyCapacity
	if !strings.ContainsAny(string(r.file.Source), "[") && !containerWords.Match([]byte(r.file.Source)) {
		return
	}
	_ = try(func() { // the attempt proper meets the same trouble, and reports it
		unit := must(sema.Analyze(r.file, r.element, smallCapacity))
		functions := must(unit.Functions())
		for _, f := range functions[:min(len(functions), MaxFunctions)] {
			n := roles.Split(f.Name).JoinVerb()
			if !n.Has(roles.EnqueueWords) && !n.Has(roles.AddWords) && !n.Has(roles.Words("write *store in queue main")) || f.Name == "main" {
				continue
			}
			code, err := unit.Compile(f)
			if use := writtenCell(cmp.Or(code, &ir.Func{})); err == nil && use.slot != nil && !makesNode(code) && !isLinked(use.slot) {
				if r.capacity = smallCapacity; use.row.Op == ir.Member {
					r.stores[use.row.A.Type.Name] = true
				}
			}
		}
		r.parts += unit.Parts()
	})
}

var containerWords = regexp.MustCompile(`\b(vector|deque|list|stack|queue|array) ?<`)

// findIndexes notes which variables pick a cell: the first in each subscript, and those that are named for an end.
func (l *loader) findIndexes() {
	l.Indexes = map[string]string{}
	main := writtenCell(l.Roles[roles.Enqueue].Function).row
	for _, r := range []roles.Role{roles.Enqueue, roles.Dequeue, roles.Front, roles.PushFront, roles.PopBack, roles.Display} {
		if f := l.Roles[r].Function; f != nil {
			f.Reach(func(e *ir.Expr) { l.noteIndex(e, variableName(main)) })
		}
	}
}

func (l *loader) noteIndex(e *ir.Expr, mainRow string) {
	note := func(index *ir.Expr, row string) {
		if name := variableName(index); name != "" && l.Indexes[name] == "" && row != "" {
			l.Indexes[name] = row
		}
	}
	if use := cellOf(e); use.slot != nil && use.slot.Same(l.Slot) && use.index != nil {
		first := bare(use.index)
		for first.Op == ir.Arithmetic {
			if first = bare(first.A); first.Op == ir.Const {
				break
			}
		}
		note(first, variableName(use.row))
	}
	if e.Op != ir.Store && e.Op != ir.Update || e.A.Op == ir.Local {
		return
	}
	n := roles.Split(variableName(e.A))
	if (n.Has(roles.FrontWords) || n.Has(roles.RearWords)) && (e.Type.Kind == ir.Integer || e.Type.PointsTo(l.Slot)) {
		note(e.A, mainRow)
	}
}

func variableName(place *ir.Expr) string {
	switch place.Op {
	case ir.Local, ir.Global:
		return place.Var.Name
	case ir.Member:
		return placeName(place)
	default:
		return ""
	}
}
