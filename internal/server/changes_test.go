package server_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/playback"
	"queuelab/internal/scenario"
	"queuelab/internal/server"
	"queuelab/internal/trace"
)

type object = map[string]any

var gaps = regexp.MustCompile(`\$|\{\d\}`)

// changeReader is a client written from docs/api.md alone.
type changeReader struct {
	forms []any
	marks [][]string
	lanes []object
}

func (r *changeReader) whole(frame object) object {
	for i, sent := range frame["lanes"].([]any) {
		if i == len(r.lanes) {
			r.lanes, r.marks = append(r.lanes, object{"line": 0.0, "function": 0.0}), append(r.marks, nil)
		}
		lane := r.lanes[i]
		lane["tests"], lane["question"] = object{}, ""
		maps.Copy(lane, sent.(object))
		r.marks[i] = r.picture(lane["marks"].([]any), r.marks[i])
		whole := maps.Clone(lane)
		whole["svg"] = strings.Join(r.marks[i], "")
		maps.DeleteFunc(whole, func(name string, value any) bool { return name == "marks" || value == "" })
		frame["lanes"].([]any)[i] = whole
	}
	return frame
}

func (r *changeReader) picture(changes []any, earlier []string) (marks []string) {
	for len(changes) > 0 {
		if first, copies := changes[0].(float64); copies {
			marks, changes = append(marks, earlier[int(first):int(first+changes[1].(float64))]...), changes[2:]
			continue
		}
		mark := changes[0].([]any)
		form, fills, text := r.forms[int(mark[0].(float64))].(string), mark[1:], ""
		if strings.Contains(form, "$") {
			text, fills = fills[0].(string), fills[1:]
		}
		marks, changes = append(marks, gaps.ReplaceAllStringFunc(form, func(gap string) string {
			if gap == "$" {
				return text
			}
			return fmt.Sprint(fills[gap[1]-'1'])
		})), changes[1:]
	}
	return marks
}

func (v visitor) messages(request object) (messages []object) {
	v.call("/api/frames", request, http.StatusOK).decode(&messages)
	return messages
}

func TestChangesMakeTheWholeFrames(t *testing.T) {
	v := newVisitor(t, server.Config{})
	words := rapid.SampledFrom([]string{"enqueue 1", `enqueue "$& {1} \\ <'>"`, "enqueue 1..9", "push_front Alexander", "dequeue", "dequeue", "dequeue!", "destroy"})
	faulty := scenario.EncodeCode(playback.FaultyExample(trace.Cpp).Link.Lanes[0].Code)
	lanes := rapid.SampledFrom([]string{"&lanes=plain,header,blank,circular,lazy", "&predict=1&code1=" + faulty})
	rapid.Check(t, func(r *rapid.T) {
		ops := rapid.SliceOfN(words, 1, 6).Draw(r, "ops")
		link := "ops=" + url.QueryEscape(strings.Join(ops, ",")) + lanes.Draw(r, "lanes")
		request := object{"link": link + fmt.Sprint("&at=", rapid.IntRange(0, len(ops)).Draw(r, "at")), "count": 12, "width": rapid.SampledFrom([]int{300, 700}).Draw(r, "width")}
		want := v.messages(request)
		request["changes"] = true
		for range 2 { // the second comes from the cache
			got := v.messages(request)
			reader := changeReader{forms: got[0]["forms"].(object)["list"].([]any)}
			if got = got[1:]; len(got) != len(want) {
				r.Fatalf("%d messages, want %d", len(got), len(want))
			}
			for i, frame := range want[:len(want)-1] {
				for _, lane := range frame["lanes"].([]any) {
					delete(lane.(object), "says")
				}
				if whole := reader.whole(got[i]); !reflect.DeepEqual(whole, frame) {
					r.Fatalf("changes make\n%v\nand the frame is\n%v", whole, frame)
				}
			}
		}
	})
}

func TestAClientIsNotSentWhatItHas(t *testing.T) {
	v := newVisitor(t, server.Config{})
	request := object{"link": "ops=enqueue+1,dequeue&at=1", "edit": object{"do": "insert:enqueue"}, "scene": true, "changes": true, "forms": "older", "count": 0}
	first := v.messages(request)
	scene := first[1]["scene"].(object)
	request["forms"], request["lanes"] = first[0]["forms"].(object)["version"], scene["lanes"]
	hasLanes := func(message object) bool {
		return strings.Contains(message["scene"].(object)["html"].(string), `class="lane"`)
	}
	if again := v.messages(request); len(again) != 2 || !hasLanes(first[1]) || hasLanes(again[0]) {
		t.Errorf("the second answer is %.400v", again)
	}
	request["edit"] = object{"do": "insert:front"} // which has a function that the page has not
	if !hasLanes(v.messages(request)[0]) {
		t.Error("a new function comes without its code")
	}
}

func TestAReleasedRequestGetsTheReleasedMembers(t *testing.T) {
	var messages []json.RawMessage
	newVisitor(t, server.Config{}).call("/api/frames", object{"id": 1, "link": "ops=enqueue+0,dequeue&at=2.3"}, http.StatusOK).decode(&messages)
	var frame struct{ Lanes []object }
	must(t, json.Unmarshal(messages[0], &frame))
	want := []string{"contents", "counters", "function", "html", "line", "says", "svg", "tests", "tone"}
	if got := slices.Sorted(maps.Keys(frame.Lanes[0])); len(messages) != 2 || !slices.Equal(got, want) {
		t.Errorf("%d messages, and a lane has %v", len(messages), got)
	}
}

func TestAnEditsFirstPicturesAreChangesFromThoseShown(t *testing.T) {
	v := newVisitor(t, server.Config{})
	const link = "ops=enqueue+1..3&at=3"
	shown := v.messages(object{"link": link, "changes": true})
	reader := changeReader{forms: shown[0]["forms"].(object)["list"].([]any)}
	bytes := 0
	for _, lane := range reader.whole(shown[1])["lanes"].([]any) {
		bytes += len(lane.(object)["svg"].(string))
	}
	request := object{"link": link, "edit": object{"do": "insert:dequeue"}}
	want := v.messages(request)[0]["lanes"].([]any)[1].(object)["svg"]
	request["changes"] = true
	for claimed, copies := range map[int]bool{bytes: true, bytes + 1: false} {
		request["shown"] = claimed
		marks := v.messages(request)[1]["lanes"].([]any)[1].(object)["marks"].([]any)
		isNumber := func(change any) bool { _, is := change.(float64); return is }
		if got := strings.Join(reader.picture(marks, reader.marks[1]), ""); got != want || slices.ContainsFunc(marks, isNumber) != copies {
			t.Errorf("with %d bytes shown, of %d: %v", claimed, bytes, marks)
		}
	}
}
