package export_test

import (
	"errors"
	"html"
	"strings"
	"testing"

	"queuelab/internal/export"
	"queuelab/internal/site"
)

func TestAPictureAndAnAnimationSpeakTheirLinksLocale(t *testing.T) {
	for parameter, isChinese := range map[string]bool{"": false, "&locale=zh": true} {
		scene := sceneOf(t, "ops=enqueue+1..2,dequeue&at=2.2"+parameter)
		animation, _, err := export.Animation(scene)
		if err != nil {
			t.Fatal(err)
		}
		for _, picture := range []string{string(export.SVG(scene)), string(animation)} {
			for _, chinese := range []string{` lang="zh`, ` xml:lang="zh`, ">头结点<", "H 指向 n1。", "monospace,PingFang SC", "sans-serif,PingFang SC"} {
				if strings.Contains(picture, chinese) != isChinese {
					t.Errorf("with %q, having %q is %t", parameter, chinese, !isChinese)
				}
			}
			for _, english := range []string{">header<", "points to", "operation 2"} {
				if strings.Contains(picture, english) == isChinese {
					t.Errorf("with %q, having %q is %t", parameter, english, isChinese)
				}
			}
		}
	}
}

func TestAnOfflinePageSpeaksItsLinksLocaleAndAllowsItsOwnScript(t *testing.T) {
	scene := sceneOf(t, "ops=enqueue+1&locale=zh")
	page, err := export.NewPage(scene, site.Site{Origin: "https://example.org"})
	var out strings.Builder
	if err = errors.Join(err, page.Render(t.Context(), &out)); err != nil {
		t.Fatal(err)
	}
	_, script, _ := strings.Cut(out.String(), "<script>")
	script, _, _ = strings.Cut(script, "</script>")
	for _, want := range []string{`<html lang="zh`, ">头结点<", "locale=zh", export.Hash(script)} {
		if !strings.Contains(html.UnescapeString(out.String()), want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}
