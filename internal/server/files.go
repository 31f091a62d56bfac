package server

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/go-chi/chi/v5"

	"queuelab/internal/capacity"
	"queuelab/internal/export"
	"queuelab/internal/limits"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/share"
	"queuelab/internal/wording"
	"queuelab/web/static"
	"queuelab/web/templates"
)

func (s *Server) serveFigure(w http.ResponseWriter, r *http.Request) error {
	scene, err := s.sharedScene(r)
	if err != nil {
		return err
	}
	s.sendPicture(w, r, "queuelab-"+scene.Timeline.At(scene.Start).String()+".svg", export.SVG(scene), export.SVGStyle(scene))
	return nil
}

func (s *Server) serveAnimation(w http.ResponseWriter, r *http.Request) error {
	scene, err := s.sharedScene(r)
	if err != nil {
		return err
	}
	// It is held whole, and in several copies while it is put together.
	const bytesForPicture = 3 * 8 << 10
	if pictures := min(scene.Last-scene.First, limits.FramesInAnimation) * len(scene.Lanes); pictures > 2*lightFrames {
		if err := capacity.JobOf(r.Context()).Admit(writerBytes + scene.Footprint() + pictures*bytesForPicture); err != nil {
			return err
		}
	}
	picture, style, err := export.Animation(scene)
	if err == nil {
		s.sendPicture(w, r, "queuelab-animation.svg", picture, style)
	}
	return err
}

func (s *Server) sendPicture(w http.ResponseWriter, r *http.Request, name string, picture []byte, style string) {
	s.setPolicy(w, "default-src 'none'; style-src "+export.Hash(style))
	nameFile(w, r, name)
	// Only the address chooses the language, so a cache keeps languages apart.
	// A day, not for ever: a later release may draw the same step better.
	w.Header().Set("Cache-Control", "public, max-age=86400")
	w.Header().Set("Content-Type", "image/svg+xml")
	w.Header().Set("ETag", fmt.Sprintf(`W/"%.8x"`, sha256.Sum256(picture)))
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(picture))
}

func (s *Server) serveExport(w http.ResponseWriter, r *http.Request) error {
	scene, err := s.sharedScene(r)
	if err != nil {
		return err
	}
	page, err := export.NewPage(scene, s.site(r))
	if err != nil {
		return err
	}
	if err := admitFrames(r.Context(), scene.Last-scene.First); err != nil {
		return err
	}
	s.setPolicy(w, export.PagePolicy(scene.Locale))
	nameFile(w, r, "queuelab.html")
	render(w, r, http.StatusOK, page)
	return nil
}

// nameFile makes the Share dialog's posts downloads. A link opens in the browser.
func nameFile(w http.ResponseWriter, r *http.Request, name string) {
	disposition := "inline"
	if r.Method == http.MethodPost {
		disposition = "attachment"
	}
	w.Header().Set("Content-Disposition", disposition+`; filename="`+name+`"`)
}

func (s *Server) serveHandout(w http.ResponseWriter, r *http.Request) error {
	draft, form, err := sharedDraft(r)
	if err != nil {
		return err
	}
	r = inLocaleOf(r, linkOf(r, form))
	scene, err := s.scene(r.Context(), draft)
	if err != nil {
		return err
	}
	if len(scene.Ops) == 0 {
		return problem.New(problem.Invalid, wording.HandoutNoOperation.With())
	}
	op, ends := max(scene.Timeline.At(scene.Start).Op, 1), scene.Timeline.Ends()
	steps := min(scene.Timeline.Steps(op), limits.StepsInHandout)
	frames := func(yield func(*playback.Frame) bool) {
		const printedWidth = 440
		player := scene.Player(playback.Options{Width: printedWidth, Locale: scene.Locale})
		for index := ends[op-1]; index <= ends[op-1]+steps; index++ {
			if !yield(player.Frame(index)) {
				return
			}
		}
		yield(player.Frame(ends[op]))
	}
	if err := admitFrames(r.Context(), steps); err != nil {
		return err
	}
	render(w, r, http.StatusOK, templates.HandoutPage(templates.Handout{
		Kit: share.Kit{Site: s.site(r), Scene: scene}, Op: op, Operation: scenario.FormatOp(scene.Ops[op-1]),
		Frames: frames, LeftOut: scene.Timeline.Steps(op) - steps, Slides: playback.IsOn(cmp.Or(form["slides"], draft.Params["slides"])),
	}))
	return nil
}

func serveAsset(w http.ResponseWriter, r *http.Request) error {
	asset := static.Find(chi.URLParam(r, "name"), localeOf(r))
	if asset == nil {
		return problem.New(problem.NotFound, wording.SiteNoSuchFile.With())
	}
	// While replicas of two releases run side by side, one may be asked for the other's version.
	w.Header().Set("Cache-Control", "no-cache")
	if r.URL.Query().Get("v") == asset.Version {
		w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	w.Header().Set("Content-Type", asset.ContentType)
	w.Header().Set("ETag", `W/"`+asset.Version+`"`)
	w.Header().Set("Vary", "Accept-Encoding")
	body := asset.Body
	if strings.Contains(r.Header.Get("Accept-Encoding"), "gzip") {
		w.Header().Set("Content-Encoding", "gzip")
		body = asset.Gzipped()
	}
	http.ServeContent(w, r, "", time.Time{}, strings.NewReader(body))
	return nil
}
