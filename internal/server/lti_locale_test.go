package server_test

import (
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/lti/ltitest"
	"queuelab/internal/wording"
)

func fromPlatformIn(locale string) func(map[string]any) {
	return func(claims map[string]any) {
		claims[ltitest.Claim+"launch_presentation"] = map[string]string{"locale": locale}
	}
}

func chineseOf(phrase wording.Phrase) string {
	chinese, _ := wording.FindLocale("zh")
	return phrase.Plain(chinese)
}

func TestLTIChoosesALaunchsLocale(t *testing.T) {
	c := newCourse(t)
	for _, want := range []struct{ link, custom, platform, browser, lang, carried string }{
		{lang: "en"},
		{browser: "zh-CN", lang: "zh-CN", carried: "zh"},
		{platform: "tlh", browser: "zh-CN", lang: "zh-CN", carried: "zh"},
		{platform: "zh_cn", browser: "en", lang: "zh-CN", carried: "zh"},
		{platform: "en", browser: "zh-CN", lang: "en", carried: "en"},
		{custom: "zh", platform: "en", lang: "zh-CN", carried: "zh"},
		{link: "&locale=zh", custom: "en", platform: "en", lang: "zh-CN", carried: "zh"},
	} {
		c.browser.Header.Set("Accept-Language", want.browser)
		custom := map[string]string{"activity": "scenario", "link": predictedLink + want.link, "locale": want.custom}
		page, _ := c.launch(ltitest.Visit{Custom: custom, Edit: fromPlatformIn(want.platform)})
		embed, err := url.Parse(page.Attribute("iframe", "data-src"))
		must(t, err)
		if lang, carried := page.Attribute("html", "lang"), strings.Join(embed.Query()["locale"], ","); lang != want.lang || carried != want.carried {
			t.Errorf("%+v: the page is in %q, and its embed at %s", want, lang, embed)
		}
	}
}

func TestLTIKeepsALaunchsLocaleForItsGrades(t *testing.T) {
	c := newCourse(t)
	page, ticket := c.launch(ltitest.Visit{Custom: queueHandIn, Edit: fromPlatformIn("zh-CN")})
	route := func(name string) string {
		return regexp.MustCompile(`"` + name + `":"/cs2([^"]*)"`).FindStringSubmatch(page.Body)[1]
	}
	for says, answer := range map[string]ltitest.Page{
		chineseOf(wording.LTIBestCounts): page,
		chineseOf(wording.LTIUnreadWork): c.post(route("work"), url.Values{"ticket": {ticket}, "source": {"int x;"}}),
		chineseOf(wording.LTIStale):      c.post(route("work"), url.Values{"ticket": {"lapsed"}}),
		"100% 已":                         c.post(route("work"), url.Values{"ticket": {ticket}, "source": {soundQueueSource}}),
		"你目前的成绩":                         c.post(route("standing"), url.Values{"ticket": {ticket}}),
	} {
		if !strings.Contains(answer.Body, says) {
			t.Errorf("want %q in %.600s", says, answer.Body)
		}
	}
	c.wantGrade(1, chineseOf(wording.LTIQueuePassed))
	if action := page.Attribute("form", "action"); !strings.HasSuffix(action, "locale=zh") {
		t.Errorf("the verdict is asked of %s", action)
	}
}

func TestLTIPicksInChinese(t *testing.T) {
	c := newCourse(t)
	picker := c.browser.Open(c.Platform, ltitest.Visit{Role: "Instructor", Pick: true, Edit: fromPlatformIn("zh-CN")})
	pick := func(choice url.Values) ltitest.Page {
		choice.Set("ticket", picker.Form().Fields.Get("ticket"))
		return c.post(strings.TrimPrefix(picker.Form().Action, "/cs2"), choice)
	}
	if playground := picker.Attribute("a", "href"); playground != "/cs2/" {
		t.Errorf("scenarios are set up at %s", playground)
	}
	refused := pick(url.Values{"activity": {"scenario"}, "link": {"hello"}})
	if !strings.Contains(picker.Body, chineseOf(wording.LTIAddLesson)) || !strings.Contains(refused.Body, chineseOf(wording.LTINotAScenario)) {
		t.Errorf("the picker is %s\nand its refusal %s", picker.Body, refused.Body)
	}
	for _, choice := range []url.Values{{"activity": {"hand-in"}}, {"activity": {"scenario"}, "link": {predictedLink + "&locale=zh"}}} {
		returning := pick(choice)
		if returning.Status != http.StatusOK || !strings.Contains(returning.Body, chineseOf(wording.LTIReturningTitle)) {
			t.Fatalf("%v leads to %s", choice, returning.Body)
		}
		c.browser.Post(returning.Form())
	}
	if links := c.Links(); links[0].Title != chineseOf(wording.LTIHandInTitle) || links[0].Custom["locale"] != "" || links[1].Custom["locale"] != "zh" {
		t.Errorf("the course has %+v", links)
	}
}

func TestLTIRefusesALoginInTheBrowsersLanguage(t *testing.T) {
	c := newCourse(t)
	c.browser.Header.Set("Accept-Language", "zh-CN")
	if page := c.browser.Get(c.tool + "/lti/login?iss=%zz"); !strings.Contains(page.Body, "缺少表单") {
		t.Errorf("the refusal is %s", page.Body)
	}
}

func TestLTICommentsOnAGradeInTheLaunchsLocale(t *testing.T) {
	for want, visit := range map[string]struct {
		custom map[string]string
		work   url.Values
	}{
		"释放后使用。":  {queueHandIn, url.Values{"source": {faultyQueueSource}}},
		"已完成的小节：": {headerLesson, lessonWork(countedPart)},
	} {
		c := newCourse(t)
		visit.work.Set("ticket", c.ticketFor(visit.custom))
		c.wantOutcome(c.post("/lti/work?locale=zh", visit.work).Body, "saved")
		if grade, _ := c.Grade(ltitest.LinkID, ltitest.User); !strings.HasPrefix(grade.Comment, want) {
			t.Errorf("the comment is %q, want %q", grade.Comment, want)
		}
	}
}
