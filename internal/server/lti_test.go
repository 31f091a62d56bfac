package server_test

import (
	"archive/zip"
	"bytes"
	"crypto/rand"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"queuelab/internal/lesson"
	"queuelab/internal/lti"
	"queuelab/internal/lti/ltitest"
	"queuelab/internal/playback"
	"queuelab/internal/scenario"
	"queuelab/internal/server"
	"queuelab/internal/site"
)

var (
	headerLesson = map[string]string{"activity": "lesson", "lesson": "header-node"}
	queueHandIn  = map[string]string{"activity": "hand-in"}
)

const (
	countedPart      = `"what-the-header-mends":{"answer":"5"}`
	predictedLink    = "ops=enqueue+1,dequeue&lanes=header&predict=1"
	soundQueueSource = `struct Node { int data; Node* next; };
class Queue {
  Node* left; Node* right;
public:
  Queue() { left = new Node; right = left; }
  void enqueue(int item) { right->data = item; right->next = new Node; right = right->next; }
  int dequeue() { Node* p = left; int item = p->data; left = left->next; delete p; return item; }
  bool empty() { return left == right; }
};`
)

var faultyQueueSource = strings.Replace(soundQueueSource, "left = left->next; delete p;", "delete p; left = left->next;", 1)

func lessonWork(parts ...string) url.Values {
	return url.Values{"work": {`{"parts":{` + strings.Join(parts, ",") + `}}`}}
}

// rightChoices answers the questions that a link's frames carry.
func rightChoices(t *testing.T, link string) map[string]string {
	t.Helper()
	scene, err := playback.OpenLink(t.Context(), link)
	must(t, err)
	player, choices := scene.Player(scene.Options(0)), map[string]string{}
	for frame := scene.First + 1; frame <= scene.Last; frame++ {
		if question := player.Frame(frame).Lanes[0].Question; question != nil {
			choices[fmt.Sprint(frame, "/1")] = question.Answer
		}
	}
	return choices
}

func headerPart(t *testing.T, number int) *lesson.Part {
	t.Helper()
	found, err := lesson.Builtin().Find("header-node")
	must(t, err)
	return found.Parts[number-1]
}

func repairedPart(t *testing.T) string {
	t.Helper()
	part := headerPart(t, 4)
	mended := strings.Replace(part.Draft.Lanes[0].Code, "R = NULL;", "R = H;", 1)
	return `"a-test-is-not-enough":` + jsonText(map[string]string{"link": part.Query(""), "source1": mended})
}

func TestLTIIsOffUnlessConfigured(t *testing.T) {
	v := newVisitor(t, server.Config{})
	for _, route := range []string{"login", "launch", "jwks", "register", "picked", "standing", "work"} {
		v.get("/lti/"+route, http.StatusNotFound)
		v.submit("/lti/"+route, nil, http.StatusNotFound)
	}
}

func TestLTIRegistersAnInvitedPlatform(t *testing.T) {
	c := newCourse(t)
	where, err := site.Parse(c.tool)
	must(t, err)
	key, err := toolKey()
	must(t, err)
	invitation, err := lti.Invite(key, where, c.URL)
	must(t, err)
	wantWords(t, c.browser.Get(c.RegistrationURL(invitation)).Body, "has registered this tool", c.URL+"/token")
	if _, sealed, _ := strings.Cut(invitation, "="); strings.Contains(c.log.String(), sealed) {
		t.Error("the log has the invitation")
	}
}

