package wording_test

import (
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/message"
	"queuelab/internal/wording"
)

func TestEveryCatalogueHasEveryMessage(t *testing.T) {
	for _, locale := range wording.Locales() {
		for _, lack := range locale.Lacks() {
			t.Errorf("%s.po: %s", locale.Tag(), lack)
		}
	}
}

func TestChineseKeepsToTheTextbooksTerms(t *testing.T) {
	chinese, _ := wording.FindLocale("zh")
	otherTerms := regexp.MustCompile(`节点|队首|您|\p{Han}[,;?]`)
	for _, definition := range message.Definitions() {
		if text := strings.Join(chinese.Forms(message.Find(definition.ID)), " "); otherTerms.MatchString(text) {
			t.Errorf("%s has %q: %s", definition.ID, otherTerms.FindString(text), text)
		}
	}
}

func TestALocaleIsFoundByAnyOfItsNames(t *testing.T) {
	for name, want := range map[string]string{
		"zh": "zh", "ZH": "zh", "zh-CN": "zh", "zh_CN": "zh", "zh-Hans": "zh", "zh-TW": "zh", "zh).": "zh", "en": "en", "en-GB": "en",
		"": "", "tlh": "", "und": "", "<b>": "",
	} {
		locale, known := wording.FindLocale(name)
		if known != (want != "") || known && locale.Tag() != want || !known && locale != message.English {
			t.Errorf("%q gives %s, %v; want %q", name, locale.Tag(), known, want)
		}
	}
}

func TestABrowserGetsTheFirstOfItsLanguagesThatWeHave(t *testing.T) {
	for accepted, want := range map[string]string{
		"zh-CN,zh;q=0.9,en;q=0.8": "zh", "en-US,en;q=0.9,zh;q=0.8": "en", "tlh,zh;q=0.5": "zh", "en;q=0.2,zh-HK": "zh",
		"zh;q=0": "en", "tlh": "en", "*": "en", "": "en", ";;;=": "en", "xx-YY,zh": "zh",
		"zh," + strings.Repeat("en-US;q=0.5,", 100): "zh",
	} {
		if got := wording.PreferredLocale(accepted).Tag(); got != want {
			t.Errorf("%.40q gives %s, want %s", accepted, got, want)
		}
	}
}

func TestListsAreJoinedInTheReadersWay(t *testing.T) {
	chinese, _ := wording.FindLocale("zh")
	list := wording.Together(wording.Names(strings.Fields("F R p q r s")))
	if got, want := list.String()+" / "+list.Plain(chinese), "F, R, p and 3 more / F、R、p 和另外 3 个"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
