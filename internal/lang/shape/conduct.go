package shape

import (
	"slices"

	"queuelab/internal/ir"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

// IsBounded reports whether enqueue may turn an element away for lack of room.
func IsBounded(q *queue.Queue) bool { return TestsACount(q) || q.Slot != nil && !usesContainer(q) }

// TestsACount reports whether enqueue compares a number with something like a capacity.
func TestsACount(q *queue.Queue) bool {
	return q.Roles[roles.Enqueue].Function.Reaches(func(e *ir.Expr) bool {
		return e.Op == ir.Compare && e.A.Type.Kind == ir.Integer && (e.Text != "" || q.Slot == nil) && !isSmallConstant(e.A) && !isSmallConstant(e.B)
	})
}

func usesContainer(q *queue.Queue) bool {
	return q.Roles[roles.Enqueue].Function.Reaches(func(e *ir.Expr) bool { return e.Op == ir.Library && ir.Routine(e.N) == ir.Splice })
}

func isSmallConstant(e *ir.Expr) bool { return e.Op == ir.Const && e.N < 2 }

// KeepsRear reports whether enqueue moves a pointer that is named for the rear.
func KeepsRear(q *queue.Queue) bool {
	return q.Roles[roles.Enqueue].Function.Reaches(func(e *ir.Expr) bool {
		return (e.Op == ir.Store || e.Op == ir.Update) && e.A.Op != ir.Local && roles.Split(e.A.Text).Has(roles.RearWords)
	})
}

// ChangesState reports whether a function writes to more than its locals. The library's own writes, as to a new string, do not count.
func ChangesState(f *ir.Func) bool {
	writes := func(s *ir.Stmt) bool { return s.Site != nil && s.WritesState() }
	return f.HasStatement(writes) || f.Reaches(func(e *ir.Expr) bool { return e.Op == ir.Library && ir.Routine(e.N) == ir.Splice })
}

// PrintsValue reports whether an expression prints more than fixed text.
func PrintsValue(e *ir.Expr) bool {
	return e.Op == ir.Print && slices.ContainsFunc(e.Args, func(arg *ir.Expr) bool { return arg.Op != ir.Chars })
}

// FlagsOf returns a function's locals that are only ever given constants, and whether each is given more than one.
func FlagsOf(f *ir.Func) map[*ir.Var]bool {
	first, flags, computed := map[*ir.Var]int64{}, map[*ir.Var]bool{}, map[*ir.Var]bool{}
	f.Reach(func(e *ir.Expr) {
		v, value := e.Var, e.A
		if e.Op == ir.Store && e.A.Op == ir.Local {
			v, value = e.A.Var, e.B
		} else if e.Op != ir.Begin || value == nil {
			return
		}
		if _, seen := first[v]; !seen {
			first[v] = value.N
		}
		computed[v] = computed[v] || v.Boxed || value.Op != ir.Const
		if flags[v] = flags[v] || value.N != first[v]; computed[v] {
			delete(flags, v)
		}
	})
	return flags
}

// MaxFunctions bounds the functions in a source, since each is weighed against the others.
const MaxFunctions = 300

// ReadsInLoop reports whether a statement holds a loop that reads input.
func ReadsInLoop(s *ir.Stmt) (reads bool) {
	if s == nil {
		return false
	}
	if s.Kind == ir.Loop || s.Kind == ir.DoWhile {
		s.Walk(func(inner *ir.Stmt) {
			inner.X.Walk(func(e *ir.Expr) {
				reads = reads || e.Op == ir.Input || e.Func != nil && e.Func.Index == 0 && e.Func.Reaches(isInput)
			})
		})
		return reads
	}
	return slices.ContainsFunc(append(slices.Clip(s.List), s.Body, s.Else), ReadsInLoop)
}

func isInput(e *ir.Expr) bool { return e.Op == ir.Input }
