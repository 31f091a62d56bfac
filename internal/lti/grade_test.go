package lti

import (
	"context"
	"errors"
	"math"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"queuelab/internal/lti/ltitest"
	"queuelab/internal/problem"
)

// send sends a score in a new clock second.
func (r *rig) send(ticket Ticket, fraction float64) (Receipt, error) {
	r.pass(time.Second)
	return r.tool().SendGrade(r.Context(), ticket, Score{Fraction: fraction})
}

func (r *rig) expectSend(ticket Ticket, fraction float64, sent bool, standing float64) {
	r.Helper()
	receipt, err := r.send(ticket, fraction)
	grade, _ := r.platform.Grade(ltitest.LinkID, ltitest.User)
	if err != nil || receipt.Sent != sent || receipt.Fraction != standing || grade.Fraction != standing {
		r.Fatalf("sending %v: %+v, %v, with %v in the gradebook; want sent %v and %v", fraction, receipt, err, grade.Fraction, sent, standing)
	}
}

func (r *rig) expectFailure(ticket Ticket, reason Reason) error {
	r.Helper()
	_, err := r.send(ticket, 0.5)
	r.expectReason(err, reason)
	return err
}

func TestAGradeIsNeverLowered(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{}).Ticket
	r.expectSend(ticket, 0, true, 0)
	r.expectSend(ticket, 0.5, true, 0.5)
	r.expectSend(ticket, 0.5, false, 0.5)
	r.expectCalls(ltitest.Token, 2)
	r.replace(r.entry())
	r.expectSend(r.launch(ltitest.Visit{}).Ticket, 0.25, false, 0.5)
	r.expectSend(ticket, 0.75, true, 0.75)
	r.platform.SetGrade(ltitest.LinkID, ltitest.User, ltitest.Grade{Fraction: 1.25})
	r.expectSend(ticket, 1, false, 1.25)
}

func TestScoresSentAtOnceLeaveTheHighest(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{}).Ticket
	var group sync.WaitGroup
	for i := range 9 {
		group.Go(func() {
			_, err := r.send(ticket, float64(i)/8)
			for Retryable(err) {
				_, err = r.send(ticket, float64(i)/8)
			}
			if err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	r.expectSend(ticket, 0, false, 1)
}

func TestAScoreOvertakenOnAnotherReplicaIsRefused(t *testing.T) {
	r := newRig(t)
	ticket, slow := r.launch(ltitest.Visit{}).Ticket, r.tool()
	r.replace(r.entry())
	r.platform.Override(ltitest.Results, func(w http.ResponseWriter, request *http.Request) {
		r.platform.Override(ltitest.Results, nil)
		if _, err := r.send(ticket, 1); err != nil {
			t.Error(err)
		}
		r.pass(time.Second)
		answering("[]")(w, request)
	})
	_, err := slow.SendGrade(t.Context(), ticket, Score{Fraction: 0.25})
	r.expectReason(err, PlatformBusy)
	r.expectSend(ticket, 0.25, false, 1)
}

func TestACommentComesBackAtTheNextVisit(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{}).Ticket
	if _, found, err := r.tool().ReadGrade(t.Context(), ticket); found || err != nil {
		t.Fatalf("before any score: %v, %v", found, err)
	}
	for _, score := range []Score{{0.5, "first"}, {0.5, "second"}, {0.25, "lower"}} {
		r.pass(time.Second)
		must(r.tool().SendGrade(t.Context(), ticket, score))
	}
	if got, found, err := r.tool().ReadGrade(t.Context(), r.launch(ltitest.Visit{}).Ticket); got != (Score{0.5, "second"}) || !found || err != nil {
		t.Errorf("got %+v, %v, %v", got, found, err)
	}
}

func TestWithoutLeaveToReadOnlyAFullScoreIsSent(t *testing.T) {
	r := newRig(t)
	launch := r.launch(ltitest.Visit{Edit: settingInside(ltitest.GradesClaim, "scope", []string{scoreScope})})
	if !launch.Graded || launch.Readable {
		t.Errorf("launch = %+v", launch)
	}
	_ = r.expectFailure(launch.Ticket, CannotCompare)
	r.expectSend(launch.Ticket, 1, true, 1)
	r.expectCalls(ltitest.Results, 0)
}

func TestASecondScoreInOneSecondCanBeSentAgain(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{}).Ticket
	r.expectSend(ticket, 0.5, true, 0.5)
	_, err := r.tool().SendGrade(t.Context(), ticket, Score{Fraction: 1})
	r.expectReason(err, PlatformBusy)
	if statusOf(err) != http.StatusConflict || problem.As(err).Kind != problem.Busy {
		t.Errorf("got %#v", err)
	}
	r.expectSend(ticket, 1, true, 1)
}

