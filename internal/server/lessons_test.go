package server_test

import (
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/server"
	"queuelab/internal/site"
)

func TestEveryPartOpensOnItsScenario(t *testing.T) {
	v := newVisitor(t, server.Config{})
	index := v.get("/lessons", http.StatusOK)
	for _, each := range lesson.Builtin().Lessons {
		wantWords(t, index.body, `href="/lessons/`+each.Name+`"`)
		for i, part := range each.Parts {
			page := v.get("/lessons/"+each.Name+"?part="+strconv.Itoa(i+1), http.StatusOK)
			wantWords(t, page.byID("link").attribute("value"), part.Scenario+"&at=")
			wantWords(t, strings.Join(page.texts("aria-current", "step"), "|"), part.Title)
		}
	}
}

func TestLessonAddressesThatAreWrong(t *testing.T) {
	v := newVisitor(t, server.Config{})
	wantWords(t, v.get("/lessons/lazy-rign", http.StatusNotFound).byID("problem").text(), "Did you mean lazy-ring?")
	wantWords(t, v.get("/lessons/ring?part=9", http.StatusNotFound).byID("problem").text(), "parts 1 to 4")
	wantWords(t, v.get("/lessons/ring/embed?theme=pink", http.StatusBadRequest).byID("problem").text(), "light, dark and auto")
	mangled := v.get("/lessons/ring?part=2&ops=enqueue+2,enqeue+3&lanes=circular", http.StatusBadRequest)
	wantWords(t, mangled.body, "A stack too", "did you mean enqueue?")
}

func TestTasksWithoutScripts(t *testing.T) {
	v := newVisitor(t, server.Config{})
	const hold = "/lessons/closed-interval?part=1"
	link := v.get(hold, http.StatusOK).byID("link").attribute("value")
	for _, edit := range []string{"op:enqueue", "op:enqueue", "op:dequeue"} {
		wantWords(t, v.submit(hold, url.Values{"link": {link}, "do": {"check"}}, http.StatusOK).texts("data-done", "false")[0], "the goal is")
		address := v.submit(hold, url.Values{"link": {link}, "do": {edit}}, http.StatusSeeOther).header.Get("Location")
		link = v.get(address, http.StatusOK).byID("link").attribute("value")
	}
	wantWords(t, v.submit(hold, url.Values{"link": {link}, "do": {"check"}}, http.StatusOK).texts("data-done", "true")[0], "Q = (2, 3, 4)")

	const repair = "/lessons/header-node?part=4"
	given := v.get(repair, http.StatusOK)
	handIn := func(source string, status int) reply {
		return v.submit(repair, url.Values{"link": {given.byID("link").attribute("value")}, "do": {"check"}, "source1": {source}}, status)
	}
	source := given.byID("source1").text()
	wantWords(t, handIn(source, http.StatusOK).byID("link").attribute("value"), "ops=enqueue+1,dequeue,enqueue+2&")
	typo := handIn(strings.Replace(source, "R = NULL;", "R = Hed;", 1), http.StatusBadRequest)
	wantWords(t, typo.byID("source1").text(), "R = Hed;")
	wantWords(t, typo.byID("source1-problem").text(), "Line 31")
	wantWords(t, handIn(strings.Replace(source, "R = NULL;", "R = H;", 1), http.StatusOK).texts("data-done", "true")[0], "no fault")
}

