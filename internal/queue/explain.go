package queue

import (
	"cmp"

	"queuelab/internal/ir"
	"queuelab/internal/limits"
	"queuelab/internal/machine"
	"queuelab/internal/message"
	"queuelab/internal/roles"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// explain turns a mishap in the operation that has just been recorded into a fault.
func (s *session) explain(wrong *mishap, steps []trace.Step) *trace.Fault {
	fault := &trace.Fault{Kind: trace.WrongResult, At: trace.At{Op: s.recorder.Op}, Line: s.Origin.Line}
	var function message.Sentence
	if f := s.Roles[wrong.in].Function; f != nil {
		function, fault.Line, fault.In = message.Code(f.Name), f.First, &f.Function
	}
	if site := s.m.LastSite; site != nil && wrong.kind <= wrongSize && s.Roles[wrong.in].Function != nil && site.In == &s.Roles[wrong.in].Function.Function {
		fault.Line = site.Line
	}
	fault.Makers = s.recorder.Makers(cmp.Or(wrong.halt, &machine.Halt{}).Block)
	if f := s.m.RanOff; f != nil && (wrong.kind == unsetAnswer || wrong.kind == halted && wrong.halt.Reason == machine.NoReturn) {
		fault.Unreturned = &f.Function
	}
	switch wrong.kind {
	case halted:
		if wrong.halt.Site != nil {
			fault.At.Step, fault.Line = len(steps), wrong.halt.Site.Line
		}
		s.explainHalt(fault, wrong.halt, function)
	case unsetAnswer:
		fault.Kind, fault.Says = trace.UninitializedRead, wording.FaultUnsetAnswer.With(function)
	case freedAnswer:
		s.explainHalt(fault, &machine.Halt{Reason: machine.FreedFollowed, Block: s.m.Answer.Value.Ref}, function)
	case wrongElement:
		fault.Says, fault.Gave = s.wrongElement(wrong, function), wrong.got
	case wrongEmpty:
		fault.Says = wording.FaultSaysEmpty.With(function, wording.FaultElements.Of(s.size()))
		if s.size() == 0 {
			fault.Says = wording.FaultSaysNotEmpty.With(function)
		}
	case wrongSize:
		fault.Says = wording.FaultWrongSize.With(function, wording.Number(int(wrong.number)), wording.FaultElements.Of(s.size()))
	case vanished:
		fault.Says = s.either(wording.FaultVanished, wording.FaultVanishedFromArray).With(s.typed(wrong.want))
	case unchanged:
		fault.Says = s.either(wording.FaultUnchanged, wording.FaultNothingChanged).In(s.Language()).With(function)
	case notShown:
		fault.Says = wording.FaultNotShown.With(function, s.typed(wrong.want))
	case shownBesides:
		fault.Says, fault.ShowsMore = wording.FaultShownBesides.With(function, s.typed(wrong.got)), true
	case lostMemory:
		fault.Kind, fault.Says = trace.Leak, wording.FaultLostMemory.With()
		if made := s.m.Block(s.m.Lost()[0]).Made; made != nil {
			fault.Says = wording.FaultLostMemoryOf.With(message.Code(made.Code))
		}
	case lostNodes, leftNodes:
		s.explainLeak(fault, wrong.kind == lostNodes, function, steps)
	}
	if fault.Cause.Op == fault.At.Op {
		fault.Cause.Step = min(fault.Cause.Step, len(steps))
	}
	return fault
}

func (s *session) either(ofNodes, ofArrays wording.Phrase) wording.Phrase {
	if s.Slot != nil {
		return ofArrays
	}
	return ofNodes
}

func (s *session) typed(item trace.Item) message.Sentence { return wording.Typed(s.ops[item-1].Value) }

func (s *session) wrongElement(wrong *mishap, function message.Sentence) message.Sentence {
	want := s.typed(wrong.want)
	wantsNewest, notAnElement := wrong.in == roles.PopBack || s.Structure == Stack, wording.FaultNotAnElement
	if wantsNewest {
		notAnElement = wording.FaultNotNewest
	}
	switch answer := s.m.Answer; {
	case wrong.got != 0 && wantsNewest:
		return wording.FaultNotNewest.With(function, s.typed(wrong.got), want)
	case wrong.got != 0 && s.typed(wrong.got) == want:
		return wording.FaultWrongTwin.With(function, want, wording.Number(int(wrong.got)), wording.Number(int(wrong.want)))
	case wrong.got != 0:
		return wording.FaultWrongElement.With(function, s.typed(wrong.got), want)
	case s.Roles[wrong.in].Answers == Returned && answer.Type != nil && answer.Type.IsNumber():
		return notAnElement.With(function, wording.Typed(s.m.Spell(answer.Value, answer.Type)), want)
	case s.Language() == trace.Java && s.Roles[wrong.in].Answers == Returned && answer.Value.Kind == machine.Scalar:
		return notAnElement.With(function, message.Code(trace.Java.Null()), want)
	}
	return wording.FaultNoElement.With(function, want)
}

func (s *session) explainLeak(fault *trace.Fault, lost bool, function message.Sentence, steps []trace.Step) {
	r := &s.recorder
	fault.Kind, fault.Nodes = trace.Leak, r.NodesIn(s.m.Nodes(lost)...)
	names := make([]message.Sentence, len(fault.Nodes))
	for i, node := range fault.Nodes {
		names[i] = wording.Node(node)
		born, unlinked := r.Life(node)
		for _, at := range []trace.At{born, unlinked} {
			if lost && at.Op == fault.At.Op && at.Step > fault.Cause.Step && at.Step <= len(steps) {
				fault.Cause, fault.Line = at, steps[at.Step-1].Line
			}
		}
	}
	if fault.Says = wording.FaultLeft(function, names); lost {
		fault.Says = wording.FaultLost(names)
	}
}

var faultKinds = map[machine.Reason]trace.FaultKind{
	machine.NullFollowed: trace.NullDereference, machine.FreedFollowed: trace.UseAfterFree,
	machine.FreedAgain: trace.DoubleFree, machine.FreedNonHeap: trace.DoubleFree,
	machine.UnsetFollowed: trace.UninitializedRead, machine.UnsetTested: trace.UninitializedRead,
	machine.NoReturn:  trace.UninitializedRead,
	machine.PastBlock: trace.OutOfBounds, machine.PastArray: trace.OutOfBounds,
	machine.TooManySteps: trace.NoEnd, machine.TooDeep: trace.NoEnd,
	machine.DividedByZero: trace.WrongResult, machine.GaveUp: trace.WrongResult,
}

var plainHalts = map[machine.Reason]wording.Phrase{
	machine.NullFollowed: wording.FaultNull, machine.UnsetFollowed: wording.FaultUnsetFollowed,
	machine.UnsetTested: wording.FaultUnsetTested, machine.PastArray: wording.FaultPastArray,
	machine.DividedByZero: wording.FaultDividedByZero, machine.GaveUp: wording.FaultGaveUp,
	machine.FreedNonHeap: wording.FaultFreedNonHeap, machine.NoReturn: wording.FaultNoReturn,
}

func (s *session) explainHalt(fault *trace.Fault, halt *machine.Halt, function message.Sentence) {
	r, block := &s.recorder, s.m.Block(halt.Block)
	fault.Kind, fault.Nodes = faultKinds[halt.Reason], r.NodesIn(halt.Block)
	subject := message.Code(halt.Expr)
	fault.Subject = halt.Expr
	if halt.Expr == "" {
		subject = wording.FaultTheAnswer.With(cmp.Or(function, message.Code(s.Origin.In.Name)))
	}
	target := wording.FaultMemory.With()
	if len(fault.Nodes) > 0 {
		target = wording.Node(fault.Nodes[0])
	}
	if fault.Outside, fault.Index, fault.Length = halt.InRow, halt.Index, halt.Length; block.Elastic && halt.InRow {
		fault.Says = wording.FaultOutsideContainer.In(s.Language()).With(wording.FaultElements.Of(halt.Length))
		return
	} else if halt.InRow && (s.Slot != nil || s.Language() == trace.Java) {
		fault.Says = wording.FaultOutsideArray.In(s.Language()).With(subject, wording.Number(halt.Index), wording.Number(halt.Length-1), wording.Number(halt.Length))
		return
	} else if halt.Class != "" {
		if fault.Says = wording.FaultThrows.With(message.Code(halt.Class)); halt.IsPastEnd() {
			fault.Kind = trace.OutOfBounds
		}
		return
	}
	switch halt.Reason {
	case machine.FreedFollowed, machine.FreedAgain:
		fault.Cause = r.FreedAt(halt.Block)
		when := wording.FaultWhen(fault.Cause, fault.At)
		phrase := wording.FaultFreed
		if block.Storage == machine.Automatic {
			phrase = wording.FaultOutOfScope
		} else if halt.Reason == machine.FreedAgain {
			phrase = wording.FaultFreedAgain
		}
		fault.Says = phrase.With(subject, target, when)
	case machine.PastBlock:
		fault.Says = wording.FaultPastBlock.With(subject, wording.FaultBytes.Of(halt.Bytes))
		if block.Type != nil && block.Type.Kind == ir.Struct && halt.Bytes < block.Type.Size {
			fault.Says = wording.FaultTooShort.With(subject, target, wording.FaultBytes.Of(halt.Bytes), message.Code(block.Type.Name), wording.Number(block.Type.Size))
		}
		if len(fault.Nodes) > 0 {
			fault.Cause, _ = r.Life(fault.Nodes[0])
		}
	case machine.TooManySteps:
		fault.Says = wording.FaultTooManySteps.With(wording.Number(limits.StepsInOneOp))
	case machine.TooDeep:
		fault.Says = wording.FaultTooDeep.In(s.Language()).With(wording.Number(limits.CallDepth))
	default:
		fault.Says = plainHalts[halt.Reason].In(s.Language()).With(subject, target)
	}
}
