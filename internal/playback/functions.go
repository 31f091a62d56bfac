package playback

import (
	"cmp"
	"context"
	"hash/crc32"
	"slices"
	"strconv"
	"sync"

	"queuelab/internal/contents"
	"queuelab/internal/lang"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
)

// Functions returns the functions that a frame may show, in source order.
func (l *Lane) Functions() []trace.Function { return withFunctionsOf(slices.Clone(l.usual), l.Trace) }

var usualFunctions = sync.OnceValue(func() map[*queue.Listing]func() []trace.Function {
	functions := map[*queue.Listing]func() []trace.Function{}
	for _, listing := range queue.AllListings() {
		functions[listing] = sync.OnceValue(func() []trace.Function {
			program := lang.BuiltIn(listing)
			trial, err := program.Run(context.Background(), contents.Trial(program.Adder()), queue.NewBudget())
			if err != nil {
				return nil
			}
			return withFunctionsOf(nil, trial)
		})
	}
	return functions
})

// withFunctionsOf adds those of a run to functions, which are in source order.
func withFunctionsOf(functions []trace.Function, lane *trace.Lane) []trace.Function {
	var last *trace.Function
	note := func(function *trace.Function) {
		if function == nil || function == last {
			return
		}
		last = function
		at, found := slices.BinarySearchFunc(functions, function.First, func(f trace.Function, first int) int { return cmp.Compare(f.First, first) })
		if !found {
			functions = slices.Insert(functions, at, *function)
		} else if function.Last > functions[at].Last {
			functions[at] = *function
		}
	}
	if lane.Fault != nil {
		note(lane.Fault.In)
	}
	for _, step := range lane.Setup {
		note(step.In)
	}
	for _, run := range lane.Runs {
		note(run.In)
		for _, step := range run.Steps {
			note(step.In)
		}
	}
	return functions
}

// LanesKey changes with the language, the lanes' queues, their code, and the functions that they show.
func (s *Show) LanesKey() string {
	var room [128]byte
	text := append(room[:0], s.Language...)
	for _, lane := range s.Lanes {
		text = append(append(append(text, lane.ID...), lane.Code...), lane.Interval()...)
		for _, function := range lane.Functions() {
			text = strconv.AppendInt(append(text, ' '), int64(function.First), 10)
		}
		text = append(text, 0)
	}
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE(text)), 36)
}
