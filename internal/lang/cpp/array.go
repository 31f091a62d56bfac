package cpp

import (
	"cmp"
	"regexp"
	"strings"

	"queuelab/internal/lang/shape"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// A queue that allocates no linked node keeps its elements in an array. Which array that is shows in what
// its enqueue writes to. The struct that owns the array then stands where one that leads to nodes would.

// Capacities that we give where the program leaves the choice to its user or its caller.
const roomyCapacity, smallCapacity = shape.RoomyCapacity, shape.SmallCapacity

func makesNode(f *ir.Func) bool {
	return f.Reaches(func(e *ir.Expr) bool { return shape.Allocated(e) != nil && shape.IsLinked(shape.Allocated(e)) })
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
		for _, f := range functions[:min(len(functions), shape.MaxFunctions)] {
			n := roles.Split(f.Name).JoinVerb()
			if !n.Has(roles.EnqueueWords) && !n.Has(roles.AddWords) && !n.Has(roles.Words("write *store in queue main")) || f.Name == "main" {
				continue
			}
			code, err := unit.Compile(f)
			if use := shape.WrittenCell(cmp.Or(code, &ir.Func{})); err == nil && use.Slot != nil && !makesNode(code) && !shape.IsLinked(use.Slot) {
				if r.capacity = smallCapacity; use.Row.Op == ir.Member {
					r.stores[use.Row.A.Type.Name] = true
				}
			}
		}
		r.parts += unit.Parts()
	})
}

var containerWords = regexp.MustCompile(`\b(vector|deque|list|stack|queue|array) ?<`)
