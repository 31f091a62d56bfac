package main

import (
	"bytes"
	"context"
	"fmt"
	"os/exec"
	"strings"
	"time"

	"github.com/prometheus/procfs"

	"queuelab/internal/contents"
	"queuelab/internal/diagram"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/trace"
)

// rounds of ours and the baseline's alternate, so that both meet the same machine. A figure is the median.
const rounds = 5

// likeGraph is what queuelab draws for a rear-blank-node queue of three elements, less the captions and the interval.
const likeGraph = `digraph { rankdir=LR; node [shape=record];
  n1 [label="{1|<next>}"]; n2 [label="{2|<next>}"]; n3 [label="{3|<next>}"]; n4 [label="{ |?}"];
  left [shape=box]; right [shape=box];
  n1:next -> n2; n2:next -> n3; n3:next -> n4; left -> n1; right -> n4; }
`

// graphvizPicture returns the CPU time that dot takes for one more graph in a batch.
func graphvizPicture() (time.Duration, error) {
	const batch = 1000
	var took [2]time.Duration
	for i, graphs := range []int{1, 1 + batch} {
		dot := exec.Command("dot", "-Tsvg")
		dot.Stdin = strings.NewReader(strings.Repeat(likeGraph, graphs))
		out, err := dot.Output()
		if err != nil {
			return 0, err
		}
		if drawn := bytes.Count(out, []byte("</svg>")); drawn != graphs {
			return 0, fmt.Errorf("dot drew %d graphs of %d", drawn, graphs)
		}
		took[i] = dot.ProcessState.UserTime() + dot.ProcessState.SystemTime()
	}
	return (took[1] - took[0]) / batch, nil
}

func runLink(link string) (*playback.Show, error) {
	draft, err := playback.ParseDraft(link)
	if err != nil {
		return nil, err
	}
	return playback.Run(context.Background(), draft.Link, queue.NewBudget())
}

func (b *bench) drawing() error {
	const pictures = 100_000
	show, err := runLink("ops=enqueue+1..3&lanes=blank")
	if err != nil {
		return err
	}
	self, err := procfs.Self()
	if err != nil {
		return err
	}
	cursor := trace.NewCursor(show.Lanes[0].Trace)
	cursor.Seek(trace.At{Op: len(show.Ops)})
	design := contents.Design{Interval: trace.ParseInterval(show.Lanes[0].Interval())}
	stage := diagram.NewStage(show.Ops, []*trace.Lane{show.Lanes[0].Trace})
	defer usualCollector()()
	var ours, dots []time.Duration
	for range rounds {
		var svg []byte
		took, err := cpuOf(self, func() error {
			for range pictures {
				artist := diagram.NewArtist(contents.NewReader(cursor, design), stage, 0, message.English) // nothing is kept from one picture to the next
				artist.PlanRest()
				svg = artist.Draw().AppendSVG(svg[:0])
			}
			return nil
		})
		if err != nil {
			return err
		}
		if nodes := bytes.Count(svg, []byte("<g class='node")); nodes != 4 {
			return fmt.Errorf("the picture has %d nodes", nodes)
		}
		dot, err := graphvizPicture()
		if err != nil {
			return err
		}
		ours, dots = append(ours, took/pictures), append(dots, dot)
	}
	b.add(timesLess("Drawing four nodes, CPU", median(ours), "Graphviz", median(dots), 10))
	return nil
}
