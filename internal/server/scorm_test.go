package server_test

import (
	"archive/zip"
	"io/fs"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"queuelab/internal/lesson"
	"queuelab/internal/server"
)

// packagedEmbed returns the address that a package frames.
func packagedEmbed(t *testing.T, answer reply) string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(answer.body), int64(len(answer.body)))
	if err != nil {
		t.Fatal(err)
	}
	page, err := fs.ReadFile(archive, "index.html")
	if err != nil {
		t.Fatal(err)
	}
	var activity struct{ Address string }
	reply{t: t, body: reply{t: t, body: string(page)}.byID("activity").text()}.decode(&activity)
	return activity.Address
}

func TestScormPackageFramesAHostedEmbed(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for _, test := range []struct{ query, file, embed string }{
		{"lesson=ring", "queuelab-ring.zip", "/lessons/ring/embed?theme=light&host=1"},
		{"lesson=Ring&language=java&only=2&theme=dark", "queuelab-ring-java-part-2.zip", "/lessons/ring/embed?theme=dark&language=java&only=2&host=1"},
		{"ops=enqueue+1,dequeue&lanes=blank&predict=1", "queuelab-predict.zip", "/embed?ops=enqueue+1,dequeue&lanes=blank&at=0&show=code,counters,sentences&theme=light&predict=1&host=1"},
	} {
		answer := v.get("/scorm.zip?"+test.query, http.StatusOK)
		wantWords(t, answer.header.Get("Content-Type"), "application/zip")
		wantWords(t, answer.header.Get("Content-Disposition"), "attachment", test.file)
		if got := packagedEmbed(t, answer); got != "http://example.com"+test.embed {
			t.Errorf("%s frames %s, want %s", test.query, got, test.embed)
		}
		v.get(test.embed, http.StatusOK).byID("waiting")
	}
	posted := v.submit("/scorm.zip", url.Values{"link": {"ops=enqueue+7&predict=1"}}, http.StatusOK)
	wantWords(t, packagedEmbed(t, posted), "ops=enqueue+7")
}

func TestEveryLessonOffersItsScormPackage(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for _, each := range lesson.Builtin().Lessons {
		address := "/scorm.zip?lesson=" + each.Name + "&language=java"
		offers := v.get("/lessons/"+each.Name+"?language=java", http.StatusOK).all("href", address)
		if len(offers) != 1 {
			t.Errorf("%s has %d links to its package", each.Name, len(offers))
		}
		v.get(address, http.StatusOK)
	}
}

func TestScormRefusesWhatItCannotScore(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for _, test := range []struct {
		query  string
		status int
		says   string
	}{
		{"", http.StatusBadRequest, "needs something to score"},
		{"ops=enqueue+1", http.StatusBadRequest, "predict=1"},
		{"ops=&lanes=blank&predict=1", http.StatusBadRequest, "nothing to score"},
		{"ops=enqueue+1..400&predict=1", http.StatusRequestEntityTooLarge, "Choose a range"},
		{"ops=enqueue+1" + strings.Repeat(",enqueue+"+strings.Repeat("%C3%A9", 9)+",dequeue", 150) + "&range=1&predict=1", http.StatusRequestEntityTooLarge, "too long for an address"},
		{"lesson=rign", http.StatusNotFound, "Did you mean ring?"},
		{"lesson=ring&only=99", http.StatusNotFound, "no part"},
		{"lesson=ring&language=jave", http.StatusBadRequest, "jave"},
	} {
		wantWords(t, v.get("/scorm.zip?"+test.query, test.status).body, test.says)
	}
}
