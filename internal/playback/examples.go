package playback

import (
	"regexp"
	"slices"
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
	Title  message.Sentence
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
	example := func(title wording.Phrase, query string, watch wording.Phrase) Example {
		return newExample(title.With(), query+scenario.LanguageQuery(language), watch.In(language).With())
	}
	figure := func(title wording.Phrase, query string, watch wording.Phrase) Example {
		made := example(title, query, watch)
		made.Figure = true
		return made
	}
	return []Example{
		example(wording.ExampleFirst, "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=header,blank&at=2", wording.PageWatchFirst),
		example(wording.ExampleUntested, "ops=enqueue+1,dequeue,enqueue+2&lanes=header,blank&at=1&code1="+headerWithoutTest(language), wording.PageWatchUntested),
		example(wording.ExamplePlain, "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=plain,blank&at=0", wording.PageWatchPlain),
		example(wording.ExampleStack, "ops=push_front+1,push_front+2,dequeue,enqueue+3,dequeue,dequeue&lanes=stack,circular&at=0", wording.PageWatchStack),
		example(wording.ExampleLazy, threeElements+",dequeue,dequeue,enqueue+3,enqueue+4,enqueue+5&lanes=circular,lazy&at=3", wording.PageWatchLazy),
		example(wording.ExampleMovingHeader, "ops=enqueue+0,enqueue+1,dequeue,dequeue&lanes=moving-header,blank&at=0", wording.PageWatchMovingHeader),
		example(wording.ExampleForced, "ops=dequeue,dequeue!,enqueue+1&lanes=header,blank&at=0", wording.PageWatchForced),
		example(wording.ExampleWrap, "ops=enqueue+1..6,dequeue+x2,enqueue+7..10&lanes=array,lazy&at=8", wording.PageWatchWrap),
		example(wording.ExampleGrowth, "ops=enqueue+1..3,dequeue,enqueue+4..5&lanes=growing,blank&at=5", wording.PageWatchGrowth),
		example(wording.ExampleBackLinks, "ops=enqueue+1..3,pop_back,dequeue&lanes=doubly,blank&at=2", wording.PageWatchBackLinks),
		figure(wording.ExampleFigure1, threeElements+"&lanes=header", wording.PageFigure1),
		figure(wording.ExampleFigure2, threeElements+"&lanes=blank", wording.PageFigure2),
		figure(wording.ExampleFigure3, "ops=&lanes=blank", wording.PageFigure3),
		figure(wording.ExampleFigure4, threeElements+"&lanes=circular", wording.PageFigure4),
		figure(wording.ExampleFigure5, "ops=&lanes=circular", wording.PageFigure5),
		figure(wording.ExampleFigure6, threeElements+",dequeue&lanes=lazy", wording.PageFigure6),
		figure(wording.ExampleFigure7, threeElements+",dequeue,enqueue+3&lanes=lazy", wording.PageFigure7),
		figure(wording.ExampleFigure8, threeElements+",dequeue,enqueue+3,dequeue+x3&lanes=lazy", wording.PageFigure8),
	}
}

// FaultyExample returns the example whose first lane has a bug.
func FaultyExample(language trace.Language) Example { return Examples(language)[1] }

func newExample(title message.Sentence, query string, watch message.Sentence) Example {
	link, err := scenario.ParseLink(query)
	if err != nil {
		panic("the example " + query + " has a faulty link: " + err.Error())
	}
	return Example{Title: title, Watch: watch, Link: link, Query: link.Encode()}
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
