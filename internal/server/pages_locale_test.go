package server_test

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"queuelab/internal/playback"
	"queuelab/internal/server"
	"queuelab/internal/trace"
)

const predicted = "ops=enqueue+0,dequeue&lanes=header,blank&at=2.1&predict=1"

func (v visitor) getInChineseBrowser(address string) reply {
	v.Helper()
	request := httptest.NewRequest(http.MethodGet, address, nil)
	request.Header.Set("Accept-Language", "zh-CN,zh;q=0.9")
	return v.send(request, http.StatusOK)
}

// prose returns each text that a page shows or reads out, apart from code and pictures.
func prose(node *html.Node) (texts []string) {
	if node.Type == html.TextNode {
		return []string{strings.TrimSpace(node.Data)}
	}
	e := element{node}
	texts = []string{e.attribute("aria-label"), e.attribute("title"), e.attribute("placeholder")}
	if slices.Contains([]string{"code", "kbd", "ol", "textarea", "script", "style", "noscript"}, node.Data) || strings.HasPrefix(e.attribute("class"), "picture") {
		return texts
	}
	for child := range node.ChildNodes() {
		texts = append(texts, prose(child)...)
	}
	return texts
}

func TestChinesePagesLeaveNothingInEnglish(t *testing.T) {
	v := newVisitor(t, server.Config{})
	latinWord, chinese := regexp.MustCompile(`[A-Za-z]{3}`), regexp.MustCompile(`\p{Han}`)
	names := []string{"queuelab", "English", "Java", "Java：", "new", "delete", "enqueue 0", "enqueue", "dequeue", "front", "empty", "Queue", "~Queue"}
	for _, address := range []string{
		"/?" + predicted, "/embed?ops=", "/share?" + predicted, "/handout?" + predicted, "/export.html?locale=zh&" + predicted,
		"/check", "/check?" + playback.FaultyExample(trace.Cpp).Query, "/compare", "/compare?language=java",
	} {
		for _, text := range prose(v.getInChineseBrowser(address).all("tag", "html")[0].Node) {
			if latinWord.MatchString(text) && !chinese.MatchString(text) && !slices.Contains(names, text) {
				t.Errorf("%.30s says %q", address, text)
			}
		}
	}
}

func TestWhatIsTakenFromAChinesePageIsChinese(t *testing.T) {
	v := newVisitor(t, server.Config{})
	page := v.getInChineseBrowser("/share?" + predicted)
	addresses := []string{page.byID("share-scorm").attribute("href"), page.all("tag", "iframe")[0].attribute("src")}
	for _, id := range []string{"share-snippet", "share-markdown", "share-animation"} {
		addresses = append(addresses, page.byID(id).attribute("value"))
	}
	for _, button := range page.all("tag", "button") {
		if to := button.attribute("formaction"); strings.HasPrefix(to, "/") {
			addresses = append(addresses, to)
		}
	}
	for _, address := range addresses {
		wantWords(t, address, "locale=zh")
	}
	if link := page.byID("share-link").attribute("value"); strings.Contains(link, "locale") {
		t.Errorf("a language that was not chosen is in %s", link)
	}
	wantWords(t, v.get("/share?locale=zh&"+predicted, http.StatusOK).byID("share-link").attribute("value"), "locale=zh")

	wantWords(t, v.getInChineseBrowser("/compare").body, `href="/compare.csv?workload=bursts&amp;locale=zh"`)
	wantWords(t, v.get("/compare.csv?locale=zh", http.StatusOK).body, "\uFEFFqueue,name,steps,", "header,头结点,")

	for _, link := range []string{"/?" + predicted + "&locale=zh", "/?locale=zh#" + predicted} {
		var answer struct{ HTML string }
		v.get("/oembed?url="+url.QueryEscape("http://example.com"+link), http.StatusOK).decode(&answer)
		wantWords(t, answer.HTML, "at=2.1", "locale=zh", "头结点")
	}
}

func TestCachesKeepLanguagesApart(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for _, address := range []string{"/frame.svg?" + predicted, "/static/home.js?v=0"} {
		english := v.get(address, http.StatusOK)
		if v.getInChineseBrowser(address).body != english.body {
			t.Errorf("%s follows the browser, which a cache does not ask", address)
		}
		if v.get(address+"&locale=zh", http.StatusOK).header.Get("ETag") == english.header.Get("ETag") {
			t.Errorf("%s has one ETag for two languages", address)
		}
	}
	script := v.getInChineseBrowser("/").all("tag", "script")[0].attribute("src")
	wantWords(t, v.get(script, http.StatusOK).header.Get("Cache-Control"), "immutable")
}
