package server_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/net/html"

	"queuelab/internal/scenario"
)

const lastDequeue = "ops=enqueue+1,dequeue&lanes=header,blank&at=2.1"

func isChinese(text string) bool {
	return strings.ContainsFunc(strings.ReplaceAll(text, "中文", ""), func(r rune) bool { return unicode.Is(unicode.Han, r) })
}

func (r *rig) getAccepting(path, languages string) *httptest.ResponseRecorder {
	request, recorder := httptest.NewRequest(http.MethodGet, path, nil), httptest.NewRecorder()
	request.Header.Set("Accept", "text/html")
	request.Header.Set("Accept-Language", languages)
	r.ServeHTTP(recorder, request)
	return recorder
}

func TestAPageFollowsItsAddressAndThenTheBrowser(t *testing.T) {
	r := newRig(t, rigOptions{})
	for _, route := range []string{"/?", "/embed?", "/check?", "/compare?", "/lessons?", "/lessons/ring?", "/grade?", "/share?", "/handout?", "/nowhere?"} {
		for _, c := range []struct {
			query, accepted string
			chinese, varies bool
		}{
			{"", "zh-CN,zh;q=0.9", true, true}, {"", "de,en;q=0.5", false, true}, {"locale=zh", "en", true, false},
			{"locale=en", "zh", false, false}, {"locale=tlh", "zh", true, true},
		} {
			answer := r.getAccepting(route+c.query, c.accepted)
			body, varies := answer.Body.String(), slices.Contains(answer.Header().Values("Vary"), "Accept-Language")
			if isChinese(body) != c.chinese || strings.Contains(body, `<html lang="zh`) != c.chinese || varies != c.varies {
				t.Errorf("%s%s for %s: Chinese is %v, and Vary is %q", route, c.query, c.accepted, isChinese(body), answer.Header().Values("Vary"))
			}
		}
	}
}

func TestFilesAndTheAPIAreEnglishUnlessTheirAddressAsks(t *testing.T) {
	r := newRig(t, rigOptions{})
	for _, address := range []string{"/api/trace?" + lastDequeue, "/api/trace?ops=enqeue", "/frame.svg?" + lastDequeue, "/animation.svg?" + lastDequeue, "/export.html?" + lastDequeue} {
		english, chinese := r.getAccepting(address, "zh"), r.getAccepting(address+"&locale=zh", "en")
		if isChinese(english.Body.String()) || !isChinese(chinese.Body.String()) {
			t.Errorf("%s gives %.200s\nand with locale=zh %.200s", address, english.Body, chinese.Body)
		}
		if tag := english.Header().Get("ETag"); tag != "" && tag == chinese.Header().Get("ETag") {
			t.Errorf("%s has the ETag %s in both", address, tag)
		}
	}
}

// A run of frames is cached from the second time that its scenario is seen.
func TestCachedFramesKeepLocalesApart(t *testing.T) {
	r := newRig(t, rigOptions{})
	for range 3 {
		for _, c := range []struct {
			address, inLink, field string
			chinese                bool
		}{{"", "", "", false}, {"", "", "zh", true}, {"", "&locale=zh", "", true}, {"?locale=zh", "", "", true}, {"?locale=zh", "&locale=en", "zh", false}} {
			_, answer := r.fetch("/api/frames"+c.address, fmt.Sprintf(`{"link":%q,"locale":%q,"count":3,"changes":true}`, lastDequeue+c.inLink, c.field))
			var messages []struct{ Where string }
			must(t, json.Unmarshal([]byte(answer), &messages))
			if where := messages[len(messages)-2].Where; where == "" || isChinese(where) != c.chinese {
				t.Errorf("%+v gives %q", c, where)
			}
		}
	}
}

var englishWords = regexp.MustCompile(`\b[A-Za-z][a-z]+,? (?:[a-z]+,? )+[a-z]{2,}\b|\b(?:[Tt]he|is|of|and|with|your|[Ll]ine|Lane) [A-Za-z0-9]+`)

// sentencesOf takes what is said out of a JSON answer, and leaves what a program reads.
func sentencesOf(value any, said *[]string) {
	switch value := value.(type) {
	case []any:
		for _, element := range value {
			sentencesOf(element, said)
		}
	case map[string]any:
		delete(value, "link") // it carries the locale
		for key, member := range value {
			if slices.Contains([]string{"says", "tried", "warnings", "notes"}, key) {
				*said = append(*said, fmt.Sprint(member))
				value[key] = nil
			}
			sentencesOf(value[key], said)
		}
	}
}

