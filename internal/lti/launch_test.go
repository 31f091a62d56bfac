package lti

import (
	"crypto/x509"
	"encoding/base64"
	"encoding/json"
	"maps"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"

	"queuelab/internal/lti/ltitest"
)

func TestLaunchReachesTheHostOnAnotherReplica(t *testing.T) {
	r := newRig(t)
	custom := map[string]string{"lesson": "ring"}
	form := r.browser.Authorize(r.platform, ltitest.Visit{Custom: custom})
	r.replace(r.entry())
	page := r.browser.Post(form)
	launch := r.expectLaunch(page)
	if launch.Role != Learner || !launch.Graded || !launch.Readable || !maps.Equal(launch.Custom, custom) {
		t.Errorf("launch = %+v", launch)
	}
	if page.Header.Get("Access-Control-Allow-Origin") != "" || page.Header.Get("Cache-Control") != "no-store" {
		t.Errorf("header = %v", page.Header)
	}
	r.replace(r.entry())
	if opened, err := r.tool().OpenTicket(launch.Ticket); err != nil || opened.LearnerKey != launch.LearnerKey || !maps.Equal(opened.Custom, custom) {
		t.Errorf("the ticket opens as %+v, %v", opened, err)
	}
}

func TestWrongClaimsAreRefused(t *testing.T) {
	r := newRig(t)
	at := func(offset time.Duration) int64 { return r.now().Add(offset).Unix() }
	const claim = ltitest.Claim
	for _, c := range []struct {
		claim  string
		value  any
		reason Reason
	}{
		{"iss", r.platform.URL + "/", badIssuer},
		{"iss", nil, badIssuer},
		{"aud", "other", badAudience},
		{"aud", nil, badAudience},
		{"aud", []string{ltitest.ClientID, "other"}, badAudience},
		{"azp", "other", badAudience},
		{"exp", at(-2 * time.Minute), badTime},
		{"exp", nil, badTime},
		{"exp", "tomorrow", badClaims},
		{"iat", at(5 * time.Minute), badTime},
		{"iat", at(-time.Hour), badTime},
		{"iat", nil, badTime},
		{"nbf", at(5 * time.Minute), badTime},
		{"nonce", "other", badNonce},
		{"nonce", nil, badNonce},
		{claim + "version", "1.1", badVersion},
		{claim + "message_type", "LtiSubmissionReviewRequest", badMessageType},
		{claim + "deployment_id", "other", badDeployment},
		{claim + "deployment_id", nil, badDeployment},
		{claim + "target_link_uri", r.bystander(), badTarget},
		{claim + "target_link_uri", r.site.URL("/other", ""), badTarget},
		{claim + "target_link_uri", nil, badTarget},
		{claim + "resource_link", nil, badClaims},
		{claim + "roles", nil, badClaims},
	} {
		t.Log(c.claim, c.value)
		r.expectRefusal(r.browser.Open(r.platform, ltitest.Visit{Edit: setting(c.claim, c.value)}), c.reason)
	}
}

func TestALaunchKeepsToItsLoginsDeployment(t *testing.T) {
	r := newRig(t)
	entry := r.entry()
	entry.Deployments = append(entry.Deployments, "second")
	r.replace(entry)
	openAs := func(deployment string, hinted bool) ltitest.Page {
		login := r.platform.Login(ltitest.Visit{Edit: setting(ltitest.Claim+"deployment_id", deployment)})
		if !hinted {
			login.Fields.Del("lti_deployment_id")
		}
		return r.browser.Post(r.browser.Post(login).Form())
	}
	r.expectRefusal(openAs("second", true), badDeployment)
	r.expectRefusal(openAs("third", false), badDeployment)
	r.expectLaunch(openAs("second", false))
}

func TestClaimsMayVaryAsPlatformsDo(t *testing.T) {
	r := newRig(t)
	r.launch(ltitest.Visit{Edit: setting("aud", []string{ltitest.ClientID})})
	r.launch(ltitest.Visit{Edit: setting("azp", ltitest.ClientID)})
	r.launch(ltitest.Visit{Edit: setting("iat", r.now().Add(30*time.Second).Unix())})
	r.launch(ltitest.Visit{Edit: setting(ltitest.Claim+"custom", []string{})})
	if got := r.launch(ltitest.Visit{Edit: setting(ltitest.Claim+"custom", map[string]any{"part": 3})}); got.Custom["part"] != "3" {
		t.Errorf("custom = %v", got.Custom)
	}
	if got := r.launch(ltitest.Visit{Edit: setting("sub", nil)}); got.Graded || got.LearnerKey != "" {
		t.Errorf("an anonymous launch = %+v", got)
	}
}

