package queue

import "queuelab/internal/roles"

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
	switch q.Structure = Fifo; {
	case isStack:
		q.Structure, q.Suspects[roles.PushFront] = Stack, q.Suspects[roles.Enqueue]
		q.Roles[roles.PushFront], q.Roles[roles.Enqueue], q.Roles[roles.PopBack] = q.Roles[roles.Enqueue], Binding{}, Binding{}
		q.Choices[roles.PushFront].Chosen, q.Choices[roles.PopBack].Chosen = "", ""
	case q.Roles[roles.PopBack].Driver != nil:
		q.Structure = Deque
	}
}
