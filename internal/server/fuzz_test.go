package server_test

import (
	"encoding/json"
	"strconv"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"queuelab/internal/limits"
	"queuelab/internal/limits/limitstest"
)

type failer interface{ Fatalf(string, ...any) }

// wantWellFormed holds for the answer to any message at all.
func wantWellFormed(t failer, frames []socketMessage, last socketMessage) {
	const scenes = 1
	if len(frames) > limits.FramesInRequest+scenes || last.Error != nil && (len(frames) > 0 || last.Error.Says == "") {
		t.Fatalf("%d messages, then %s", len(frames), last.text)
	}
	if last.Error != nil && last.Error.Says == "Something went wrong on our side. It is not your mistake." {
		t.Fatalf("the message met a bug")
	}
	for _, m := range append(frames, last) {
		// A browser closes a socket that sends it broken UTF-8.
		if !utf8.Valid(m.text) || string(m.ID) != string(last.ID) || len(m.ID) == 0 {
			t.Fatalf("a message is %.300q, and the last one's id is %s", m.text, last.ID)
		}
	}
}

func FuzzSocketMessage(f *testing.F) {
	own := limitstest.Queue("", "")
	for _, seed := range []string{
		framesOf(7, "ops=enqueue+0,dequeue&lanes=header,blank&at=2.1", 3),
		framesOf(1, "ops=push_front+%22a%5Cb%22,dequeue!,dequeue!,destroy&lanes=lazy,plain,circular&at=0&predict=1&range=1-3", 40),
		framesOf(1, limitstest.Case{Script: "enqueue 1, dequeue", Source: own}.Link()+"&roles1=enqueue:enqueue", 9),
		`{"id":"x","link":"ops=enqueue+1&title=t&show=code&theme=dark","scene":true,"width":300,"edit":{"do":"op:enqueue","value":"\ud83d"}}`,
		`{"id":[{}],"link":"","lenient":true,"scene":true,"edit":{"do":"script","script":"to be - or -"}}`,
		`{"id":1e9,"link":"ops=enqueue+1,dequeue&at=0","count":9,"edit":{"do":"code:1","source1":` + jsonText(own) + `}}`,
		`{"link":"lanes=blank","count":9223372036854775807,"width":-1,"edit":{"do":"switch-lane:1","queue1":"lazy"}}`,
		"{\"id\":\"\xff\"}", "null", "",
	} {
		f.Add(seed)
	}
	r := newRig(f, rigOptions{pipes: true})
	f.Fuzz(func(t *testing.T, text string) {
		c := r.in(t).socket()
		frames, last := c.ask(text)
		wantWellFormed(t, frames, last)
		c.wantUsable()
	})
}

func anyRequest(t *rapid.T, id int) string {
	pick := func(label string, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, label) }
	link := pick("ops", "", "ops=", "ops=enqueue+1..3,dequeue", "ops=dequeue!,front", "ops=push_front+%FF,destroy,empty", "ops=enqeue") +
		pick("lanes", "", "&lanes=lazy", "&lanes=own", "&lanes=plain,circular,moving-header&code2=AAAA") +
		pick("at", "", "&at=0", "&at=1.2", "&at=2", "&at=9.9") + pick("view", "", "&predict=1", "&range=2-3", "&range=9", "&show=none")
	request := map[string]any{
		"id": id, "link": link, "count": rapid.Int().Draw(t, "count"), "width": rapid.Int().Draw(t, "width"),
		"scene": rapid.Bool().Draw(t, "scene"), "lenient": rapid.Bool().Draw(t, "lenient"),
	}
	if rapid.Bool().Draw(t, "edits") {
		text := rapid.String().Draw(t, "text")
		request["edit"] = map[string]string{
			"do": pick("verb", "go", "op", "undo", "clear", "script", "fix", "theme", "predict", "add-lane", "switch-lane", "remove-lane", "code", "reset") +
				pick("argument", "", ":1", ":2", ":0", ":1.1", ":enqueue", ":dequeue!", ":dark"),
			"value": text, "script": text, "queue1": pick("queue", text, "own", "lazy"), "source1": pick("source", text, limitstest.Queue("", "")),
		}
	}
	return jsonText(request)
}

func TestRequestsSentTogetherAreAnsweredInOrderAndAsIfAlone(t *testing.T) {
	together, alone := newRig(t, rigOptions{}).socket(), newRig(t, rigOptions{}).socket()
	rapid.Check(t, func(t *rapid.T) {
		requests := make([]string, rapid.IntRange(1, 6).Draw(t, "requests"))
		for id := range requests {
			requests[id] = anyRequest(t, id)
		}
		for _, request := range requests {
			together.send(request)
		}
		answers := make([][]socketMessage, len(requests))
		for id := range requests {
			frames, last := together.answer()
			answers[id] = append(frames, last)
		}
		for id := len(requests) - 1; id >= 0; id-- {
			frames, last := alone.ask(requests[id])
			wantWellFormed(t, frames, last)
			if got, want := textsOf(answers[id]), textsOf(append(frames, last)); got != want || string(last.ID) != strconv.Itoa(id) {
				t.Fatalf("request %d gets %.400s\nand from another server %.400s", id, got, want)
			}
		}
	})
}

func textsOf(messages []socketMessage) string {
	texts := make([]json.RawMessage, len(messages))
	for i, m := range messages {
		texts[i] = m.text
	}
	return jsonText(texts)
}