func TestVerdictAsJSON(t *testing.T) {
	v := newVisitor(t, server.Config{})
	ring, _ := queue.Lookup("circular")
	for _, c := range []struct {
		form           url.Values
		done, evidence bool
	}{
		{url.Values{"part": {"3"}}, false, true},
		{url.Values{"part": {"3"}, "source1": {ring.Source}}, true, false},
		{url.Values{"part": {"2"}, "link": {"ops=enqueue+2,enqueue+3,push_front+1,enqueue+4&lanes=circular"}}, true, false},
	} {
		var verdict struct {
			Done       bool
			Says, Link string
		}
		v.submit("/api/lessons/ring", c.form, http.StatusOK).decode(&verdict)
		if verdict.Done != c.done || (verdict.Link != "") != c.evidence || verdict.Says == "" {
			t.Errorf("part %s: got %+v", c.form.Get("part"), verdict)
		}
	}
	wantWords(t, v.submit("/api/lessons/ring", url.Values{"part": {"1"}}, http.StatusBadRequest).body, `"error"`, "nothing to hand in")
	markup := url.Values{"part": {"2"}, "link": {`ops=enqueue+2,enqueue+3,enqueue+"<img>"&lanes=circular`}}
	var verdict struct{ HTML string }
	v.submit("/api/lessons/ring", markup, http.StatusOK).decode(&verdict)
	wantWords(t, verdict.HTML, "&lt;img&gt;")
}

func TestALessonInChineseStaysInChinese(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for address, words := range map[string][]string{
		"/lessons?locale=zh":                          {"惰性循环链表", `href="/lessons/ring?locale=zh"`},
		"/lessons/lazy-ring?part=3&locale=zh":         {"什么都不释放", "下一课：它更快吗？", "chart=allocations&amp;locale=zh", "/scorm.zip?lesson=lazy-ring&amp;locale=zh"},
		"/lessons/ring/embed?language=java&locale=zh": {"只用一个引用", "检查我的修改"},
	} {
		page := v.get(address, http.StatusOK)
		wantWords(t, page.body, words...)
		for _, link := range page.all("tag", "a") {
			if to := link.attribute("href"); strings.HasPrefix(to, "/") && !strings.Contains(to, "locale=") {
				t.Errorf("%s links to %s", address, to)
			}
		}
	}
	answer := url.Values{"part": {"1"}, "answer": {"4"}, "do": {"check"}}
	wantWords(t, v.submit("/api/lessons/header-node", answer, http.StatusOK).body, "It is more than 4")
	wantWords(t, v.submit("/api/lessons/header-node?locale=zh", answer, http.StatusOK).body, "单步")
	wantWords(t, v.get("/oembed?url="+url.QueryEscape("http://example.com/lessons/ring?only=2&locale=zh"), http.StatusOK).body, "循环链表：还能当栈用", "locale=zh")
}

func TestInstructorsLessonUnderAPrefix(t *testing.T) {
	dir := t.TempDir()
	text := "# <b>Mine</b> \"too\"\n\n## One\n\n[Costs](/compare)\n\n```queuelab\nops: enqueue 1\n```\n"
	if err := os.WriteFile(filepath.Join(dir, "1 Début.md"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	library, err := lesson.Load(dir, message.English)
	if err != nil {
		t.Fatal(err)
	}
	v := visitor{t, server.New(server.Config{Site: site.Site{Origin: "https://example.edu", Prefix: "/cs2"}, Lessons: library})}
	const address = "/cs2/lessons/d%C3%A9but"
	wantWords(t, v.get("/cs2/lessons/worst-case", http.StatusOK).body, `href="`+address+`"`)
	for _, route := range []string{"/cs2/lessons", address, address + "/embed", "/cs2/lessons/lazy-ring", "/cs2/compare"} {
		page := v.get(route, http.StatusOK)
		for _, link := range append(page.all("tag", "a"), page.all("tag", "form")...) {
			if to := link.attribute("href") + link.attribute("action"); !strings.HasPrefix(to, "/cs2/") && !strings.HasPrefix(to, "?") && !strings.HasPrefix(to, "https://") {
				t.Errorf("%s links to %s", route, to)
			}
		}
		if strings.Contains(page.body, "<b>Mine") {
			t.Errorf("%s has the title as markup", route)
		}
	}
	var embed struct{ Title, HTML string }
	v.get("/cs2/oembed?url="+url.QueryEscape("https://example.edu"+address+"?only=1"), http.StatusOK).decode(&embed)
	wantWords(t, embed.HTML, `src="https://example.edu`+address+`/embed?only=1&amp;theme=light"`, `title="&lt;b&gt;Mine&lt;/b&gt; &#34;too&#34;: One"`)
}
