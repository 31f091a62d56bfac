package server_test

import (
	"bytes"
	"encoding/json"
	"io"
	"log/slog"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"sync"
	"testing"

	"queuelab/internal/lti"
	"queuelab/internal/lti/ltitest"
	"queuelab/internal/server"
	"queuelab/internal/site"
)

var toolKey = sync.OnceValues(func() (*lti.Key, error) {
	file, err := lti.GenerateKey()
	if err != nil {
		return nil, err
	}
	return lti.ParseKey(file)
})

// course is a server under a path prefix, a mock platform that knows it, and a browser.
type course struct {
	*testing.T
	*ltitest.Platform
	server  *server.Server
	tool    string
	browser *ltitest.Browser
	log     *lockedBuffer
}

func newCourse(t *testing.T) *course {
	t.Helper()
	listening := httptest.NewUnstartedServer(nil)
	c := &course{T: t, tool: "http://" + listening.Listener.Addr().String() + "/cs2", log: &lockedBuffer{}}
	c.Platform = ltitest.Start(c.tool)
	t.Cleanup(c.Close)
	where, err := site.Parse(c.tool)
	must(t, err)
	key, err := toolKey()
	must(t, err)
	platforms, err := lti.ParsePlatforms(c.File())
	must(t, err)
	log := slog.New(slog.NewJSONHandler(c.log, &slog.HandlerOptions{Level: slog.LevelDebug}))
	c.server = server.New(server.Config{Site: where, Log: log, Workers: 1, LTI: &server.LTI{Key: key, Platforms: platforms}})
	listening.Config.Handler = c.server
	listening.Start()
	t.Cleanup(listening.Close)
	c.browser = ltitest.NewBrowser(t)
	return c
}

func (c *course) post(route string, fields url.Values) ltitest.Page {
	c.Helper()
	return c.browser.Post(ltitest.Form{Action: c.tool + route, Fields: fields})
}

// pick sends the picker's form as an instructor.
func (c *course) pick(choice url.Values) ltitest.Page {
	c.Helper()
	picker := c.browser.Open(c.Platform, ltitest.Visit{Role: "Instructor", Pick: true})
	choice.Set("ticket", picker.Form().Fields.Get("ticket"))
	return c.post("/lti/picked", choice)
}

// add picks an activity, and returns it as the course has it.
func (c *course) add(choice url.Values) ltitest.Link {
	c.Helper()
	before, returning := len(c.Links()), c.pick(choice)
	if returning.Status == http.StatusOK {
		c.browser.Post(returning.Form())
	}
	if len(c.Links()) != before+1 {
		c.Fatalf("no link was added by %v: %s", choice, returning.Body)
	}
	return c.Links()[before]
}

var ticketInPage = regexp.MustCompile(`"ticket":"([^"]*)"`)

func (c *course) launch(visit ltitest.Visit) (page ltitest.Page, ticket string) {
	c.Helper()
	page = c.browser.Open(c.Platform, visit)
	found := ticketInPage.FindStringSubmatch(page.Body)
	if page.Status != http.StatusOK || found == nil {
		c.Fatalf("the launch has status %d: %s", page.Status, page.Body)
	}
	return page, found[1]
}

func (c *course) ticketFor(custom map[string]string) string {
	c.Helper()
	_, ticket := c.launch(ltitest.Visit{Custom: custom})
	return ticket
}

type gradeAnswer struct {
	Outcome, Says string
	RetrySeconds  float64
}

// send hands in work, and wants an outcome.
func (c *course) send(ticket string, work url.Values, outcome string) gradeAnswer {
	c.Helper()
	work.Set("ticket", ticket)
	return c.wantOutcome(c.post("/lti/work", work).Body, outcome)
}

func (c *course) upload(ticket, name string, saved []byte, outcome string) {
	c.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	must(c.T, form.WriteField("ticket", ticket))
	file, err := form.CreateFormFile("file", name)
	must(c.T, err)
	_, err = file.Write(saved)
	must(c.T, err)
	must(c.T, form.Close())
	response, err := c.browser.Client.Post(c.tool+"/lti/work", form.FormDataContentType(), &body)
	must(c.T, err)
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	must(c.T, err)
	c.wantOutcome(string(answer), outcome)
}

func (c *course) wantOutcome(body, outcome string) (answer gradeAnswer) {
	c.Helper()
	if json.Unmarshal([]byte(body), &answer) != nil || answer.Outcome != outcome {
		c.Fatalf("the answer is %s, want the outcome %q", body, outcome)
	}
	return answer
}

// wantGrade also forgets when the grade came, as the mock refuses a second one in the same second.
func (c *course) wantGrade(fraction float64, comment string) {
	c.Helper()
	grade, found := c.Grade(ltitest.LinkID, ltitest.User)
	if off := grade.Fraction - fraction; !found || off*off > 1e-12 || grade.Comment != comment {
		c.Fatalf("the gradebook has %+v (%v), want %v with %q", grade, found, fraction, comment)
	}
	c.setGrade(grade.Fraction, grade.Comment)
}

func (c *course) setGrade(fraction float64, comment string) {
	c.SetGrade(ltitest.LinkID, ltitest.User, ltitest.Grade{Fraction: fraction, Comment: comment})
}

func (c *course) wantNoGrade() {
	c.Helper()
	if grade, found := c.Grade(ltitest.LinkID, ltitest.User); found {
		c.Fatalf("the gradebook has %+v", grade)
	}
}
