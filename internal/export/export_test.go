package export_test

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"encoding/xml"
	"errors"
	"image/png"
	"io"
	"net/url"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/export"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/site"
)

func sceneOf(t *testing.T, link string) *playback.Scene {
	t.Helper()
	scene, err := playback.OpenLink(t.Context(), link)
	if err != nil {
		t.Fatal(err)
	}
	return scene
}

func TestAPictureKeepsAnyTextAsText(t *testing.T) {
	for typed, shown := range map[string]string{"<script/>": "<script/>", "]]>&#0;'": "]]>&#0;'", "a\x01b\u202e": "a␁b\uFFFD"} {
		scene := sceneOf(t, "ops=enqueue+x&at=1.2&title="+url.QueryEscape(typed))
		scene.Ops[0].Value = typed
		var text strings.Builder
		for decoder := xml.NewDecoder(bytes.NewReader(export.SVG(scene))); ; {
			token, err := decoder.Token()
			if errors.Is(err, io.EOF) {
				break
			} else if err != nil {
				t.Fatalf("with %q: %v", typed, err)
			}
			if chars, isText := token.(xml.CharData); isText {
				text.Write(chars)
			}
		}
		wantAtLeast := len([]string{"title", "heading", "lane 1", "lane 2"})
		if got := strings.Count(text.String(), shown); got < wantAtLeast {
			t.Errorf("%q shows %d times as text", typed, got)
		}
	}
}

// librsvg knows no CSS variables: with one, shapes come out black.
func TestAPictureLooksRightOutsideABrowser(t *testing.T) {
	for theme, wantLight := range map[string]bool{"light": true, "dark": false} {
		convert := exec.CommandContext(t.Context(), "rsvg-convert")
		convert.Stdin = bytes.NewReader(export.SVG(sceneOf(t, "ops=enqueue+1..3,dequeue&at=4.2&theme="+theme)))
		rendered, err := convert.Output()
		if err != nil {
			t.Fatalf("rsvg-convert, which `make test` installs: %v", err)
		}
		image, err := png.Decode(bytes.NewReader(rendered))
		if err != nil {
			t.Fatal(err)
		}
		var paper, coloured, black int
		size := image.Bounds().Size()
		for i := range size.X * size.Y {
			r, g, b, alpha := image.At(i%size.X, i/size.X).RGBA()
			switch {
			case alpha == 0xffff && r+g+b == 0:
				black++
			case max(r, g, b)-min(r, g, b) > 0x4000:
				coloured++
			case (g > 0x8000) == wantLight:
				paper++
			}
		}
		if black > 0 || coloured < 500 || paper < size.X*size.Y*8/10 {
			t.Errorf("%s: of %v pixels, %d are black, %d coloured and %d paper", theme, size, black, coloured, paper)
		}
	}
}

func TestAPageHoldsEveryFrameOfItsRange(t *testing.T) {
	scene := sceneOf(t, "ops=enqueue+1..60&range=3-50")
	page, err := export.NewPage(scene, site.Site{})
	var out strings.Builder
	if err = errors.Join(err, page.Render(t.Context(), &out)); err != nil {
		t.Fatal(err)
	}
	next := scene.First
	for _, chunk := range regexp.MustCompile(`class="frames">([^<]*)`).FindAllStringSubmatch(out.String(), -1) {
		var frames []struct{ Frame int }
		unpacked, err := gzip.NewReader(base64.NewDecoder(base64.StdEncoding, strings.NewReader(chunk[1])))
		if err = errors.Join(err, json.NewDecoder(unpacked).Decode(&frames)); err != nil {
			t.Fatal(err)
		}
		for _, frame := range frames {
			if frame.Frame != next {
				t.Fatalf("frame %d stands where %d should", frame.Frame, next)
			}
			next++
		}
	}
	if scene.First != 12 || next != 301 {
		t.Errorf("the page holds the frames from %d to before %d", scene.First, next)
	}
}

func TestAPageOfTooManyFramesIsRefused(t *testing.T) {
	scene := sceneOf(t, "ops=enqueue+1")
	scene.Last = 1 << 20
	if _, err := export.NewPage(scene, site.Site{}); problem.As(err) == nil || !strings.Contains(err.Error(), "at most 20000 frames") {
		t.Errorf("got %v", err)
	}
}
