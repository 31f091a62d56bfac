package scenario

import (
	"encoding/base64"
	"fmt"
	"maps"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
)

const example = "ops=enqueue+0,enqueue+1,dequeue&lanes=header,blank&at=3.2"

var intactLinks = map[string][]string{
	example: {
		example, "?" + example, "https://example.edu/cs2/#" + example, "/?" + example + "#top", "https://example.edu/cs2/embed?" + example,
		"<https://example.edu/?" + example + ">", example + ".", example + ").", example + "%3E", " " + example + "\n",
		"utm_source=50%&" + example + "&fbclid=x&at=1", "at=3.2&ops=enq 0;enq 1;deq",
		"lanes=Header%2C+BLANK&at=3.2&ops=enqueue(0);enqueue(1);dequeue()).",
		"ops=enqueue%200%0D%0Aenqueue%201%0D%0Adequeue&at=3.2",
		strings.ReplaceAll(example, "&", "&amp;"), strings.ReplaceAll(example, "&", "&amp;amp;"),
		"/?" + strings.ReplaceAll(example, "&", "&#38;"),
		strings.ReplaceAll(example, "=", "=3D"), "ops=3Denqueue+0,enq=\r\nueue+1,dequeue&at=3D3.2",
		url.QueryEscape(example), url.QueryEscape(example) + "=&utm_source=x",
		"ops=enqueue%2B0%252Cenqueue%25201%2Cdequeue&lanes=header%252Cblank&at=3.2",
		"ops=enqueue+0,enq\r\n> ueue+1,dequeue&la\nnes=hea\nder,blank&at=3.2",
	},
	"ops=&lanes=header,blank":                            {"", "ops=", "https://example.edu/", "/embed", "theme=dark"},
	"ops=dequeue%21&lanes=header,blank":                  {"ops=dequeue!", "ops=dequeue!)", "ops=dequeue!>"},
	"ops=enqueue+why%3F,enqueue+a%2Fb&lanes=ring&at=0":   {"ops=enq+why?+a/b&lanes=ring&at=0"},
	"ops=enqueue+1%2B1,enqueue+%2522&lanes=header,blank": {"ops=enqueue+1%2B1+%2522"},
	"ops=&lanes=ring,lazy&roles2=enq:put,deq:get":        {"lanes=ring,lazy.&roles2=enq:put,deq:get&roles3=x"},
}

func TestLinksThatHaveOneReading(t *testing.T) {
	for want, raws := range intactLinks {
		for _, raw := range raws {
			link, err := ParseLink(raw)
			if got := link.Encode(); err != nil || got != want {
				t.Errorf("%q: got %q, %v; want %q", raw, got, err, want)
			}
		}
	}
}

func TestFieldsOfALink(t *testing.T) {
	got, err := ParseLink("ops=PUSH+5&at=1.2&theme=dark")
	want := Link{
		Script: "PUSH 5", Ops: []trace.Op{{Kind: trace.Enqueue, Value: "5"}}, Notes: got.Notes,
		Lanes: []Lane{{ID: "header"}, {ID: "blank"}}, At: trace.At{Op: 1, Step: 2}, HasAt: true,
		Params: Query{"ops": "PUSH 5", "at": "1.2", "theme": "dark"},
	}
	if err != nil || len(got.Notes) != 1 || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
	for raw, bare := range map[string]bool{"": true, "theme=dark": true, "ops=": false, "at=0": false} {
		if link, _ := ParseLink(raw); link.Bare != bare {
			t.Errorf("%q: Bare is %t", raw, link.Bare)
		}
	}
}