func TestLTIPickedActivitiesLaunch(t *testing.T) {
	c := newCourse(t)
	for _, want := range []struct {
		choice       url.Values
		title, embed string
		graded       bool
	}{
		{url.Values{"activity": {"lesson"}, "lesson": {"header-node"}, "language": {"cpp"}}, "The header node", "/cs2/lessons/header-node/embed?host=1&theme=light", true},
		{url.Values{"activity": {"lesson"}, "lesson": {"header-node"}, "language": {"java"}}, "The header node (Java)", "/cs2/lessons/header-node/embed?host=1&theme=light&language=java", true},
		{
			url.Values{"activity": {"scenario"}, "link": {c.tool + "/?" + predictedLink + "&at=2&title=<b>Quiz"}}, "<b>Quiz",
			"/cs2/embed?ops=enqueue+1,dequeue&lanes=header&at=0&title=%3Cb%3EQuiz&show=code,counters,sentences&theme=light&predict=1&host=1", true,
		},
		{url.Values{"activity": {"scenario"}, "link": {"ops=enqueue+1&lanes=lazy&at=1&title=Look"}}, "Look", "/cs2/embed?ops=enqueue+1&lanes=lazy&at=1&title=Look&theme=light&host=1", false},
		{url.Values{"activity": {"hand-in"}}, "Hand in your queue", "", true},
	} {
		link := c.add(want.choice)
		page, ticket := c.launch(ltitest.Visit{Custom: link.Custom})
		embed := page.Attribute("iframe", "data-src")
		if link.Title != want.title || embed != want.embed || (link.LineItem != nil) != want.graded || (ticket != "") != want.graded || strings.Contains(page.Body, "<b>Quiz") {
			t.Errorf("%v makes %+v, which launches %q with a ticket of %d bytes", want.choice, link, embed, len(ticket))
		}
	}
	before := len(c.Links())
	if back := c.browser.Post(c.pick(url.Values{}).Form()); back.Status != http.StatusOK || len(c.Links()) != before {
		t.Errorf("cancelling ends with status %d and the links %v", back.Status, c.Links())
	}
}

func TestLTIPickerChecksTheLink(t *testing.T) {
	c := newCourse(t)
	var noise strings.Builder
	for range 300 {
		noise.WriteString("// " + rand.Text() + "\n")
	}
	for link, says := range map[string]string{
		"https://example.edu/lessons/ring": "not a link to a scenario",
		"ops=enqueue+1&lanes=nonesuch":     "nonesuch",
		"ops=&lanes=blank&predict=1":       "nothing to ask",
		"ops=enqueue+1&lanes=own&code1=" + scenario.EncodeCode(soundQueueSource+noise.String()): "a course keeps only 4000",
	} {
		page := c.pick(url.Values{"activity": {"scenario"}, "link": {link}})
		if fields := page.Form().Fields; page.Status < 400 || !strings.Contains(page.Body, says) || fields.Get("link") != link || fields.Has("JWT") {
			t.Errorf("%.60s has status %d: %.900s", link, page.Status, page.Body)
		}
	}
	if page := c.browser.Open(c.Platform, ltitest.Visit{}); page.Status != http.StatusNotFound || !strings.Contains(page.Body, "No activity has been chosen") {
		t.Errorf("a link with no activity has status %d", page.Status)
	}
}

func TestLTILessonAddsUpOverVisits(t *testing.T) {
	c := newCourse(t)
	c.send(c.ticketFor(headerLesson), lessonWork(countedPart), "saved")
	c.wantGrade(0.25, "Parts done: [what-the-header-mends]")

	ticket := c.ticketFor(headerLesson)
	wantWords(t, c.post("/lti/standing", url.Values{"ticket": {ticket}}).Body, "25%", `"scores":{"what-the-header-mends":1}`)
	choices := rightChoices(t, headerPart(t, 2).Query(""))
	all := len(choices)
	choices["0/1"] = "no question"
	for key := range choices {
		if key != "0/1" {
			choices[key] = "wrong"
			break
		}
	}
	c.send(ticket, lessonWork(repairedPart(t), `"what-the-header-leaves":`+jsonText(map[string]any{"choices": choices})), "saved")
	grade := (2 + float64(all-1)/float64(all)) / 4
	comment := fmt.Sprintf("Parts done: [what-the-header-mends, what-the-header-leaves %d/%d, a-test-is-not-enough]", all-1, all)
	c.wantGrade(grade, comment)

	c.send(c.ticketFor(headerLesson), lessonWork(`"what-the-header-leaves":{"choices":{"1/1":"wrong"}}`), "kept")
	c.wantGrade(grade, comment)
}