func TestFailuresAreRetryableOrFinal(t *testing.T) {
	for _, endpoint := range []ltitest.Endpoint{ltitest.Token, ltitest.Results, ltitest.Scores} {
		r := newRig(t)
		ticket := r.launch(ltitest.Visit{}).Ticket
		for status, reason := range map[int]Reason{
			408: PlatformBusy, 409: PlatformBusy, 429: PlatformBusy, 500: PlatformBusy, 503: PlatformBusy,
			400: PlatformRefused, 401: PlatformRefused, 403: PlatformRefused, 404: PlatformRefused, 422: PlatformRefused,
		} {
			r.platform.Fail(endpoint, status)
			_ = r.expectFailure(ticket, reason)
			r.pass(fetchPause)
		}
		r.platform.Fail(endpoint, 0)
		r.expectSend(ticket, 0.5, true, 0.5)
	}
}

func TestAPlatformThatIsSlowOrGoneIsRetryable(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{}).Ticket
	r.platform.Override(ltitest.Scores, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "30")
		http.Error(w, "The timestamp is before the last one", http.StatusBadRequest)
	})
	if err, _ := errors.AsType[*Error](r.expectFailure(ticket, PlatformBusy)); err.RetryAfter != 30*time.Second {
		t.Errorf("RetryAfter = %v", err.RetryAfter)
	}

	ctx, giveUp := context.WithCancel(t.Context())
	r.platform.Override(ltitest.Results, func(_ http.ResponseWriter, request *http.Request) {
		giveUp()
		<-request.Context().Done()
	})
	_, err := r.tool().SendGrade(ctx, ticket, Score{Fraction: 1})
	r.expectReason(err, PlatformBusy)

	r.platform.Override(ltitest.Results, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
	_ = r.expectFailure(ticket, PlatformBusy)
}

func TestAccessTokensAreRenewedButNotWithoutEnd(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{}).Ticket
	r.expectSend(ticket, 0.25, true, 0.25)
	r.platform.RevokeTokens()
	_ = r.expectFailure(ticket, PlatformBusy)
	r.expectCalls(ltitest.Token, 2)
	r.pass(fetchPause)
	r.expectSend(ticket, 0.5, true, 0.5)
	r.pass(time.Hour)
	r.expectSend(ticket, 1, true, 1)
	r.expectCalls(ltitest.Token, 6)
}

func TestALearnerCannotFloodThePlatform(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{}).Ticket
	for range 2 * learnerBurst {
		_, _, _ = r.tool().ReadGrade(t.Context(), ticket)
	}
	r.expectCalls(ltitest.Results, learnerBurst)
	if _, err := r.send(r.launch(ltitest.Visit{User: "classmate"}).Ticket, 1); err != nil {
		t.Errorf("a classmate is held up: %v", err)
	}
}

func TestForeignAddressesAreNeverCalled(t *testing.T) {
	r := newRig(t)
	foreign := r.bystander()
	for _, item := range []string{foreign + "/items/1", r.platform.URL + "@" + strings.TrimPrefix(foreign, "http://"), "/items/1"} {
		launch := r.launch(ltitest.Visit{Edit: settingInside(ltitest.GradesClaim, "lineitem", item)})
		if launch.Graded {
			t.Errorf("%s counts as graded", item)
		}
		_ = r.expectFailure(launch.Ticket, ForeignAddress)
	}
	r.expectCalls(ltitest.Token, 0)

	ticket := r.launch(ltitest.Visit{}).Ticket
	for _, endpoint := range []ltitest.Endpoint{ltitest.Token, ltitest.Results, ltitest.Scores} {
		r.platform.Override(endpoint, http.RedirectHandler(foreign, http.StatusTemporaryRedirect).ServeHTTP)
		_ = r.expectFailure(ticket, PlatformRefused)
		r.platform.Override(endpoint, nil)
		r.pass(fetchPause)
	}
	r.platform.Override(ltitest.Results, func(w http.ResponseWriter, request *http.Request) {
		w.Header().Set("Link", "<"+foreign+`>; rel="next"`)
		answering("[]")(w, request)
	})
	_ = r.expectFailure(ticket, ForeignAddress)
}

