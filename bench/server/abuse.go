package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"regexp"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"queuelab/internal/limits"
	"queuelab/internal/limits/limitstest"
)

const abusers = 10

func checkRequest(source string) []byte {
	body, _ := json.Marshal(map[string]string{"code": source}) // strings always encode
	return body
}

// flood compares learners' latency on a quiet server with that while ten clients send the costliest checks.
func (b *bench) flood() error {
	const connected, seconds = 1000, 3
	ours, err := b.startQueuelab()
	if err != nil {
		return err
	}
	defer ours.stop()
	learners, err := ours.connectMany(connected)
	defer disconnect(learners...)
	if err != nil {
		return err
	}
	study(learners, 1) // fills the cache
	var quiet, flooded []time.Duration
	var checked, turnedAway atomic.Int64
	failed, asked := 0, 0
	for range rounds {
		quiet = append(quiet, quantile(study(learners, seconds).took, 0.99))
		ctx, stop := context.WithCancel(context.Background())
		var flooding errgroup.Group
		for range abusers {
			flooding.Go(func() error { return ours.checkUntil(ctx, &checked, &turnedAway) })
		}
		results := study(learners, seconds)
		stop()
		if err := flooding.Wait(); err != nil {
			return err
		}
		flooded, failed, asked = append(flooded, quantile(results.took, 0.99)), failed+results.failed, asked+len(results.took)
	}
	log.Printf("        p99 by round: %v, quiet %v", flooded, quiet)
	b.add(within("1,000 learners while ten clients send the costliest check: p99", median(flooded), "quiet", median(quiet), 5),
		noErrors("Those learners' errors", failed, asked),
		row{what: "Those checks", ours: fmt.Sprintf("%d answered, %d told “busy”", checked.Load(), turnedAway.Load())})
	return nil
}

func (p *process) checkUntil(ctx context.Context, checked, turnedAway *atomic.Int64) error {
	browser, request := newBrowser(), checkRequest(limitstest.CostliestCheck)
	defer browser.CloseIdleConnections()
	for ctx.Err() == nil {
		switch status, err := p.fetch(browser, "/api/check", request, io.Discard); {
		case err != nil:
			return err
		case status == http.StatusOK:
			checked.Add(1)
		case status == http.StatusServiceUnavailable:
			turnedAway.Add(1)
		default:
			return fmt.Errorf("the costliest check got status %d", status)
		}
	}
	return nil
}

// limits times each refusal alone, then has ten clients send them all at once, and then the costliest allowed scenarios too.
func (b *bench) limits() error {
	const mostMemory = 150 << 20
	ours, err := b.startQueuelab()
	if err != nil {
		return err
	}
	defer ours.stop()
	var took []time.Duration
	browser := newBrowser()
	for _, c := range limitstest.PastLimits() {
		var answer bytes.Buffer
		path, began := "/api/trace?"+c.Link(), time.Now()
		status, err := ours.fetch(browser, path, nil, &answer)
		took = append(took, time.Since(began))
		if err != nil || status/100 != 4 || !regexp.MustCompile(c.Names).Match(answer.Bytes()) {
			return errors.Join(err, fmt.Errorf("%s got status %d: %.200s", c.Name, status, answer.Bytes()))
		}
	}
	b.add(row{what: fmt.Sprintf("Refusing input past a limit (%d kinds): median", len(took)), ours: brief(median(took))},
		atMost("The slowest refusal", slices.Max(took), time.Second))
	refused := slices.Concat(limitstest.PastLimits(), limitstest.Endless())
	for _, load := range []struct {
		what  string
		cases []limitstest.Case
	}{
		{"Peak resident memory while ten clients send all those, and endless code", refused},
		{"The same with the costliest allowed scenarios among them", slices.Concat(refused, limitstest.Costliest())},
	} {
		if err := ours.sendAtOnce(load.cases); err != nil {
			return err
		}
		_, peak, err := ours.resident()
		if err != nil {
			return err
		}
		b.add(row{what: load.what, ours: fmt.Sprintf("%.0f MiB", peak/(1<<20)), target: "< 150 MiB", holds: peak < mostMemory})
	}
	return nil
}

// sendAtOnce has each client send every case, in an order and a version of its own, as a page, a check and a socket's request.
func (p *process) sendAtOnce(cases []limitstest.Case) error {
	var sending errgroup.Group
	for client := range abusers {
		sending.Go(func() error {
			l, err := p.connect()
			if err != nil {
				return err
			}
			defer disconnect(l)
			browser := newBrowser()
			for i := range cases {
				c := cases[(i+client*len(cases)/abusers)%len(cases)]
				if c.Source != "" {
					c.Source += fmt.Sprint("// ", client) // no cache can help
					if _, err := p.fetch(browser, "/api/check", checkRequest(c.Source[:min(len(c.Source), limits.RequestBytes/2)]), io.Discard); err != nil {
						return err
					}
				}
				link := c.Link()
				if status, err := p.fetch(browser, "/?"+link, nil, io.Discard); err != nil || status == http.StatusInternalServerError {
					return errors.Join(err, fmt.Errorf("%s got status %d", c.Name, status))
				}
				answered := false
				if err := l.ask(framesRequest(link+"&at=0", limits.FramesInRequest), func([]byte) { answered = true }); !answered {
					return err
				}
			}
			return nil
		})
	}
	return sending.Wait()
}
