package queue

import (
	"queuelab/internal/ir"
	"queuelab/internal/roles"
)

// DropFalseEnds empties the roles whose functions, when run, turn out to be no part of this queue's.
// Only a push_front or a pop_back that was guessed may be taken for one at the other end.
func (q *Queue) DropFalseEnds(guessedPushFront, guessedPopBack bool) {
	if guessedPushFront && q.Roles[roles.PushFront].Driver != nil && q.PushesAtRear() {
		q.Roles[roles.PushFront] = Binding{}
	}
	if guessedPopBack && q.Roles[roles.PopBack].Driver != nil && q.PopsAtFront() {
		q.Roles[roles.PopBack] = Binding{}
	}
	if !q.Bounded {
		q.Roles[roles.Full] = Binding{}
	}
	for _, r := range []roles.Role{roles.PushFront, roles.Size, roles.Display, roles.Clear, roles.PopBack, roles.Full} {
		if q.Roles[r].Driver == nil {
			q.Choices[r].Chosen = ""
		}
	}
}

// Settle sets the Structure. A stack's adder, which was tried as an enqueue, moves to where the model has it.
func (q *Queue) Settle(isStack bool) {
	defer q.noteOwnTests()
	switch q.Structure = Fifo; {
	case isStack:
		q.Structure, q.Suspects[roles.PushFront] = Stack, q.Suspects[roles.Enqueue]
		q.Roles[roles.PushFront], q.Roles[roles.Enqueue], q.Roles[roles.PopBack] = q.Roles[roles.Enqueue], Binding{}, Binding{}
		q.Choices[roles.PushFront].Chosen, q.Choices[roles.PopBack].Chosen = "", ""
	case q.Roles[roles.PopBack].Driver != nil:
		q.Structure = Deque
	}
}

func (q *Queue) noteOwnTests() {
	for _, r := range []roles.Role{roles.Enqueue, roles.PushFront} {
		if adder, full := q.Roles[r].Function, q.Roles[roles.Full].Function; adder != nil && full != nil {
			q.testsItself[r] = adder.Reaches(func(e *ir.Expr) bool { return e.Func == full }) || adder.HasStatement(onlyComplains)
		}
	}
}

// onlyComplains recognizes a comparison with something like a capacity that leads to a message and to nothing else.
func onlyComplains(s *ir.Stmt) bool {
	if s.Kind != ir.If || s.Else != nil || s.X.Op != ir.Compare || s.X.A.Type.Kind != ir.Integer || s.X.B.Op == ir.Const && s.X.B.N < smallestCapacity {
		return false
	}
	prints, doesMore := false, false
	s.Body.Walk(func(inner *ir.Stmt) {
		doesMore = doesMore || inner.Kind != ir.Block && inner.Kind != ir.Do
		inner.X.Walk(func(e *ir.Expr) {
			prints, doesMore = prints || e.Op == ir.Print, doesMore || e.Op == ir.Store || e.Op == ir.Update
		})
	})
	return prints && !doesMore
}
