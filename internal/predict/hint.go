package predict

import (
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// valueReads returns the pointers that were read for an effect's value. Those that only say
// where it is stored, as R does in R->next = p, would lead the learner to the wrong node.
func valueReads(before []trace.Effect, effect *trace.Effect) []*trace.Effect {
	var reads []*trace.Effect
	for i := range before {
		if before[i].Kind == trace.Read {
			reads = append(reads, &before[i])
		}
	}
	for target := effect; effect.Kind == trace.Write && len(reads) > 0; reads = reads[:len(reads)-1] {
		last := reads[len(reads)-1]
		if target.Place.Node == 0 || last.To.Node() != target.Place.Node || !strings.Contains(target.Expr, last.Expr) {
			break
		}
		target = last
	}
	return reads
}

func (q *Question) explain(language trace.Language, step *trace.Step, reads []*trace.Effect) {
	const mostReads = 4
	if len(reads) == 0 {
		q.Hint = wording.HintNoReads.With(message.Code(step.Code))
		return
	}
	reads = reads[max(0, len(reads)-mostReads):]
	var list message.Sentence
	for i, read := range reads {
		q.Reads = append(q.Reads, read.Place)
		if told := describe(language, read, q.Kind != Test && i == len(reads)-1); i == 0 {
			list = told
		} else {
			list = wording.HintThen.With(list, told)
		}
	}
	q.Hint = wording.HintReads.With(list)
}

// describe says where a pointer points, unless that is the answer.
func describe(language trace.Language, read *trace.Effect, isAnswer bool) message.Sentence {
	name := message.Code(read.Expr)
	switch {
	case isAnswer && read.Place.Node == 0:
		return wording.HintPointer.With(name)
	case isAnswer:
		return wording.HintLink.With(name, wording.Node(read.Place.Node))
	case read.To.Kind == trace.Null:
		return wording.HintNull.In(language).With(name)
	case read.To.Node() == 0:
		return name
	}
	return wording.HintAt.In(language).With(name, wording.Node(read.To.Node()))
}