func TestWrongSignaturesAreRefused(t *testing.T) {
	r := newRig(t)
	own, impostor := r.platform.Key(), strangerKey()
	impostor.KeyID = own.KeyID
	with := func(algorithm jose.SignatureAlgorithm, key any) func(map[string]any) string {
		return func(claims map[string]any) string { return ltitest.Sign(algorithm, key, claims) }
	}
	encode := func(value any) string { return base64.RawURLEncoding.EncodeToString(must(json.Marshal(value))) }
	for name, c := range map[string]struct {
		sign   func(map[string]any) string
		reason Reason
	}{
		"an unknown key":           {with(jose.RS256, strangerKey()), badSignature},
		"another key, the same id": {with(jose.RS256, impostor), badSignature},
		"the public key as secret": {with(jose.HS256, must(x509.MarshalPKIXPublicKey(own.Public().Key))), badAlgorithm},
		"another RSA algorithm":    {with(jose.PS256, own), badAlgorithm},
		"no signature": {func(claims map[string]any) string {
			return encode(map[string]string{"alg": "none"}) + "." + encode(claims) + "."
		}, badAlgorithm},
		"changed after signing": {func(claims map[string]any) string {
			parts := strings.Split(ltitest.Sign(jose.RS256, own, claims), ".")
			claims["sub"] = "another"
			return parts[0] + "." + encode(claims) + "." + parts[2]
		}, badSignature},
	} {
		t.Log(name)
		r.expectRefusal(r.browser.Open(r.platform, ltitest.Visit{Sign: c.sign}), c.reason)
	}
}

func TestOnePlatformCannotSpeakForAnother(t *testing.T) {
	r := newRig(t)
	other := r.newPlatform()
	other.RotateKey()
	r.replace(r.entry(), must(ParsePlatforms(other.File()))[0])
	r.expectRefusal(r.browser.Open(other, ltitest.Visit{Edit: setting("iss", r.platform.URL)}), badIssuer)
	if r.expectLaunch(r.browser.Open(other, ltitest.Visit{})).LearnerKey == r.launch(ltitest.Visit{}).LearnerKey {
		t.Error("two platforms' users share a key")
	}
}

func TestWrongStatesAreRefused(t *testing.T) {
	r := newRig(t)
	ticket := r.launch(ltitest.Visit{}).Ticket
	withState := func(state string) ltitest.Page {
		form := r.browser.Authorize(r.platform, ltitest.Visit{})
		form.Fields.Set("state", state)
		return r.browser.Post(form)
	}
	form := r.browser.Authorize(r.platform, ltitest.Visit{})
	state := form.Fields.Get("state")
	r.expectRefusal(withState(""), badState)
	r.expectRefusal(withState(state[:len(state)-4]+"AAAA"), badState)
	r.expectRefusal(withState(string(ticket)), badState)
	r.expectRefusal(withState(state), badNonce)
	r.expectRefusal(ltitest.NewBrowser(t).Post(form), badBrowser)
	r.expectRefusal(r.browser.Post(ltitest.Form{Action: form.Action, Fields: url.Values{"error": {"login_required"}}}), declined)
	r.pass(loginLife)
	r.expectRefusal(r.browser.Post(form), badState)
}

func TestALaunchWorksOnce(t *testing.T) {
	r := newRig(t)
	form := r.browser.Authorize(r.platform, ltitest.Visit{})
	address := must(url.Parse(form.Action))
	cookies := r.browser.Client.Jar.Cookies(address)
	r.expectLaunch(r.browser.Post(form))

	hoarder := ltitest.NewBrowser(t)
	hoarder.Client.Jar.SetCookies(address, cookies)
	r.expectRefusal(hoarder.Post(form), replayed)
	r.replace(r.entry())
	r.expectRefusal(r.browser.Post(form), badBrowser)
}

func TestLoginsInOnePageDoNotDisturbEachOther(t *testing.T) {
	r := newRig(t)
	first, second := r.browser.Authorize(r.platform, ltitest.Visit{}), r.browser.Authorize(r.platform, ltitest.Visit{Link: "second"})
	if r.expectLaunch(r.browser.Post(first)).LearnerKey == r.expectLaunch(r.browser.Post(second)).LearnerKey {
		t.Error("two activities share a key")
	}
}

func TestWrongLoginsAreRefused(t *testing.T) {
	r := newRig(t)
	for _, c := range []struct {
		field, value string
		reason       Reason
	}{
		{"iss", r.bystander(), badPlatform},
		{"iss", "", BadRequest},
		{"client_id", "other", badPlatform},
		{"login_hint", "", BadRequest},
		{"login_hint", strings.Repeat("x", formBytes), BadRequest},
		{"lti_deployment_id", "<script>", badDeployment},
		{"target_link_uri", r.bystander() + "/cs2/", badTarget},
		{"target_link_uri", r.site.Origin + "/cs22", badTarget},
		{"target_link_uri", r.site.URL("/../other", ""), badTarget},
	} {
		form := r.platform.Login(ltitest.Visit{})
		form.Fields.Set(c.field, c.value)
		page := r.browser.Post(form)
		r.expectRefusal(page, c.reason)
		if strings.Contains(page.Body, "<script") {
			t.Errorf("the page has a script: %s", page.Body)
		}
	}
	if page := r.browser.Get(r.site.URL(LaunchRoute, "")); page.Status != http.StatusMethodNotAllowed {
		t.Errorf("GET of the launch: %d", page.Status)
	}
}

