package cpp

import (
	"path"
	"slices"
	"strings"

	"queuelab/internal/lang/shape"
	"queuelab/internal/wording"

	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
)

// The loader knows an adder and a remover, and tries them as a queue's. Only at the end are a stack's
// moved to where the model has them. The author's names say which was meant, so that a queue that
// behaves as a stack still fails. Where they say nothing, the behaviour decides.

// belongsToStack reports whether a function, or the type that it works on, is named for a stack and not for a queue.
func (l *loader) belongsToStack(f *sema.Function) bool {
	n := slices.Concat(roles.Split(homeName(l.homeOf(f))), roles.Split(f.Name))
	return n.Has(roles.StackWords) && !n.Has(roles.QueueWords) && !n.Has(roles.EnqueueWords)
}

// namedAs returns what the queue's own names call it, or failing those its file and its variables, if they agree.
func (l *loader) namedAs() queue.Structure {
	enqueue := l.chosen[roles.Enqueue]
	own := slices.Concat(roles.Split(homeName(l.home)), roles.Split(enqueue.Name), roles.Split(l.chosen[roles.Dequeue].Name))
	around := slices.Concat(l.fileWords(), roles.Split(l.Node.Name), roles.Split(strings.Join(l.state.globals, " ")))
	switch stack, fifo := around.Has(roles.StackWords), around.Has(roles.QueueFileWords); {
	case l.belongsToStack(enqueue):
		return queue.Stack
	case own.Has(roles.QueueWords) || own.Has(roles.EnqueueWords) || own.Has(roles.DequeueWords), fifo && !stack:
		return queue.Fifo
	case stack && !fifo && !shape.KeepsRear(l.Queue) && (own.Has(roles.Words("*push")) || !l.Audition().Passed):
		return queue.Stack
	}
	return ""
}

func (l *loader) fileWords() roles.Name {
	return roles.Split(path.Base(l.file.Files.Locate(l.chosen[roles.Enqueue].Line).File))
}

func (l *loader) isNamedStack() bool { return l.namedAs() == queue.Stack }

func (l *loader) isStack() bool {
	if named := l.namedAs(); named != "" {
		return named == queue.Stack
	}
	enqueue, dequeue := l.chosen[roles.Enqueue], l.chosen[roles.Dequeue]
	if !roles.Split(enqueue.Name).Has(roles.Words("*push")) || !roles.Split(dequeue.Name).Has(roles.Words("*pop")) || shape.KeepsRear(l.Queue) {
		return false
	}
	audition := l.Audition()
	return audition.IsStack || l.uses(enqueue, "top", "Top", "TOP", "tos") && (!audition.Passed || l.IsBlind())
}

// asPriorityQueue gives the plainer reason why a file that is named for a priority queue could not be read.
func asPriorityQueue(file *syntax.File, err error) error {
	if p := problem.As(err); p != nil && !p.Sure && roles.Split(path.Base(file.Files[0].Name)).Has(roles.PriorityWords) {
		return outside(wording.SourcePriorityQueue.With())
	}
	return err
}

// refusePriorityQueue declines one by name, before its ordering can be taken for a fault.
func (l *loader) refusePriorityQueue() {
	enqueue := l.chosen[roles.Enqueue]
	if n := slices.Concat(roles.Split(homeName(l.home)), roles.Split(enqueue.Name)); n.Has(roles.PriorityWords) || n.Has(roles.Words("*heap")) {
		unsupported(enqueue.Line, wording.SourcePriorityQueue.With())
	}
}
