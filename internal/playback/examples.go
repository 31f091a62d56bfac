package playback

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Example is a scenario with a line that says what to watch for.
type Example struct {
	Title  string
	Watch  trace.Sentence
	Figure bool // it is one of the paper's figures
	Link   scenario.Link
	Query  string
}

const threeElements = "ops=enqueue+0,enqueue+1,enqueue+2"

// Examples returns the examples. The first is what a bare address opens on.
var Examples = sync.OnceValue(func() []Example {
	return []Example{
		example("Why one dequeue needs a test", "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=header,blank&at=2",
			wording.PageWatchFirst),
		example("The header queue without its test", "ops=enqueue+1,dequeue,enqueue+2&lanes=header,blank&at=1&code1="+headerWithoutTest(),
			"The header queue has lost its test. Watch `R` after it, and what the next enqueue does with `R`."),
		example("No extra node: two boundary cases", "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=plain,blank&at=0",
			"With no extra node, both operations need a test. Watch the first enqueue and the last dequeue."),
		example("The ring as a stack", "ops=push_front+1,push_front+2,dequeue,enqueue+3,dequeue,dequeue&lanes=stack,circular&at=0",
			wording.PageWatchStack),
		example("The lazy ring reuses its nodes", threeElements+",dequeue,dequeue,enqueue+3,enqueue+4,enqueue+5&lanes=circular,lazy&at=3",
			wording.PageWatchLazy),
		example("The moving header", "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=moving-header,blank&at=0",
			"A header that moves needs no test either. Compare the two enqueues instead."),
		example("A dequeue on an empty queue", "ops=dequeue,dequeue!,enqueue+1&lanes=header,blank&at=0",
			"The first dequeue is refused. `dequeue!` runs without the caller's test: watch each queue go wrong in its own way."),
		example("The circular array wraps round", "ops=enqueue+1..6,dequeue+x2,enqueue+7..10&lanes=array,lazy&at=8", wording.PageWatchWrap),
		example("The growing array's worst enqueue", "ops=enqueue+1..3,dequeue,enqueue+4..5&lanes=growing,blank&at=5", wording.PageWatchGrowth),
		example("What a second link buys", "ops=enqueue+1..3,pop_back,dequeue&lanes=doubly,blank&at=2", wording.PageWatchBackLinks),
		figure("Figure 1: the header node", threeElements+"&lanes=header",
			"`H` is at the header, before the front. `R` is at the rear, whose link is NULL."),
		figure("Figure 2: the rear blank node", threeElements+"&lanes=blank",
			"`right` is at the blank node after the rear. Its link is never set: this queue needs no NULL."),
		figure("Figure 3: an empty queue", "ops=&lanes=blank", "`left` and `right` are at the one blank node."),
		figure("Figure 4: the ring", threeElements+"&lanes=circular", "The blank node links back to the front, so `right` is the only pointer."),
		figure("Figure 5: an empty ring", "ops=&lanes=circular", "One blank node, linked to itself."),
		figure("Figure 6: the lazy ring", threeElements+",dequeue&lanes=lazy", "n1 was dequeued but not freed. It is spare, and the capacity is still 3."),
		figure("Figure 7: a full lazy ring", threeElements+",dequeue,enqueue+3&lanes=lazy",
			"`right` has gone round to n1 and nothing was allocated. The ring is full: `right->next` is `left`."),
		figure("Figure 8: an empty lazy ring", threeElements+",dequeue,enqueue+3,dequeue+x3&lanes=lazy",
			"`left` has caught up with `right`. The queue is empty, and all four nodes are still there."),
	}
})

// FaultyExample returns the example whose first lane has a bug.
func FaultyExample() Example { return Examples()[1] }

// example takes a line whose code is between backticks.
func example(title, query, watch string) Example {
	link, err := scenario.ParseLink(query)
	if err != nil {
		panic("the example " + title + " has a faulty link: " + err.Error())
	}
	made := Example{Title: title, Link: link, Query: link.Encode()}
	for i, part := range strings.Split(watch, "`") {
		if i%2 == 1 {
			made.Watch += trace.Code(part)
		} else {
			made.Watch += trace.Sentence(part)
		}
	}
	return made
}

func figure(title, query, watch string) Example {
	made := example(title, query, watch)
	made.Figure = true
	return made
}

func headerWithoutTest() string {
	header, _ := queue.Lookup("header")
	return scenario.EncodeCode(regexp.MustCompile(`(?s) *if \(F == R\).*?R = H;[^\n]*\n`).ReplaceAllString(header.Source, ""))
}

// Example returns the example that the show is, or nil.
func (s *Show) Example() *Example {
	examples := Examples()
	for i := range examples {
		link := &examples[i].Link
		sameLane := func(choice scenario.Lane, lane *Lane) bool { return choice == lane.Lane }
		if slices.Equal(link.Ops, s.Ops) && slices.EqualFunc(link.Lanes, s.Lanes, sameLane) {
			return &examples[i]
		}
	}
	return nil
}
