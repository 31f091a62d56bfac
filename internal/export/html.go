package export

import (
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"io"
	"slices"

	"github.com/a-h/templ"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/site"
	"queuelab/internal/wording"
	"queuelab/web/static"
	"queuelab/web/templates"
)

// framesInChunk is how many frames are compressed together, and so unpacked at a time.
// js/pages/offline.js has the same number.
const framesInChunk = 128

// Page is a scene as one HTML file.
type Page struct {
	scene *playback.Scene
	site  site.Site
}

// NewPage returns the page of a scene, which links back to where if that has an origin.
func NewPage(scene *playback.Scene, where site.Site) (*Page, error) {
	if frames := scene.Last - scene.First + 1; frames > limits.FramesInExport {
		return nil, problem.New(problem.TooLarge, wording.OfflinePageTooLong.With(wording.Number(limits.FramesInExport), wording.Number(frames)))
	}
	fixed := *scene
	fixed.View.Hidden = append(slices.Clone(scene.View.Hidden), "editing")
	if scene.Locale != message.English {
		where = where.In(scene.Locale.Tag())
	}
	return &Page{&fixed, where}, nil
}

// Hash returns the Content-Security-Policy source that allows one inline style or script.
func Hash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// PagePolicy returns the Content-Security-Policy of every offline page in a locale.
func PagePolicy(locale message.Locale) string {
	return "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src " +
		Hash(static.Find("offline.css", locale).Body) + "; script-src " + Hash(static.Find("offline.js", locale).Body)
}

// Render writes the page.
func (p *Page) Render(ctx context.Context, out io.Writer) error {
	locale := p.scene.Locale
	offline := templates.Offline{
		Policy: PagePolicy(locale), Style: static.Find("offline.css", locale).Body, Script: static.Find("offline.js", locale).Body,
		Frames: templ.ComponentFunc(p.writeFrames),
	}
	if p.site.Origin != "" {
		offline.Online = p.site.Playground(p.scene.QueryAt(p.scene.Start))
	}
	return templates.OfflinePage(templates.NewPlayer(p.site, p.scene, ""), offline).Render(message.WithLocale(ctx, locale), out)
}

// writeFrames writes each chunk as a data block: a JSON array, gzipped, in base64.
func (p *Page) writeFrames(ctx context.Context, out io.Writer) error {
	player := p.scene.Player(p.scene.Options(0))
	packer := gzip.NewWriter(nil)
	var frame []byte
	for first := p.scene.First; first <= p.scene.Last; first += framesInChunk {
		if _, err := io.WriteString(out, `<script type="text/plain" class="frames">`); err != nil {
			return err
		}
		encoder := base64.NewEncoder(base64.StdEncoding, out)
		packer.Reset(encoder)
		for index, opening := first, "[{"; index <= min(first+framesInChunk-1, p.scene.Last); index, opening = index+1, "},{" {
			frame = player.Frame(index).AppendJSON(append(frame[:0], opening...))
			_, _ = packer.Write(frame) // an error comes again from Close
		}
		_, _ = io.WriteString(packer, "}]")
		if err := errors.Join(packer.Close(), encoder.Close(), ctx.Err()); err != nil {
			return err
		}
		if _, err := io.WriteString(out, "</script>"); err != nil {
			return err
		}
	}
	return nil
}