func TestLTIForgedCreditEarnsNothing(t *testing.T) {
	c := newCourse(t)
	ticket := c.ticketFor(headerLesson)
	for _, work := range []url.Values{
		{"score": {"1"}, "work": {`{"score":1,"scores":{"what-the-header-mends":1},"comment":"[what-the-header-mends]"}`}},
		lessonWork(`"what-the-header-mends":{"answer":"6","done":true,"score":1}`, `"what-the-header-leaves":{"answers":{"3.1/1":true}}`),
		lessonWork(`"a-test-is-not-enough":` + jsonText(map[string]string{"link": headerPart(t, 4).Query("")})),
		lessonWork(`"a-test-is-not-enough":{"link":"ops=enqueue+1&lanes=blank"}`, `"remove-the-test":{"link":"ops=dequeue!&lanes=header","source1":"{"}`),
		{"activity": {"hand-in"}, "source": {soundQueueSource}, "work": {`{"parts":{"no-such-part":{}}}`}},
	} {
		c.send(ticket, work, "unearned")
	}
	work := lessonWork(countedPart)
	work.Set("ticket", ticket[:len(ticket)/2])
	if page := c.post("/lti/work", work); page.Status != http.StatusBadRequest {
		t.Errorf("a damaged ticket has status %d", page.Status)
	}
	c.wantNoGrade()
}

func TestLTILessonAndAnInstructorsGrade(t *testing.T) {
	c := newCourse(t)
	ticket := c.ticketFor(headerLesson)
	c.setGrade(0.9, "Well argued in class.")
	c.send(ticket, lessonWork(countedPart), "kept")
	c.wantGrade(0.9, "Well argued in class.")

	c.setGrade(0.9, "")
	c.send(ticket, lessonWork(countedPart), "saved")
	c.wantGrade(0.9, "Parts done: [what-the-header-mends]")

	c.setGrade(0, "Parts done: [remove-the-test, a-test-is-not-enough]")
	c.send(ticket, lessonWork(countedPart), "saved")
	c.wantGrade(0.25, "Parts done: [what-the-header-mends]")
}

func TestLTIScenarioIsGradedByItsAnswers(t *testing.T) {
	c := newCourse(t)
	ticket := c.ticketFor(map[string]string{"activity": "scenario", "link": predictedLink})
	work := func(choices map[string]string) url.Values {
		return url.Values{"work": {jsonText(map[string]any{"choices": choices, "score": 1})}}
	}
	right, folds := rightChoices(t, predictedLink), map[string]string{}
	for key := range right {
		folds[key] = "fold"
	}
	c.send(ticket, work(nil), "unearned")
	c.send(ticket, work(folds), "saved")
	c.wantGrade(0, fmt.Sprintf("0 of %d right at the first try.", len(right)))
	c.send(ticket, work(right), "saved")
	c.send(ticket, work(folds), "kept")
	c.wantGrade(1, fmt.Sprintf("%d of %[1]d right at the first try.", len(right)))
}

func TestLTIHandIn(t *testing.T) {
	c := newCourse(t)
	ticket := c.ticketFor(queueHandIn)
	for _, unread := range []string{"", "int main() { return 0; }", strings.Replace(soundQueueSource, "right = left;", "right = ;", 1)} {
		wantWords(t, c.send(ticket, url.Values{"source": {unread}}, "unearned").Says, "no grade was sent")
	}
	c.upload(ticket, "work.zip", []byte("PK\x03\x04 cut short"), "unearned")
	c.wantNoGrade()

	c.send(ticket, url.Values{"source": {faultyQueueSource}, "score": {"1"}}, "saved")
	c.wantGrade(0, "Use after free.")

	var zipped bytes.Buffer
	archive := zip.NewWriter(&zipped)
	file, err := archive.Create("homework/queue.cpp")
	must(t, err)
	_, err = file.Write([]byte(soundQueueSource))
	must(t, err)
	must(t, archive.Close())
	c.upload(ticket, "work.zip", zipped.Bytes(), "saved")
	c.send(ticket, url.Values{"source": {faultyQueueSource}}, "kept")
	c.wantGrade(1, "No fault found.")
}

func TestLTIGradeOutlastsABusyPlatform(t *testing.T) {
	c := newCourse(t)
	ticket := c.ticketFor(headerLesson)
	for _, trouble := range []struct {
		endpoint ltitest.Endpoint
		status   int
		outcome  string
	}{
		{ltitest.Scores, http.StatusConflict, "delayed"},
		{ltitest.Scores, http.StatusServiceUnavailable, "delayed"},
		{ltitest.Results, http.StatusBadGateway, "delayed"},
		{ltitest.Scores, http.StatusUnprocessableEntity, "refused"},
	} {
		c.Fail(trouble.endpoint, trouble.status)
		if answer := c.send(ticket, lessonWork(countedPart), trouble.outcome); (answer.RetrySeconds > 0) != (trouble.outcome == "delayed") || answer.Says == "" {
			t.Errorf("%+v is answered with %+v", trouble, answer)
		}
		c.wantNoGrade()
		c.Fail(trouble.endpoint, 0)
	}
	c.send(ticket, lessonWork(countedPart), "saved")
	c.wantGrade(0.25, "Parts done: [what-the-header-mends]")
	c.Close()
	c.send(ticket, lessonWork(countedPart), "delayed")
}

