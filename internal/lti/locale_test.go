package lti

import (
	"net/http"
	"strings"
	"testing"

	"queuelab/internal/lti/ltitest"
	"queuelab/internal/wording"
)

const presentationClaim = ltitest.Claim + "launch_presentation"

func TestALaunchNamesItsLocale(t *testing.T) {
	r := newRig(t)
	for _, c := range []struct {
		presentation         any
		custom, target, want string
	}{
		{nil, "", "", ""},
		{map[string]any{"locale": "zh_cn"}, "", "", "zh"},
		{map[string]any{"locale": "zh-Hans"}, "", "", "zh"},
		{map[string]any{"locale": "en-GB"}, "", "", "en"},
		{map[string]any{"locale": "tlh"}, "", "", ""},
		{map[string]any{"locale": 7}, "", "", ""},
		{[]any{}, "", "", ""},
		{map[string]any{"locale": "en"}, "zh", "", "zh"},
		{map[string]any{"locale": "zh"}, "$Message.locale", "", "zh"},
		{map[string]any{"locale": "en"}, "", "?locale=zh", "zh"},
		{nil, "en", "?locale=zh", "en"},
	} {
		target := r.site.URL(LaunchRoute, "") + c.target
		login := r.platform.Login(ltitest.Visit{Custom: map[string]string{"locale": c.custom}, Edit: func(claims map[string]any) {
			claims[presentationClaim], claims[ltitest.Claim+"target_link_uri"] = c.presentation, target
		}})
		login.Fields.Set("target_link_uri", target)
		launch := r.expectLaunch(r.browser.Post(r.browser.Post(login).Form()))
		if later := must(r.tool().OpenTicket(launch.Ticket)); launch.Locale != c.want || later.Locale != c.want {
			t.Errorf("%+v: the launch has %q, and its ticket %q", c, launch.Locale, later.Locale)
		}
	}
}

func TestARefusalIsInTheVisitsLocale(t *testing.T) {
	r := newRig(t)
	chinese, _ := wording.FindLocale("zh")
	login := r.platform.Login(ltitest.Visit{})
	login.Fields.Set("target_link_uri", r.site.URL(LaunchRoute, "locale=zh"))
	login.Fields.Set("iss", "https://other.example.edu")
	for says, page := range map[wording.Phrase]ltitest.Page{
		wording.LTIUnknownPlatform: r.browser.Post(login),
		wording.LTIOnlyInstructors: r.browser.Open(r.platform, ltitest.Visit{Pick: true, Edit: setting(presentationClaim, map[string]any{"locale": "zh-CN"})}),
	} {
		if page.Status != http.StatusBadRequest || page.Attribute("html", "lang") != "zh-CN" || !strings.Contains(page.Body, says.Plain(chinese)) {
			t.Errorf("want %q in Chinese, got status %d: %s", says, page.Status, page.Body)
		}
	}
}
