// Package queue runs a program's operations beside a plain model, and judges them.
// It knows no language: a front end fills a Queue in.
package queue

import (
	"queuelab/internal/ir"
	"queuelab/internal/message"
	"queuelab/internal/record"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Queue is a compiled source with its roles bound. Once loaded it is read-only, and safe for concurrent use.
type Queue struct {
	// Source is the text that line numbers refer to.
	Source string
	// Choices holds what was chosen for each role, and what else might have been.
	Choices    []roles.Choice
	Structure  Structure
	Program    *ir.Program
	Roles      [roles.Count]Binding
	Capacity   *ir.Func // sets a bound after the set-up, or is nil
	SelfAssign *ir.Func // drives the assignment with the queue on both sides, or is nil
	// LeftToRight asks for the order of evaluation that is not gcc's.
	LeftToRight bool
	Findings
	record.Picture
	Habits
	// Footprint is roughly how many bytes the queue keeps alive.
	Footprint int
}

// Language returns the one that the source is in.
func (q *Queue) Language() trace.Language { return q.Program.Language }

// Structure is what a program is judged as. One model serves all: a stack adds and takes at the front, and a deque at both ends.
type Structure string

// The structures.
const (
	Fifo  Structure = "queue"
	Stack Structure = "stack"
	Deque Structure = "deque"
)

// Adder returns the operation by which elements mainly come in.
func (q *Queue) Adder() trace.OpKind {
	if q.Structure == Stack {
		return trace.PushFront
	}
	return trace.Enqueue
}

// Findings are what a front end saw in the text, for a check to pass on.
type Findings struct {
	// Members are all of the queue's functions, whether or not they have a role.
	Members []Member
	// Warnings hold whatever the verdict: what was assumed, and mistakes in code that is not run.
	Warnings []Note
	// Suspects are what to mend, should a fault follow an operation of their role.
	Suspects [roles.Count]*Note
	// SetUpLine is where the queue's pointers get, or should get, their first values.
	SetUpLine int
	// ClassLine is where its class starts, if classes that share an enqueue may each be a queue. Otherwise it is zero.
	ClassLine int
	Standing  Standing
	// Rivals holds, for each other queue in the same file, the answers that pick it.
	Rivals []string
	// Twins holds the answers that put a second function in a role that has one, as offer stands beside add.
	Twins []string
}

// Standing is how surely a program is meant as a queue.
type Standing uint8

// The standings.
const (
	SomethingElse Standing = iota // such as a tree
	Usable                        // a list, some of whose functions would do for a queue's
	Unnamed                       // it does what a queue does, and nothing else
	Named
)

// Note is a sentence about a line.
type Note struct {
	Line int
	Says message.Sentence
	// Rule is the phrase behind a mend, which tells the same mistake in two programs.
	Rule wording.Phrase
}

// Member is one of the queue's functions. Code is nil if nothing that runs can call it.
type Member struct {
	Name string
	Code *ir.Func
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
	Listed // a display that gives each element in turn, and nothing else
)

var roleOfOp = [...]roles.Role{
	trace.Enqueue: roles.Enqueue, trace.Dequeue: roles.Dequeue, trace.ForcedDequeue: roles.Dequeue,
	trace.PushFront: roles.PushFront, trace.Front: roles.Front, trace.Empty: roles.Empty, trace.Destroy: roles.Teardown,
	trace.Size: roles.Size, trace.Display: roles.Display, trace.Clear: roles.Clear,
	trace.Copy: roles.Copy, trace.Assign: roles.Assign, trace.SelfAssign: roles.Assign, trace.PopBack: roles.PopBack,
}

// Function returns the function that an operation runs, or nil if the queue has none.
func (q *Queue) Function(kind trace.OpKind) *trace.Function {
	if f := q.Roles[roleOfOp[kind]].Function; f != nil {
		return &f.Function
	}
	return nil
}

// RoleOf returns the role whose function an operation runs.
func RoleOf(kind trace.OpKind) roles.Role { return roleOfOp[kind] }
