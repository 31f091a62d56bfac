package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"log"
	"regexp"
	"runtime"
	"slices"
	"sync"
	"time"
)

// outcomes gathers how long requests took, and how many failed.
type outcomes struct {
	mu     sync.Mutex
	took   []time.Duration
	failed int
}

func (o *outcomes) measure(request func() error) {
	began := time.Now()
	err := request()
	took := time.Since(began)
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.took = append(o.took, took); err != nil {
		if o.failed++; o.failed == 1 {
			log.Print("        first failure: ", err)
		}
	}
}

// study has each learner ask for the next frame once a second, at moments spread evenly over the second.
// Ten learners share a scenario.
func study(learners []*learner, seconds int) *outcomes {
	runtime.GC()
	results, start := &outcomes{}, time.Now().Add(100*time.Millisecond)
	var studying sync.WaitGroup
	for i, l := range learners {
		studying.Go(func() {
			phase := time.Second * time.Duration(i) / time.Duration(len(learners))
			for second := range seconds {
				request := studyRequest(i%(len(learners)/10), i+second)
				time.Sleep(time.Until(start.Add(phase + time.Duration(second)*time.Second)))
				results.measure(func() error { return l.ask(request, nil) })
			}
		})
	}
	studying.Wait()
	return results
}

func studyRequest(scenario, step int) []byte {
	return framesRequest(fmt.Sprintf("%s&at=%d.%d", classScenario(scenario), 1+step/3%8, 1+step%3), 1)
}

func (b *bench) hall() error {
	const connected, seconds = 5000, 5
	ours, err := b.startQueuelab()
	if err != nil {
		return err
	}
	defer ours.stop()
	answer, err := ours.record(studyRequest(0, 7)) // one of the larger frames
	if err != nil {
		return err
	}
	bare, err := startBare(bareScript{Messages: answer})
	if err != nil {
		return err
	}
	defer bare.stop()
	servers := [2]*process{ours, bare}
	var halls [2][]*learner
	var before, after [2]float64
	for i, server := range servers {
		if before[i], _, err = server.resident(); err != nil {
			return err
		}
		halls[i], err = server.connectMany(connected)
		defer disconnect(halls[i]...)
		if err != nil {
			return err
		}
	}
	var p50s, p99s [2][]time.Duration
	failed, asked := 0, 0
	for range rounds {
		for i, hall := range halls {
			results := study(hall, seconds)
			p50s[i], p99s[i] = append(p50s[i], median(results.took)), append(p99s[i], quantile(results.took, 0.99))
			if i == 0 {
				failed, asked = failed+results.failed, asked+len(results.took)
			} else if results.failed > 0 {
				return fmt.Errorf("the bare server failed %d times", results.failed)
			}
		}
	}
	log.Printf("        p99 by round: %v, bare %v", p99s[0], p99s[1])
	for i, server := range servers {
		if after[i], _, err = server.resident(); err != nil {
			return err
		}
	}
	kB := func(i int) float64 { return (after[i] - before[i]) / connected / 1000 }
	b.add(noErrors("5,000 learners at a frame a second: errors", failed, asked),
		within("5,000 learners: median", median(p50s[0]), "bare", median(p50s[1]), 0),
		within("5,000 learners: p99", median(p99s[0]), "bare", median(p99s[1]), 3),
		within("5,000 learners: p99 of the worst round", slices.Max(p99s[0]), "bare", slices.Max(p99s[1]), 0),
		row{"Resident memory for an idle connection, after that load", fmt.Sprintf("%.0f kB", kB(0)), fmt.Sprintf("bare %.0f kB", kB(1)),
			fmt.Sprintf("%.1f×", kB(0)/kB(1)), "≤ 64 kB", kB(0) <= 64})
	return nil
}

// rush is a class that scans a QR code in the same second, on a server that has just started.
func (b *bench) rush() error {
	const students = 500
	ours, err := b.startQueuelab()
	if err != nil {
		return err
	}
	defer ours.stop()
	assets := regexp.MustCompile(`/static/[^"]+`)
	results, start := &outcomes{}, time.Now()
	var arriving sync.WaitGroup
	seated := make(chan struct{})
	defer close(seated)
	arrive := func() error {
		browser := newBrowser()
		var page bytes.Buffer
		err := ours.mustFetch(browser, "/?"+classScenario(0), &page)
		for _, asset := range assets.FindAllString(page.String(), -1) {
			err = cmp.Or(err, ours.mustFetch(browser, asset, io.Discard))
		}
		if err != nil {
			return err
		}
		l, err := ours.connect()
		if err != nil {
			return err
		}
		go func() {
			<-seated
			browser.CloseIdleConnections()
			disconnect(l)
		}()
		return l.ask(framesRequest(classScenario(0)+"&at=0", 5), nil)
	}
	for i := range students {
		time.Sleep(time.Until(start.Add(time.Second * time.Duration(i) / students)))
		arriving.Go(func() { results.measure(arrive) })
	}
	arriving.Wait()
	b.add(noErrors("500 page loads and sockets in one second: refused", results.failed, len(results.took)),
		row{what: "The slowest of them, from the page to its first frames", ours: brief(quantile(results.took, 1))})
	return nil
}
