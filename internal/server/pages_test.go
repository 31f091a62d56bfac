package server_test

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/scenario"
	"queuelab/internal/server"
	"queuelab/internal/site"
)

func TestADamagedLinkSaysWhatIsWrongAndKeepsTheRest(t *testing.T) {
	v := newVisitor(t, server.Config{})
	code := scenario.EncodeCode(listingWithout(t, "header", headerTest))
	for _, c := range []struct{ query, says string }{
		{"ops=enqueue+1,enqueue+2,deque", "deque"},
		{"ops=enqueue+1,enqueue+2&lanes=header,bla", `"bla"`},
		{"ops=enqueue+1,enqueue+2&lan", "cut"},
		{"ops=enqueue+1,enqueue+2&at=7.1", "operation 7"},
		{"ops=enqueue+1,enqueue+2&at=two", "two"},
		{"ops=enqueue+1,enqueue+2&theme=pink", "pink"},
		{"ops=enqueue+1,enqueue+2&code2=" + code[:len(code)/2], "cut"},
	} {
		for _, route := range []string{"/?", "/embed?"} {
			t.Run(route+c.query[:min(len(c.query), 48)], func(t *testing.T) {
				page := v.in(t).get(route+c.query, http.StatusBadRequest)
				wantWords(t, strings.Join(page.texts("class", "problem"), " "), c.says)
				if got := page.texts("class", "contents"); got[0] != "Q = (1, 2)" {
					t.Errorf("the lanes hold %q", got)
				}
			})
		}
	}
}

func TestARefusedFormKeepsWhatWasTyped(t *testing.T) {
	v := newVisitor(t, server.Config{})
	long := strings.Repeat("x", 65)
	page := v.submit("/", url.Values{"link": {"ops="}, "do": {"op:enqueue"}, "value": {long}}, http.StatusRequestEntityTooLarge)
	wantWords(t, page.byID("problem").text(), "64")
	if got := page.byID("value").attribute("value"); got != long {
		t.Errorf("the value box holds %q", got)
	}
	for _, c := range []struct {
		do, field, typed string
		status           int
	}{
		{"script", "script", "\nenqueue 1..9999 </textarea>", http.StatusRequestEntityTooLarge},
		{"code:2", "source2", "\n  ", http.StatusBadRequest},
		{"code:1", "source1", strings.Repeat("// a comment\n", 6000), http.StatusRequestEntityTooLarge},
	} {
		page := v.submit("/", url.Values{"link": {"ops=enqueue+1"}, "do": {c.do}, c.field: {c.typed}}, c.status)
		if got := page.byID(c.field).text(); got != c.typed || page.byID(c.field+"-problem").text() == "" {
			t.Errorf("after %s the box holds %.60q, with the note %q", c.do, got, page.byID(c.field+"-problem").text())
		}
	}
}

func TestAPageSaysWhatItsScenarioIs(t *testing.T) {
	page := newVisitor(t, server.Config{}).get("/?ops=enqueue+7,dequeue&lanes=lazy", http.StatusOK)
	wantWords(t, page.texts("tag", "title")[0], "enqueue 7, dequeue", "Lazy ring")
	wantWords(t, page.all("name", "description")[0].attribute("content"), "enqueue 7, dequeue", "Lazy ring")
}

func TestEveryPageHasAStrictPolicy(t *testing.T) {
	v := newVisitor(t, server.Config{FrameAncestors: []string{"https://lms.example.edu"}})
	for _, route := range []string{"/", "/embed", "/share", "/handout", "/check", "/frame.svg", "/export.html", "/lessons", "/compare"} {
		answer := v.get(route+"?ops=enqueue+1", http.StatusOK)
		policy := answer.header.Get("Content-Security-Policy")
		wantWords(t, policy, "default-src 'none'", "frame-ancestors 'self' https://lms.example.edu")
		if strings.Contains(policy, "unsafe") || strings.Contains(policy, "*") || answer.header.Get("Set-Cookie") != "" {
			t.Errorf("%s has the headers %v", route, answer.header)
		}
	}
}

func TestAForgedHostReachesNoHeaderOrLink(t *testing.T) {
	request := httptest.NewRequest(http.MethodGet, "/share?ops=dequeue", nil)
	request.Host = "evil.example; script-src *"
	answer := newVisitor(t, server.Config{}).send(request, http.StatusOK)
	if strings.Contains(answer.header.Get("Content-Security-Policy")+answer.body, "evil") {
		t.Error("the forged host is in the answer")
	}
}

func TestOEmbed(t *testing.T) {
	v := newVisitor(t, server.Config{Site: site.Site{Origin: "https://example.edu", Prefix: "/cs2"}})
	const title = `"><script>alert(1)</script>`
	link := "?ops=enqueue+1&lanes=blank&at=1.2&title=" + url.QueryEscape(title)
	discovery := v.get("/cs2/"+link, http.StatusOK).all("type", "application/json+oembed")[0].attribute("href")
	var got struct {
		Version, Type, Title, HTML string
		Width, Height              int
	}
	v.get(discovery+"&maxwidth=400&maxheight=300", http.StatusOK).decode(&got)
	if got.Version != "1.0" || got.Type != "rich" || got.Title != title || got.Width != 400 || got.Height != 300 {
		t.Errorf("got %+v", got)
	}
	snippet := reply{t: t, body: got.HTML}
	frame := snippet.all("tag", "iframe")[0]
	attributes := []string{frame.attribute("src"), frame.attribute("title"), frame.attribute("width"), frame.attribute("height")}
	if !slices.Equal(attributes, []string{"https://example.edu/cs2/embed" + link + "&theme=light", title, "400", "300"}) || len(snippet.all("tag", "script")) > 0 {
		t.Errorf("the snippet is %s", got.HTML)
	}

	for _, foreign := range []string{"https://example.org/cs2/", "https://example.edu/cs3/", "https://ample.edu/cs2/", "/cs2/", "::"} {
		v.get("/cs2/oembed?url="+url.QueryEscape(foreign), http.StatusNotFound)
	}
	v.get(strings.Replace(discovery, "format=json", "format=xml", 1), http.StatusNotImplemented)
	v.get("/cs2/oembed", http.StatusBadRequest)
}

func TestAFigureIsCacheable(t *testing.T) {
	v := newVisitor(t, server.Config{})
	first := v.get("/frame.svg?ops=enqueue+1&at=1.2", http.StatusOK)
	wantWords(t, first.header.Get("Cache-Control"), "public", "max-age=")
	for address, status := range map[string]int{"/frame.svg?ops=enqueue+1&at=1.2": http.StatusNotModified, "/frame.svg?ops=enqueue+1&at=1.3": http.StatusOK} {
		request := httptest.NewRequest(http.MethodGet, address, nil)
		request.Header.Set("If-None-Match", first.header.Get("ETag"))
		v.send(request, status)
	}
}
