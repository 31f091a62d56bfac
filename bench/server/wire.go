package main

import "fmt"

// wire measures the bytes of a step, in both directions, for a learner who steps through some scenarios from start to end.
func (b *bench) wire() error {
	const mostBytes = 1000
	server, err := b.startQueuelab()
	if err != nil {
		return err
	}
	defer server.stop()
	for _, scenario := range []struct{ name, link string }{
		{"the opening example", "ops=enqueue+0,enqueue+1,dequeue,dequeue"},
		{"40 operations, up to 20 elements", "ops=enqueue+1..20,dequeue+x20"},
	} {
		whole, err := server.bytesAStep(scenario.link, framesRequest)
		if err != nil {
			return err
		}
		changed, err := server.bytesAStep(scenario.link, func(link string, count int) []byte { return pageRequest(link, count, "") })
		if err != nil {
			return err
		}
		b.add(row{
			what: "Bytes a step: " + scenario.name, ours: fmt.Sprintf("%d B", changed), baseline: fmt.Sprintf("whole frames %d B", whole),
			ratio: fmt.Sprintf("%.1f× less", float64(whole)/float64(changed)), target: fmt.Sprintf("< %d B", mostBytes), holds: changed < mostBytes,
		})
	}
	return nil
}

// bytesAStep fetches frames in the batches of web/static/js/frames.js.
func (p *process) bytesAStep(link string, request func(link string, count int) []byte) (int, error) {
	const firstBatch, batch = 12, 24
	const messageHeader, requestHeader = 4, 8 // the websocket's own
	show, err := runLink(link)
	if err != nil {
		return 0, err
	}
	bytes, frames := 0, show.Timeline.Last()+1
	for first, count := 0, firstBatch; first < frames; first, count = first+count, batch {
		asked := request(show.QueryAt(first), count)
		answer, err := p.record(asked)
		if err != nil {
			return 0, err
		}
		bytes += requestHeader + len(asked) + messageHeader*len(answer) + totalBytes(answer)
	}
	return bytes / frames, nil
}
