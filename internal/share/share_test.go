package share_test

import (
	"bytes"
	"html"
	"net/url"
	"strings"
	"testing"

	"github.com/yuin/goldmark"

	"queuelab/internal/playback"
	"queuelab/internal/share"
	"queuelab/internal/site"
)

func kitOf(t *testing.T, link string) share.Kit {
	t.Helper()
	scene, err := playback.OpenLink(t.Context(), link)
	if err != nil {
		t.Fatal(err)
	}
	return share.Kit{Site: site.Site{Origin: "https://example.edu"}, Scene: scene}
}

func TestMarkdownIsOneLinkedImageWhateverItHolds(t *testing.T) {
	const title = "](x) <b> *a* `b` &amp;"
	kit := kitOf(t, "ops=enqueue+"+url.QueryEscape(`"a) (b"`)+"&title="+url.QueryEscape(title))
	var rendered bytes.Buffer
	if err := goldmark.Convert([]byte(kit.Markdown()), &rendered); err != nil {
		t.Fatal(err)
	}
	figure := "https://example.edu/frame.svg?" + kit.FigureQuery()
	want := `<p><a href="` + html.EscapeString(kit.Link()) + `"><img src="` + html.EscapeString(figure) + `" alt="` + html.EscapeString(title) + `"></a></p>`
	if got := strings.TrimSpace(rendered.String()); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestALongLinkLosesItsQRCodeBeforeItsAddress(t *testing.T) {
	for values, want := range map[int][2]bool{1: {true, false}, 100: {false, false}, 200: {false, true}} {
		kit := kitOf(t, "ops="+strings.Repeat("enqueue+"+strings.Repeat("v", 40)+",dequeue,", values))
		if got := [2]bool{kit.QR() != nil, kit.TooLong()}; got != want {
			t.Errorf("a link of %d bytes: QR code and too long are %v, want %v", len(kit.Link()), got, want)
		}
	}
}
