package lti

import (
	"encoding/json"
	"html"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	"queuelab/internal/lti/ltitest"
)

func (r *rig) invitation() string {
	return r.platform.RegistrationURL(must(Invite(testKey(), r.site, r.platform.URL)))
}

func TestRegistrationGivesAnEntryThatWorks(t *testing.T) {
	r := newRig(t)
	r.replace()
	address := r.invitation()
	page := r.browser.Get(address)
	entry := regexp.MustCompile(`(?s)<pre>(.*)</pre>`).FindStringSubmatch(page.Body)
	if entry == nil || !strings.Contains(r.logged(), ltitest.ClientID) {
		t.Fatalf("no entry in the page or the log: %s\n%s", page.Body, r.logged())
	}
	told := r.platform.Registered()
	if told["initiate_login_uri"] != r.site.URL(LoginRoute, "") || told["jwks_uri"] != r.site.URL(KeysRoute, "") || told["scope"] != scoreScope+" "+resultScope {
		t.Errorf("the platform was told %v", told)
	}
	if tool := string(must(json.Marshal(told[toolConfiguration]))); !strings.Contains(tool, `"placements":["assignment_selection"]`) {
		t.Errorf("the tool is placed as %s", tool)
	}
	r.expectRefusal(r.browser.Get(address), badInvitation)
	r.expectRefusal(r.browser.Post(r.platform.Login(ltitest.Visit{})), badPlatform)

	r.replace(must(ParsePlatforms([]byte(`{"platforms":[` + html.UnescapeString(entry[1]) + `]}`)))...)
	r.expectSend(r.launch(ltitest.Visit{}).Ticket, 1, true, 1)
}

func TestNothingIsFetchedWithoutAnInvitation(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{}).Ticket
	for _, query := range []string{"", "invitation=guess", "invitation=" + string(ticket)} {
		r.expectRefusal(r.browser.Get(r.platform.RegistrationURL(r.site.URL(RegisterRoute, query))), badInvitation)
	}
	r.expectRefusal(r.browser.Get(r.platform.RegistrationURL(must(Invite(testKey(), r.site, r.bystander())))), ForeignAddress)
	r.pass(InvitationLife + time.Hour)
	r.expectRefusal(r.browser.Get(r.invitation()), badInvitation)
	r.expectCalls(ltitest.Configuration, 0)
}

func TestAConfigurationCannotLeadElsewhere(t *testing.T) {
	r := newRig(t)
	for field, c := range map[string]struct {
		value  string
		reason Reason
	}{
		"issuer":                {r.bystander(), badIssuer},
		"registration_endpoint": {r.bystander(), ForeignAddress},
		"jwks_uri":              {"", PlatformRefused},
	} {
		configuration := r.platform.Configuration()
		configuration[field] = c.value
		r.platform.Override(ltitest.Configuration, answering(string(must(json.Marshal(configuration)))))
		r.expectRefusal(r.browser.Get(r.invitation()), c.reason)
	}
	r.expectCalls(ltitest.Registration, 0)
}

func TestAnInvitationHasFewTries(t *testing.T) {
	r := newRig(t)
	r.platform.Fail(ltitest.Configuration, http.StatusNotFound)
	address := r.invitation()
	for range 2 * invitationTries {
		r.browser.Get(address)
	}
	r.expectCalls(ltitest.Configuration, invitationTries)
}
