package playback

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Example is a scenario with a line that says what to watch for.
type Example struct {
	Title  string
	Watch  message.Sentence
	Figure bool // it is one of the paper's figures
	Link   scenario.Link
	Query  string
}

const threeElements = "ops=enqueue+0,enqueue+1,enqueue+2"

// Examples returns the examples in a language. The first is what a bare address opens on.
func Examples(language trace.Language) []Example { return examples[language]() }

var examples = map[trace.Language]func() []Example{
	trace.Cpp:  sync.OnceValue(func() []Example { return examplesIn(trace.Cpp) }),
	trace.Java: sync.OnceValue(func() []Example { return examplesIn(trace.Java) }),
}

func examplesIn(language trace.Language) []Example {
	example := func(title, query string, watch wording.Phrase) Example {
		return newExample(title, query+scenario.LanguageQuery(language), watch.In(language).String())
	}
	figure := func(title, query string, watch wording.Phrase) Example {
		made := example(title, query, watch)
		made.Figure = true
		return made
	}
	return []Example{
		example("Why one dequeue needs a test", "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=header,blank&at=2",
			wording.PageWatchFirst),
		example("The header queue without its test", "ops=enqueue+1,dequeue,enqueue+2&lanes=header,blank&at=1&code1="+headerWithoutTest(language),
			wording.PageWatchUntested),
		example("No extra node: two boundary cases", "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=plain,blank&at=0",
			wording.PageWatchPlain),
		example("The ring as a stack", "ops=push_front+1,push_front+2,dequeue,enqueue+3,dequeue,dequeue&lanes=stack,circular&at=0",
			wording.PageWatchStack),
		example("The lazy ring reuses its nodes", threeElements+",dequeue,dequeue,enqueue+3,enqueue+4,enqueue+5&lanes=circular,lazy&at=3",
			wording.PageWatchLazy),
		example("The moving header", "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=moving-header,blank&at=0",
			wording.PageWatchMovingHeader),
		example("A dequeue on an empty queue", "ops=dequeue,dequeue!,enqueue+1&lanes=header,blank&at=0",
			wording.PageWatchForced),
		example("The circular array wraps round", "ops=enqueue+1..6,dequeue+x2,enqueue+7..10&lanes=array,lazy&at=8", wording.PageWatchWrap),
		example("The growing array's worst enqueue", "ops=enqueue+1..3,dequeue,enqueue+4..5&lanes=growing,blank&at=5", wording.PageWatchGrowth),
		example("What a second link buys", "ops=enqueue+1..3,pop_back,dequeue&lanes=doubly,blank&at=2", wording.PageWatchBackLinks),
		figure("Figure 1: the header node", threeElements+"&lanes=header",
			wording.PageFigure1),
		figure("Figure 2: the rear blank node", threeElements+"&lanes=blank",
			wording.PageFigure2),
		figure("Figure 3: an empty queue", "ops=&lanes=blank", wording.PageFigure3),
		figure("Figure 4: the ring", threeElements+"&lanes=circular", wording.PageFigure4),
		figure("Figure 5: an empty ring", "ops=&lanes=circular", wording.PageFigure5),
		figure("Figure 6: the lazy ring", threeElements+",dequeue&lanes=lazy", wording.PageFigure6),
		figure("Figure 7: a full lazy ring", threeElements+",dequeue,enqueue+3&lanes=lazy",
			wording.PageFigure7),
		figure("Figure 8: an empty lazy ring", threeElements+",dequeue,enqueue+3,dequeue+x3&lanes=lazy",
			wording.PageFigure8),
	}
}

// FaultyExample returns the example whose first lane has a bug.
func FaultyExample(language trace.Language) Example { return Examples(language)[1] }

// newExample takes a line whose code is between backticks.
func newExample(title, query, watch string) Example {
	link, err := scenario.ParseLink(query)
	if err != nil {
		panic("the example " + title + " has a faulty link: " + err.Error())
	}
	made := Example{Title: title, Link: link, Query: link.Encode()}
	for i, part := range strings.Split(watch, "`") {
		if i%2 == 1 {
			made.Watch += message.Code(part)
		} else {
			made.Watch += message.Text(part)
		}
	}
	return made
}

func headerWithoutTest(language trace.Language) string {
	header, _ := queue.Lookup("header")
	return scenario.EncodeCode(regexp.MustCompile(`(?s) *if \(F == R\).*?R = H;[^\n]*\n`).ReplaceAllString(header.In(language).Source, ""))
}

// Example returns the example that the show is, or nil.
func (s *Show) Example() *Example {
	link := scenario.Link{Ops: s.Ops, Language: s.Language, Lanes: make([]scenario.Lane, 0, limits.Lanes)}
	for _, lane := range s.Lanes {
		link.Lanes = append(link.Lanes, lane.Lane)
	}
	if i := exampleOf(link); i >= 0 {
		return &Examples(s.Language)[i]
	}
	return nil
}

// exampleOf returns the index of the example that a link is, or -1.
func exampleOf(link scenario.Link) int {
	return slices.IndexFunc(Examples(link.Language), func(example Example) bool {
		return slices.Equal(example.Link.Ops, link.Ops) && slices.Equal(example.Link.Lanes, link.Lanes)
	})
}
