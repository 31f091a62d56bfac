package main

import (
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"
)

// wholePath measures scenarios that the server has never seen: parse, run, draw, stream.
func (b *bench) wholePath() error {
	const frames, lanes, sockets, requestsEach = 16, 2, 40, 100
	request := func(n int) []byte { return framesRequest(classScenario(n)+"&at=2.1", frames) }
	ours, err := b.startQueuelab()
	if err != nil {
		return err
	}
	defer ours.stop()
	answer, err := ours.record(request(0))
	if err != nil {
		return err
	}
	if len(answer) != frames+1 {
		return fmt.Errorf("the answer has %d messages", len(answer))
	}
	servers := []*process{ours}
	for _, oneWrite := range []bool{false, true} {
		bare, err := startBare(bareScript{answer, oneWrite})
		if err != nil {
			return err
		}
		defer bare.stop()
		servers = append(servers, bare)
	}
	var took [4][]time.Duration // by server, then dot's
	for round := range rounds {
		for i, server := range servers {
			first := 1 + round*sockets*requestsEach
			cpu, err := server.cpuForRequests(sockets, requestsEach, func(n int) []byte { return request(first + n) }, totalBytes(answer))
			if err != nil {
				return err
			}
			took[i] = append(took[i], cpu)
		}
		dot, err := graphvizPicture()
		if err != nil {
			return err
		}
		took[3] = append(took[3], dot)
	}
	what := fmt.Sprintf("A new scenario (%d frames, %d kB), server CPU", frames, totalBytes(answer)/1000)
	b.add(timesLess("A new scenario, server CPU a picture", median(took[0])/(frames*lanes), "Graphviz", median(took[3]), 4),
		within(what, median(took[0]), "bare", median(took[1]), 2.5),
		within("The same, beside a bare server that also sends an answer in one write", median(took[0]), "bare", median(took[2]), 0))
	return nil
}

func totalBytes(messages [][]byte) (bytes int) {
	for _, message := range messages {
		bytes += len(message)
	}
	return bytes
}

// cpuForRequests returns the server's CPU time for one request, of many whose answers must all be of one length.
func (p *process) cpuForRequests(sockets, requestsEach int, request func(n int) []byte, answerBytes int) (time.Duration, error) {
	learners, err := p.connectMany(sockets)
	defer disconnect(learners...)
	if err != nil {
		return 0, err
	}
	took, err := cpuOf(p.proc, func() error {
		var asking errgroup.Group
		for i, l := range learners {
			asking.Go(func() error {
				for n := range requestsEach {
					received := 0
					if err := l.ask(request(i*requestsEach+n), func(message []byte) { received += len(message) }); err != nil {
						return err
					}
					if received != answerBytes {
						return fmt.Errorf("an answer has %d bytes, and the bare server's %d", received, answerBytes)
					}
				}
				return nil
			})
		}
		return asking.Wait()
	})
	return took / time.Duration(sockets*requestsEach), err
}
