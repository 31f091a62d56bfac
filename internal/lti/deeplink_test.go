package lti

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"queuelab/internal/lti/ltitest"
)

const settingsClaim = ltitest.DeepLinkClaim + "deep_linking_settings"

func (r *rig) pick(edit func(map[string]any)) Pick {
	r.Helper()
	return takeOne(r, &r.picks, r.browser.Open(r.platform, ltitest.Visit{Pick: true, Role: "Instructor", Edit: edit}))
}

func (r *rig) returnLinks(pick Pick, links ...Link) []ltitest.Link {
	r.Helper()
	recorder := httptest.NewRecorder()
	if err := r.tool().ReturnLinks(recorder, new(http.Request), pick.Ticket, links...); err != nil {
		r.Fatal(err)
	}
	if page := r.browser.Post(ltitest.Page{Body: recorder.Body.String()}.Form()); page.Status != http.StatusOK {
		r.Fatalf("the platform says %s", page.Body)
	}
	return r.platform.Links()
}

func TestPickedLinksReachTheCourse(t *testing.T) {
	r := newRig(t)
	pick := r.pick(nil)
	r.replace(r.entry())
	if links := r.returnLinks(pick); len(links) != 0 || !pick.Several || !pick.Gradable {
		t.Errorf("after cancelling %+v: %+v", pick, links)
	}
	ring := Link{Title: `The "ring" <b>`, Custom: map[string]string{"link": strings.Repeat("é&", 2000)}, Points: 10}
	links := r.returnLinks(pick, ring, Link{Title: "Practice"})
	if len(links) != 2 || links[0].Title != ring.Title || links[0].Type != resourceLinkType || links[0].URL != r.site.URL(LaunchRoute, "") ||
		links[0].LineItem.Points != 10 || links[1].LineItem != nil {
		t.Fatalf("links = %+v", links)
	}
	if r.launch(ltitest.Visit{Custom: links[0].Custom}).Custom["link"] != ring.Custom["link"] {
		t.Error("the custom parameter changed on its way")
	}
}

func TestThePlatformsWishesAreKept(t *testing.T) {
	r := newRig(t)
	single := r.pick(settingInside(settingsClaim, "accept_multiple", nil))
	r.expectReason(r.tool().ReturnLinks(httptest.NewRecorder(), new(http.Request), single.Ticket, Link{}, Link{}), BadRequest)
	ungraded := r.pick(settingInside(settingsClaim, "accept_lineitem", false))
	if links := r.returnLinks(ungraded, Link{Title: "Ring", Points: 10}); ungraded.Gradable || links[0].LineItem != nil {
		t.Errorf("%+v gave %+v", ungraded, links)
	}
}

func TestWrongPicksAreRefused(t *testing.T) {
	r := newRig(t)
	r.expectRefusal(r.browser.Open(r.platform, ltitest.Visit{Pick: true}), badRole)
	for _, edit := range []func(map[string]any){
		setting(settingsClaim, nil),
		settingInside(settingsClaim, "deep_link_return_url", "javascript:void(0)"),
		settingInside(settingsClaim, "accept_types", []string{"file"}),
	} {
		r.expectRefusal(r.browser.Open(r.platform, ltitest.Visit{Pick: true, Role: "Instructor", Edit: edit}), badClaims)
	}
	r.expectReason(r.tool().ReturnLinks(httptest.NewRecorder(), new(http.Request), PickTicket(r.launch(ltitest.Visit{}).Ticket)), BadTicket)
	pick := r.pick(nil)
	r.pass(pickLife)
	r.expectReason(r.tool().ReturnLinks(httptest.NewRecorder(), new(http.Request), pick.Ticket), BadTicket)
}