func TestAVerdictInChineseDiffersOnlyInItsSentences(t *testing.T) {
	r := newRig(t, rigOptions{})
	files, _ := filepath.Glob("../../testdata/[cj]*/*.*")
	if len(files) == 0 {
		t.Fatal("no test cases")
	}
	const oneIn = 4
	for file := range slices.Chunk(files, oneIn) {
		source, err := os.ReadFile(file[0])
		must(t, err)
		body, _ := json.Marshal(map[string]string{"code": string(source)})
		var answers [2]any
		var said [2][]string
		for i, address := range []string{"/api/check", "/api/check?locale=zh"} {
			_, answer := r.fetch(address, string(body))
			must(t, json.Unmarshal([]byte(answer), &answers[i]))
			sentencesOf(answers[i], &said[i])
		}
		if !reflect.DeepEqual(answers[0], answers[1]) {
			t.Errorf("%s: %v\nbecomes %v", file[0], answers[0], answers[1])
		}
		if chinese := strings.Join(said[1], "\n"); !isChinese(chinese) || englishWords.MatchString(chinese) {
			t.Errorf("%s keeps %q in %s", file[0], englishWords.FindString(chinese), chinese)
		}
	}
}

// readable returns what a page shows or says, apart from code.
func readable(node *html.Node) (texts []string) {
	if node.Type == html.TextNode {
		return []string{node.Data}
	}
	for _, attribute := range node.Attr {
		if attribute.Key == "lang" && !strings.HasPrefix(attribute.Val, "zh") {
			return nil
		}
		if slices.Contains([]string{"aria-label", "title", "alt", "label", "content"}, attribute.Key) {
			texts = append(texts, attribute.Val)
		}
	}
	if slices.Contains([]string{"script", "style", "code", "pre", "textarea", "cite"}, node.Data) {
		return texts
	}
	for child := range node.ChildNodes() {
		texts = append(texts, readable(child)...)
	}
	return texts
}

// The paper and its sections are cited by their own titles.
var paperTitles = regexp.MustCompile(`A Neat Linked Queue with the Rear Blank Node|“[A-Z][A-Za-z ]+”一节`)

func TestNoChinesePageKeepsEnglish(t *testing.T) {
	r := newRig(t, rigOptions{})
	faulty, err := os.ReadFile("../../testdata/cases/every-operation.c")
	must(t, err)
	broken := "code1=" + scenario.EncodeCode(strings.ReplaceAll(string(faulty), "free(", "(void)("))
	addresses := []string{
		"/?", "/?language=java&", "/?ops=enqeue+1&", "/?ops=push+1&lanes=heder&", "/?ops=enqueue+1..9,dequeue&lanes=growing,lazy,doubly&predict=1&",
		"/?ops=dequeue!&lanes=own&code1=" + scenario.EncodeCode("int main( {") + "&", "/embed?ops=dequeue!&", "/share?" + lastDequeue + "&",
		"/handout?" + lastDequeue + "&", "/export.html?" + lastDequeue + "&", "/frame.svg?" + lastDequeue + "&", "/check?", "/check?" + broken + "&",
		"/check?code1=" + scenario.EncodeCode(string(faulty)) + "&", "/check?code1=" + scenario.EncodeCode("def f(): pass") + "&",
		"/compare?", "/compare?" + lastDequeue + "&", "/grade?", "/lessons?", "/nowhere?",
	}
	for _, link := range regexp.MustCompile(`href="(/lessons/[a-z-]+)`).FindAllStringSubmatch(r.getAccepting("/lessons", "").Body.String(), -1) {
		addresses = append(addresses, link[1]+"?", link[1]+"/embed?language=java&")
	}
	for _, address := range addresses {
		page, err := html.Parse(r.getAccepting(address+"locale=zh", "").Body)
		must(t, err)
		texts := readable(page)
		if !slices.ContainsFunc(texts, isChinese) {
			t.Errorf("%.60s has no Chinese", address)
		}
		for _, text := range texts {
			if text = paperTitles.ReplaceAllString(text, ""); englishWords.MatchString(text) {
				t.Errorf("%.60s keeps %q in %.200q", address, englishWords.FindString(text), text)
			}
		}
	}
}

func TestALinkKeepsItsLocaleThroughAMailProgram(t *testing.T) {
	r, link := newRig(t, rigOptions{}), lastDequeue+"&locale=zh"
	for _, query := range []string{link + ".", strings.ReplaceAll(link, "&", "&amp;"), url.QueryEscape(link), "locale=zh)"} {
		if page := r.getAccepting("/?"+query, "en").Body.String(); !strings.Contains(page, `<html lang="zh`) {
			t.Errorf("%s gives %.60s", query, page)
		}
	}
}