func TestLTIHoldsNoCoreWhileThePlatformAnswers(t *testing.T) {
	c := newCourse(t)
	ticket, large := c.ticketFor(queueHandIn), soundQueueSource+strings.Repeat("\n// a source this long takes turns on the one core", 1000)
	checked := make(chan int, 1)
	var checking sync.WaitGroup
	defer checking.Wait()
	c.Override(ltitest.Scores, func(w http.ResponseWriter, _ *http.Request) {
		checking.Go(func() {
			recorder := httptest.NewRecorder()
			c.server.ServeHTTP(recorder, httptest.NewRequest(http.MethodPost, "/api/check", strings.NewReader(jsonText(map[string]string{"code": large}))))
			checked <- recorder.Code
		})
		select {
		case status := <-checked:
			w.WriteHeader(status)
		case <-time.After(8 * time.Second):
			w.WriteHeader(http.StatusGatewayTimeout)
		}
	})
	c.send(ticket, url.Values{"source": {large}}, "saved")
}

func TestLTIInstructorGetsNoTicket(t *testing.T) {
	c := newCourse(t)
	page, ticket := c.launch(ltitest.Visit{Custom: headerLesson, Edit: func(claims map[string]any) {
		claims[ltitest.Claim+"roles"] = []string{ltitest.CourseRole + "Instructor", ltitest.CourseRole + "Learner"}
	}})
	if ticket != "" || page.Attribute("iframe", "data-src") == "" || !strings.Contains(page.Body, "no grade is sent") {
		t.Errorf("an instructor gets %s", page.Body)
	}
}

func TestLTIWithoutLeaveToReadSendsOnlyAFullScore(t *testing.T) {
	c := newCourse(t)
	_, ticket := c.launch(ltitest.Visit{Custom: queueHandIn, Edit: func(claims map[string]any) {
		claims[ltitest.GradesClaim].(map[string]any)["scope"] = []string{ltitest.Scope + "score"}
	}})
	c.send(ticket, url.Values{"source": {faultyQueueSource}}, "unearned")
	c.wantNoGrade()
	c.send(ticket, url.Values{"source": {soundQueueSource}}, "saved")
}

func TestLTIKeepsALearnerPrivate(t *testing.T) {
	c := newCourse(t)
	c.browser.Header.Set("Origin", "https://elsewhere.example")
	launched, ticket := c.launch(ltitest.Visit{Custom: queueHandIn})
	work := url.Values{"ticket": {ticket}, "source": {soundQueueSource}}
	c.Fail(ltitest.Scores, http.StatusConflict)
	for name, page := range map[string]ltitest.Page{
		"launch": launched, "picker": c.browser.Open(c.Platform, ltitest.Visit{Role: "Instructor", Pick: true}),
		"picked": c.pick(url.Values{"activity": {"hand-in"}}), "refused choice": c.pick(url.Values{"activity": {"scenario"}}),
		"standing": c.post("/lti/standing", work), "work": c.post("/lti/work", work), "no ticket": c.post("/lti/work", nil),
	} {
		if page.Header.Get("Access-Control-Allow-Origin") != "" || page.Header.Get("Cache-Control") != "no-store" {
			t.Errorf("%s has the header %v", name, page.Header)
		}
	}
	metrics := httptest.NewRecorder()
	c.server.Metrics().ServeHTTP(metrics, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	recorded := c.log.String() + metrics.Body.String()
	wantWords(t, recorded, `"route":"/lti/work"`, "a call failed", `queuelab_lti_grades_total{outcome="delayed"} 1`)
	for _, personal := range []string{ltitest.User, ltitest.UserName, ticket[len(ticket)-20:], "eyJ", "right->data"} {
		if strings.Contains(recorded, personal) {
			t.Errorf("the log or the metrics have %q", personal)
		}
	}
}