func TestALoginNeedsItsClientOnlyWhereTheIssuerHasSeveral(t *testing.T) {
	r := newRig(t)
	form := r.platform.Login(ltitest.Visit{})
	form.Fields.Del("client_id")
	r.expectLaunch(r.browser.Post(r.browser.Get(form.Action + "?" + form.Fields.Encode()).Form()))
	second := r.entry()
	second.ClientID = "second"
	r.replace(second, r.entry())
	r.expectRefusal(r.browser.Post(form), badPlatform)
	r.launch(ltitest.Visit{})
}

func TestOnlyOurPageMayReportThePlatformsStorage(t *testing.T) {
	r := newRig(t)
	r.browser.Client.Jar = nil
	var task pageTask
	if err := json.Unmarshal([]byte(r.browser.Post(r.platform.Login(ltitest.Visit{Storage: "_parent"})).Attribute("main", "data-task")), &task); err != nil {
		t.Fatal(err)
	}
	asking := r.browser.Post(r.browser.Get(task.Next).Form())
	if strings.Contains(asking.Body, task.Value) {
		t.Fatal("the page that asks for the secret gives it away")
	}
	report := func(origin, secret string) ltitest.Page {
		form := asking.Form()
		form.Fields.Set(secretField, secret)
		r.browser.Header.Set("Origin", origin)
		return r.browser.Post(form)
	}
	r.expectRefusal(report(r.site.Origin, ""), badBrowser)
	r.expectRefusal(report(r.site.Origin, "guess"), badBrowser)
	r.expectRefusal(report(r.platform.URL, task.Value), badBrowser)
	r.expectRefusal(report("null", task.Value), badBrowser)
	r.expectLaunch(report(r.site.Origin, task.Value))
	r.expectRefusal(report(r.site.Origin, task.Value), replayed)
}

func TestWithoutCookiesAFrameOffersAWindowAndAWindowExplains(t *testing.T) {
	r := newRig(t)
	blocked := ltitest.NewBrowser(t)
	blocked.Client.Jar = nil
	window := blocked.Post(r.platform.Login(ltitest.Visit{})).Attribute("a", "href")
	blocked.Header.Set("Sec-Fetch-Dest", "document")
	r.expectRefusal(blocked.Get(window), badBrowser)
	r.expectLaunch(r.browser.Post(r.browser.Get(window).Form()))
}

func TestVisitorsCannotMakeTheServerFetchKeysWithoutEnd(t *testing.T) {
	r := newRig(t)
	forged := ltitest.Visit{Sign: func(claims map[string]any) string { return ltitest.Sign(jose.RS256, strangerKey(), claims) }}
	for range 5 {
		r.expectRefusal(r.browser.Open(r.platform, forged), badSignature)
	}
	r.expectCalls(ltitest.Keys, 1)
	r.pass(fetchPause)
	r.platform.Fail(ltitest.Keys, http.StatusBadGateway)
	for range 5 {
		r.expectRefusal(r.browser.Open(r.platform, forged), PlatformBusy)
		r.launch(ltitest.Visit{})
	}
	r.expectCalls(ltitest.Keys, 2)
}

func TestKeysFollowThePlatform(t *testing.T) {
	r := newRig(t)
	old := r.platform.Key()
	r.launch(ltitest.Visit{})
	r.platform.RotateKey()
	r.pass(fetchPause)
	r.launch(ltitest.Visit{})
	withdrawn := ltitest.Visit{Sign: func(claims map[string]any) string { return ltitest.Sign(jose.RS256, old, claims) }}
	r.expectRefusal(r.browser.Open(r.platform, withdrawn), badSignature)

	r.platform.Fail(ltitest.Keys, http.StatusServiceUnavailable)
	r.pass(keysLife)
	r.launch(ltitest.Visit{})
	r.pass(keysGrace)
	r.expectRefusal(r.browser.Open(r.platform, ltitest.Visit{}), PlatformBusy)
}

func TestRolesGoByTheCourse(t *testing.T) {
	for roles, want := range map[string]Role{
		"membership#Learner": Learner, "membership#Instructor": Instructor, "membership#Mentor": Guest,
		"membership/Instructor#TeachingAssistant":             Instructor,
		"membership/Learner#Instructor":                       Learner,
		"institution/person#Instructor":                       Guest,
		"institution/person#Administrator":                    Instructor,
		"institution/person#Administrator membership#Learner": Learner,
	} {
		if got := roleOf(strings.Fields(vocabulary + strings.ReplaceAll(roles, " ", " "+vocabulary))); got != want {
			t.Errorf("%s: got %s, want %s", roles, got, want)
		}
	}
}