var brokenLinks = []struct{ raw, says, keeps string }{
	{"ops=enqueue+0,enqu", "cut short", "+0"},
	{"ops=enqueue+0,enqueue+", "cut short", "+0"},
	{"ops=enqueue+0,enqueue+1..", "cut short", "+0"},
	{"ops=enqueue+0,enqueue+%22two+wo", "cut short", "+0"},
	{"ops=enqueue+0%2", "cut short", "+0"},
	{"ops=enqueue+0,enqueue+%E9%98", "cut short", "+0"},
	{"ops=enqueue+0&lan", "cut short", "+0"},
	{"ops=enqueue+0&lanes=", "cut short", "+0"},
	{"ops=enqueue+0&lanes=blank&code1=", "cut short", "+0"},
	{"ops=enqueue+0&lanes=own", "no code1", "+0"},
	{"ops=enqueue+0&code3=AwA", "no lane 3", "+0"},
	{"ops=enqueue+0&code1=not!code", "damaged", "+0"},
	{"ops=enqueue+0&at=1.x", "not a moment", "+0"},
	{"ops=enqueue+0&lanes=a,b,c,d,e,f,g", "at most 6", "+0"},
	{"ops=enqueue+0,enqeue+1&lanes=ring", "did you mean enqueue?", "+0"},
	{"ops=enqueue+50%,dequeue&at=1", "%25", "+50%|-"},
	{"ops=enqueue+caf%E9s", "not UTF-8", "+caf\ufffds"},
}

func TestBrokenLinksKeepWhatCanBeRead(t *testing.T) {
	for _, want := range brokenLinks {
		link, err := ParseLink(want.raw)
		if err == nil || !strings.Contains(err.Error(), want.says) || brief(link.Ops) != want.keeps ||
			link.Script == "" || len(link.Lanes) == 0 {
			t.Errorf("got %q, %v; want %+v", brief(link.Ops), err, want)
		}
	}
}

func TestAFullStopOnTheLastValueIsKeptAndNoted(t *testing.T) {
	if link, err := ParseLink("ops=enqueue+5."); err != nil || brief(link.Ops) != "+5." || len(link.Notes) != 1 {
		t.Errorf("got %+v, %v", link, err)
	}
}

