// Package queue runs a program's operations beside a plain first-in, first-out model, and judges them.
// It knows no language: a front end fills a Queue in.
package queue

import (
	"queuelab/internal/ir"
	"queuelab/internal/record"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
)

// Queue is a compiled source with its roles bound. Once loaded it is read-only, and safe for concurrent use.
type Queue struct {
	// Source is the text that line numbers refer to.
	Source string
	// Choices holds what was chosen for each role, and what else might have been.
	Choices  []roles.Choice
	Program  *ir.Program
	Roles    [roles.Count]Binding
	Capacity *ir.Func // sets a bound after the set-up, or is nil
	record.Picture
	Habits
	// Footprint is roughly how many bytes the queue keeps alive.
	Footprint int
}

// Binding is the function in a role and the driver that calls it. A set-up may have a driver alone.
type Binding struct {
	Function *ir.Func
	Driver   *ir.Func
	Answers  Channel
}

// Channel is how a function hands its answer over.
type Channel uint8

// The channels.
const (
	NoAnswer Channel = iota
	Returned
	ThroughParameter
	Printed
)

var roleOfOp = [...]roles.Role{
	trace.Enqueue: roles.Enqueue, trace.Dequeue: roles.Dequeue, trace.ForcedDequeue: roles.Dequeue,
	trace.PushFront: roles.PushFront, trace.Front: roles.Front, trace.Empty: roles.Empty, trace.Destroy: roles.Teardown,
}

// Function returns the function that an operation runs, or nil if the queue has none.
func (q *Queue) Function(kind trace.OpKind) *trace.Function {
	if f := q.Roles[roleOfOp[kind]].Function; f != nil {
		return &f.Function
	}
	return nil
}