func TestAListedOriginIsCalled(t *testing.T) {
	r := newRig(t)
	school, entry := r.newPlatform(), r.entry()
	school.Override(ltitest.Results, answering(`[{"userId":"`+ltitest.User+`","resultScore":1}]`))
	entry.Origins = []string{school.URL}
	r.replace(entry)
	launch := r.launch(ltitest.Visit{Edit: settingInside(ltitest.GradesClaim, "lineitem", school.URL+"/items/1")})
	if score, _, err := r.tool().ReadGrade(t.Context(), launch.Ticket); score.Fraction != 1 || err != nil {
		t.Errorf("got %+v, %v", score, err)
	}
}

func TestResultsAreReadWholeOrNotAtAll(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{User: "7"}).Ticket
	paged := func(last string) http.HandlerFunc {
		return func(w http.ResponseWriter, request *http.Request) {
			if request.FormValue("page") == last {
				answering(`[{"userId":7,"resultScore":"15.0","resultMaximum":20}]`)(w, request)
				return
			}
			w.Header().Set("Link", `<?page=1>; rel="first", <?page=2>; rel="next"`)
			answering(`[{"userId":"8","resultScore":0}]`)(w, request)
		}
	}
	r.platform.Override(ltitest.Results, paged("2"))
	if receipt, err := r.send(ticket, 0.5); err != nil || receipt != (Receipt{Score: Score{Fraction: 0.75}}) {
		t.Errorf("got %+v, %v", receipt, err)
	}
	for _, unreadable := range []http.HandlerFunc{
		paged("never"), answering("<html>"), answering(`[{"resultScore":1}]`),
		answering(`[{"userId":"7","resultScore":1,"resultMaximum":0}]`), answering("[]" + strings.Repeat(" ", answerBytes)),
	} {
		r.platform.Override(ltitest.Results, unreadable)
		_ = r.expectFailure(ticket, PlatformRefused)
	}
	r.expectCalls(ltitest.Scores, 0)
}

func TestOnlyASoundTicketOfAGradedLearnerSendsAScore(t *testing.T) {
	r := newRig(t)
	for _, visit := range []ltitest.Visit{
		{Role: "Instructor"}, {Edit: setting(ltitest.GradesClaim, nil)},
		{Edit: settingInside(ltitest.GradesClaim, "scope", []string{resultScope})},
	} {
		_ = r.expectFailure(r.launch(visit).Ticket, NotGraded)
	}
	ticket := r.launch(ltitest.Visit{}).Ticket
	for _, fraction := range []float64{-0.1, 1.1, math.NaN()} {
		if _, err := r.send(ticket, fraction); err == nil || Retryable(err) {
			t.Errorf("a score of %v: %v", fraction, err)
		}
	}
	for _, wrong := range []Ticket{"", ticket[:len(ticket)-4] + "AAAA", Ticket(r.pick(nil).Ticket)} {
		_ = r.expectFailure(wrong, BadTicket)
	}
	withdrawn := r.entry()
	withdrawn.Deployments = []string{"other"}
	r.replace(withdrawn)
	_ = r.expectFailure(ticket, BadTicket)
	r.replace(r.entry())
	r.pass(ticketLife)
	_ = r.expectFailure(ticket, BadTicket)
	r.expectCalls(ltitest.Token, 0)
}

func TestTheLearnerKeyIsStableAndPersonal(t *testing.T) {
	r := newRig(t)
	key := r.launch(ltitest.Visit{}).LearnerKey
	r.replace(r.entry())
	if again, other := r.launch(ltitest.Visit{}).LearnerKey, r.launch(ltitest.Visit{User: "other"}).LearnerKey; again != key || other == key {
		t.Errorf("first %s, again %s, another's %s", key, again, other)
	}
}