func TestParseQuery(t *testing.T) {
	got, err := ParseQuery("?a=1;2&amp;b=x+%26&&c&a=3&d=5%&e=%e9%98%9f")
	if want := (Query{"a": "1;2", "b": "x &", "c": "", "d": "5", "e": "队"}); err == nil || !maps.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestParseAt(t *testing.T) {
	for text, want := range map[string]trace.At{"0": {}, "3": {Op: 3}, "3.10": {Op: 3, Step: 10}} {
		if got, err := ParseAt(text); err != nil || got != want {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "-1", "+1", "0.1", "2.0", "2.", ".2", "1.2.3", "x", "99999999999"} {
		if _, err := ParseAt(text); problem.As(err) == nil {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func longSource() string {
	var source strings.Builder
	for i := range 200 {
		fmt.Fprintf(&source, "int f%d() { return %d; } // 队列\n", i, i*i*7919)
	}
	return source.String()
}

func TestCodeAsOtherProgramsPassItOn(t *testing.T) {
	source := longSource()
	code := EncodeCode(source)
	packed, _ := base64.RawURLEncoding.DecodeString(code)
	standard := base64.StdEncoding.EncodeToString(packed)
	for name, text := range map[string]string{
		"standard":         standard,
		"standard escaped": url.QueryEscape(standard),
		"padded":           base64.URLEncoding.EncodeToString(packed) + "=",
		"wrapped":          code[:70] + "\r\n> " + code[70:140] + "%20" + code[140:] + ").",
		"UTF-8 mark, CRLF": EncodeCode("\ufeff" + strings.ReplaceAll(source, "\n", "\r\n")),
	} {
		if link, err := ParseLink("lanes=own&code1=" + text); err != nil || link.Lanes[0].Code != source {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestCodeCutAnywhereIsReportedAndItsStartKept(t *testing.T) {
	source := longSource()
	code := EncodeCode(source)
	for length := 1; length < len(code); length += 7 {
		link, err := ParseLink("ops=deq&code2=" + code[:length])
		kept := link.Lanes[1].Code
		if got := problem.As(err); got == nil || got.Lane != 2 || !strings.Contains(got.Says.String(), "cut short") ||
			!strings.HasPrefix(source, kept) || (length > 200 && kept == "") {
			t.Fatalf("cut at %d: %v; kept %d bytes", length, err, len(kept))
		}
	}
}

func TestInflationIsBounded(t *testing.T) {
	if _, err := DecodeCode(EncodeCode(strings.Repeat(" ", limits.SourceBytes))); err != nil {
		t.Error(err)
	}
	for _, source := range []string{strings.Repeat(" ", limits.SourceBytes+1), strings.Repeat("\xe9 ", limits.SourceBytes/2)} {
		if _, err := DecodeCode(EncodeCode(source)); err == nil || problem.As(err).Kind != problem.TooLarge {
			t.Errorf("got %v", err)
		}
	}
	packed, _ := base64.RawURLEncoding.DecodeString(EncodeCode(strings.Repeat(" ", 100*limits.SourceBytes)))
	if raw, _ := inflate(packed); len(raw) > limits.SourceBytes+1 {
		t.Errorf("inflated %d bytes", len(raw))
	}
}

func TestALinkReadsBackExactly(t *testing.T) {
	anyLane := rapid.Custom(func(t *rapid.T) Lane {
		return Lane{
			ID:    rapid.SampledFrom([]string{"header", "blank", "ring"}).Draw(t, "id"),
			Code:  rapid.StringMatching(`([ -~\n\té队]{1,80})?`).Draw(t, "code"),
			Roles: anyValue.Draw(t, "roles"),
		}
	})
	rapid.Check(t, func(t *rapid.T) {
		want := Link{Ops: anyOps.Draw(t, "ops"), Lanes: rapid.SliceOfN(anyLane, 1, limits.Lanes).Draw(t, "lanes")}
		if want.HasAt = rapid.Bool().Draw(t, "has at"); want.HasAt {
			want.At = trace.At{Op: rapid.IntRange(1, 99).Draw(t, "op"), Step: rapid.IntRange(0, 99).Draw(t, "step")}
		}
		query := want.Encode()
		if strings.ContainsAny(query, "()[]<>\"'`!*~#; \n") || strings.ContainsAny(query[len(query)-1:], ".,:") {
			t.Fatalf("%q is not safe in Markdown or mail", query)
		}
		if _, err := url.ParseQuery(query); err != nil {
			t.Fatal(err)
		}
		if got, err := ParseLink("https://example.edu/?" + query); err != nil || !sameScenario(got, want) {
			t.Fatalf("%q reads back as %+v, %v", query, got, err)
		}
	})
}

func sameScenario(a, b Link) bool {
	return slices.Equal(a.Ops, b.Ops) && slices.Equal(a.Lanes, b.Lanes) && a.At == b.At && a.HasAt == b.HasAt
}

func FuzzLink(f *testing.F) {
	for _, raws := range intactLinks {
		for _, raw := range raws {
			f.Add(raw)
		}
	}
	for _, broken := range brokenLinks {
		f.Add(broken.raw)
	}
	f.Add("lanes=own&code1=" + EncodeCode("struct Node { Node *next; };\n"))
	f.Fuzz(func(t *testing.T, raw string) {
		link, err := ParseLink(raw)
		if len(link.Lanes) == 0 || len(link.Lanes) > limits.Lanes || (err != nil && problem.As(err) == nil) {
			t.Fatalf("%d lanes, %v", len(link.Lanes), err)
		}
		isOddID := func(lane Lane) bool { return !isIdentifier(lane.ID) }
		if err != nil || slices.ContainsFunc(link.Lanes, isOddID) || len(FormatScript(link.Ops, ",")) > limits.ScriptBytes {
			return
		}
		if again, err := ParseLink(link.Encode()); err != nil || !sameScenario(again, link) {
			t.Fatalf("%q reads back as %+v, %v", link.Encode(), again, err)
		}
	})
}
