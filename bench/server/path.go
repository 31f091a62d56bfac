package main

import (
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"
)

const pathFrames = 16

// wholePath measures scenarios that the server has never seen: parse, run, draw, stream.
func (b *bench) wholePath() error {
	const lanes = 2
	link := func(n int) string { return classScenario(n) + "&at=2.1" }
	whole, err := b.costOf(func(n int) []byte { return framesRequest(link(n), pathFrames) }, pathFrames+1)
	if err != nil {
		return err
	}
	changed, err := b.costOf(func(n int) []byte { return pageRequest(link(n), pathFrames, "") }, pathFrames+1)
	if err != nil {
		return err
	}
	const hallSize = 100
	shared, err := b.costOf(func(n int) []byte { return pageRequest(link(n/hallSize), pathFrames, "") }, pathFrames+1)
	if err != nil {
		return err
	}
	show, err := runLink(classScenario(0))
	if err != nil {
		return err
	}
	const pressFrames = 8
	press := `,"edit":{"do":"insert:enqueue","value":"9"},"scene":true,"lanes":"` + show.LanesKey() + `"`
	pressed, err := b.costOf(func(n int) []byte { return pageRequest(classScenario(n)+"&at=2", pressFrames, press) }, pressFrames+2)
	if err != nil {
		return err
	}
	dot, err := graphvizPicture()
	if err != nil {
		return err
	}
	b.add(timesLess("A new scenario, server CPU a picture", whole.ours/(pathFrames*lanes), "Graphviz", dot, 4),
		within(fmt.Sprintf("A new scenario as the page asks for it (%d frames, %d kB), server CPU", pathFrames, changed.bytes/1000), changed.ours, "bare", changed.bare, 1.5),
		within("The same, beside a bare server that also sends an answer in one write", changed.ours, "bare", changed.bareInOneWrite, 0),
		within(fmt.Sprintf("The same where %d learners share each scenario", hallSize), shared.ours, "bare", shared.bare, 1.5),
		within(fmt.Sprintf("A new scenario in whole frames (%d kB), server CPU", whole.bytes/1000), whole.ours, "bare", whole.bare, 2.5),
		within(fmt.Sprintf("A press of Enqueue in a new scenario (a scene and %d frames, %d kB), server CPU", pressFrames, pressed.bytes/1000), pressed.ours, "bare", pressed.bare, 0))
	return nil
}

// pathCost is the CPU time of one request: ours, and that of two bare servers which repeat our answer.
type pathCost struct {
	ours, bare, bareInOneWrite time.Duration
	bytes                      int
}

func (b *bench) costOf(request func(n int) []byte, messages int) (cost pathCost, err error) {
	const sockets, requestsEach = 40, 100
	ours, err := b.startQueuelab()
	if err != nil {
		return cost, err
	}
	defer ours.stop()
	answer, err := ours.record(request(0))
	if err != nil {
		return cost, err
	}
	if len(answer) != messages {
		return cost, fmt.Errorf("the answer has %d messages, and not %d", len(answer), messages)
	}
	servers := []*process{ours}
	for _, oneWrite := range []bool{false, true} {
		bare, err := startBare(bareScript{answer, oneWrite})
		if err != nil {
			return cost, err
		}
		defer bare.stop()
		servers = append(servers, bare)
	}
	var took [3][]time.Duration // by server
	for round := range rounds {
		for i, server := range servers {
			first := 1 + round*sockets*requestsEach
			cpu, err := server.cpuForRequests(sockets, requestsEach, func(n int) []byte { return request(first + n) }, totalBytes(answer))
			if err != nil {
				return cost, err
			}
			took[i] = append(took[i], cpu)
		}
	}
	return pathCost{median(took[0]), median(took[1]), median(took[2]), totalBytes(answer)}, nil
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
