package server_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/server"
)

func linkWithText(t *testing.T, page reply, text string) string {
	t.Helper()
	for _, link := range page.all("tag", "a") {
		if link.text() == text {
			return link.attribute("href")
		}
	}
	t.Fatalf("the page has no link %q", text)
	return ""
}

func TestComparisonKeepsEditedCodeFromWorkloadToWorkload(t *testing.T) {
	v := newVisitor(t, server.Config{})
	blank, _ := queue.Lookup("blank")
	code := scenario.EncodeCode(strings.Replace(blank.Source, "right = p;", "p->next = p;\n    right = p;", 1))
	page := v.get("/compare?ops=enqueue+1&lanes=header,blank&code2="+code, http.StatusOK)
	page = v.get(linkWithText(t, page, "Steady flow"), http.StatusOK)
	file := v.get(linkWithText(t, page, "Download CSV"), http.StatusOK)
	wantWords(t, file.body, "blank,Rear blank node,350,", `blank,"Rear blank node, edited",400,`)
	wantWords(t, file.header.Get("Content-Disposition"), "attachment", ".csv")
}

func TestComparisonKeepsAFaultyScript(t *testing.T) {
	v := newVisitor(t, server.Config{})
	form := url.Values{"link": {"workload=steady"}, "script": {"enqueue 1\nenqeue <b>"}, "chart": {"steps"}}
	page := v.submit("/compare", form, http.StatusBadRequest)
	wantWords(t, page.byID("problem").text(), "Line 2", "did you mean enqueue?")
	wantWords(t, page.texts("name", "script")[0], "enqeue <b>")
	form.Set("script", "enqueue 1 2")
	if got := v.submit("/compare", form, http.StatusSeeOther).header.Get("Location"); got != "/compare?ops=enqueue+1,enqueue+2&lanes=header,blank&chart=steps" {
		t.Errorf("it goes to %s", got)
	}
	wantWords(t, v.get("/compare?workload=stedy", http.StatusBadRequest).byID("problem").text(), "Did you mean steady?")
	wantWords(t, v.get("/compare?chart=time", http.StatusBadRequest).byID("problem").text(), "steps, checks")
	wantWords(t, v.get("/compare.csv?ops=enqueue+1..9999", http.StatusRequestEntityTooLarge).body, `"error"`, "2,000")
}

func TestComparisonOfAScenarioTooLongForAnAddress(t *testing.T) {
	v := newVisitor(t, server.Config{})
	page := v.submit("/compare", url.Values{"script": {strings.Repeat("enqueue a, dequeue\n", 1000)}}, http.StatusOK)
	if worst := linkWithText(t, page, "dequeue, operation 2000"); !strings.HasPrefix(worst, "/#ops=") || !strings.HasSuffix(worst, "&lanes=header&at=2000.1") {
		t.Errorf("the worst operation is at %.20s…%s", worst, worst[len(worst)-30:])
	}
	fields := page.all("name", "link")
	file := v.submit("/compare.csv", url.Values{"link": {fields[len(fields)-1].attribute("value")}}, http.StatusOK)
	wantWords(t, file.body, "header,Header node,10000,1000,")
}
