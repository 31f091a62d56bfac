package server

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"queuelab/internal/diagram"
	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/share"
	"queuelab/internal/site"
	"queuelab/internal/wording"
	"queuelab/web/templates"
)

// request asks for frames, over the socket or over HTTP. docs/api.md describes it.
type request struct {
	ID    json.RawMessage `json:"id"`
	Link  string          `json:"link"`
	Count *int            `json:"count"`
	Width int             `json:"width"`
	// Lenient lets the other lanes play when one lane's code cannot run.
	Lenient bool          `json:"lenient"`
	Edit    playback.Form `json:"edit"`
	Scene   bool          `json:"scene"`
	// Changes asks for frames as they differ from the one before. Forms and Lanes name what the client has already.
	Changes bool   `json:"changes"`
	Forms   string `json:"forms"`
	Lanes   string `json:"lanes"`
	// Locale is the reader's, which counts unless the link names one.
	Locale string `json:"locale"`
	// Shown is the length of the SVG that the client has for the link as it is before the edit.
	Shown int `json:"shown"`
}

// exchange is one request and the messages that answer it.
type exchange struct {
	request
	site   site.Site
	locale message.Locale
	send   func(out []byte) error // it must not keep the message
	// draftLink keeps edited code that does not run yet.
	draftLink string
	// show names the scenario, after any edit.
	show         showKey
	showWasKnown bool
	// before is the scene that an edit began from, if the client has its frame and the cache its show.
	before *playback.Scene
}

const longestID = 64

var errClientLeft = errors.New("the client has left")

// answer sends the messages for a request, the last of them "done" or "error". It fails only if sending does.
func (s *Server) answer(ctx context.Context, where site.Site, text []byte, send func([]byte) error) error {
	e := &exchange{site: where, locale: siteLocale(where), send: send}
	return s.conclude(ctx, e, s.play(ctx, e, text))
}

// answerMessage is answer for what came over a socket.
func (s *Server) answerMessage(m incoming, where site.Site, send func([]byte) error) error {
	if m.refusal != nil {
		return s.conclude(m.job, &exchange{request: request{ID: leadingID(m.text)}, locale: siteLocale(where), send: send}, m.refusal)
	}
	began := time.Now()
	defer func() { s.metrics.messageSeconds.Observe(time.Since(began).Seconds()) }()
	return s.answer(m.job, where, m.text, send)
}

// leadingID returns the id of a request of which only the beginning was read, if the id comes first.
func leadingID(beginning []byte) (id json.RawMessage) {
	decoder := json.NewDecoder(bytes.NewReader(beginning))
	brace, _ := decoder.Token()
	key, _ := decoder.Token()
	if brace != json.Delim('{') || key != "id" || decoder.Decode(&id) != nil || !isPlainID(id) {
		return nil
	}
	return id
}

func isPlainID(id json.RawMessage) bool {
	return len(id) <= longestID && !bytes.ContainsAny(id, "\r\n") && utf8.Valid(id)
}

func (s *Server) conclude(ctx context.Context, e *exchange, err error) error {
	switch {
	case err == nil:
		return e.send(append(e.open(nil), `"done":true}`...))
	case errors.Is(err, errClientLeft) || ctx.Err() != nil:
		return errClientLeft
	}
	_, failure := s.explain(err)
	failure.Link = e.draftLink
	return e.sendValue("error", failure.in(e.locale))
}

func (s *Server) play(ctx context.Context, e *exchange, text []byte) (err error) {
	defer catch(&err)
	if err := e.decode(text); err != nil {
		return err
	}
	draft, err := e.draft()
	if err != nil {
		return err
	}
	ctx = message.WithLocale(ctx, e.locale)
	scene, err := s.requestedScene(ctx, e, draft)
	if err != nil {
		return err
	}
	count := 1
	if e.Count != nil {
		count = min(*e.Count, scene.Last-scene.Start+1)
	}
	if count > limits.FramesInRequest {
		return problem.New(problem.TooLarge, wording.RequestManyFrames.With(wording.Number(limits.FramesInRequest)))
	}
	if err := admitFrames(ctx, count); err != nil {
		return err
	}
	if forms := diagram.Forms(scene.Locale); e.Changes && e.Forms != forms.Version {
		if err := e.sendValue("forms", forms); err != nil {
			return err
		}
	}
	if e.Scene {
		if err := e.sendScene(ctx, scene); err != nil {
			return err
		}
	}
	s.metrics.frames.Add(float64(count))
	return s.sendFrames(ctx, e, scene, count)
}

func (e *exchange) decode(text []byte) error {
	err := decodeJSON(text, &e.request)
	if asked, known := wording.FindLocale(e.Locale); known {
		e.locale = asked
	}
	switch {
	case !isPlainID(e.ID):
		e.ID = nil
		return problem.New(problem.Invalid, wording.RequestLongID.With(wording.Number(longestID)))
	case err == nil && e.Count != nil && *e.Count < 0:
		return problem.New(problem.Invalid, wording.RequestNegativeCount.With())
	}
	return err
}

// draft reads the link, and takes on a locale that it chooses.
func (e *exchange) draft() (playback.Draft, error) {
	draft, err := playback.ParseDraft(e.Link)
	if chosen, known := wording.FindLocale(draft.Params[site.LocaleParameter]); known {
		e.locale, e.site = chosen, e.site.In(chosen.Tag())
	}
	return draft, err
}

func (s *Server) requestedScene(ctx context.Context, e *exchange, draft playback.Draft) (scene *playback.Scene, err error) {
	if e.Edit != nil {
		e.before = s.shownScene(ctx, e, draft)
		if draft, err = draft.Edit(e.Edit); err != nil {
			return nil, err
		}
	}
	e.show = keyOf(draft.Link)
	e.showWasKnown = s.shows.get(e.show) != nil
	show, err := s.run(ctx, draft.Link)
	if err != nil {
		return nil, err
	}
	if scene, err = show.Scene(ctx, draft); err != nil {
		return nil, err
	}
	for i, lane := range show.Lanes {
		if justEdited := e.Edit["do"] == "code:"+strconv.Itoa(i+1); lane.Problem != nil && (!e.Lenient || justEdited) {
			if justEdited {
				e.draftLink = show.Query()
			}
			return nil, lane.Problem
		}
	}
	return scene, nil
}

// open begins a message.
func (e *exchange) open(out []byte) []byte {
	if len(e.ID) == 0 {
		return append(out, `{"id":null,`...)
	}
	return append(append(append(out, `{"id":`...), e.ID...), ',')
}

func (e *exchange) sendValue(key string, value any) error {
	out := bytes.NewBuffer(append(e.open(nil), `"`+key+`":`...))
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	return e.send(append(bytes.TrimSpace(out.Bytes()), '}'))
}

func (e *exchange) sendScene(ctx context.Context, scene *playback.Scene) error {
	outline, stage := scene.Outline(), templates.StageAroundLanes(scene)
	if e.Lanes != outline.Lanes {
		stage = templates.Stage(templates.NewPlayer(e.site, scene, ""))
	}
	var markup strings.Builder
	if err := stage.Render(ctx, &markup); err != nil {
		return err
	}
	return e.sendValue("scene", struct {
		playback.Outline
		Height int    `json:"height"`
		HTML   string `json:"html"`
	}{outline, share.Height(scene), markup.String()})
}

// serveFrames answers a socket's request over HTTP, for where sockets are blocked: the same messages in an array.
func (s *Server) serveFrames(w http.ResponseWriter, r *http.Request) error {
	text, err := io.ReadAll(r.Body)
	if err != nil {
		return unreadable(err)
	}
	writeHeader(w, http.StatusOK, "application/json")
	separator := []byte{'['}
	send := func(out []byte) error {
		_, _ = w.Write(separator) // an error comes again from the next write
		separator[0] = ','
		if _, err := w.Write(out); err != nil {
			return errClientLeft
		}
		return nil
	}
	if s.answer(r.Context(), s.site(r), text, send) == nil {
		_, _ = io.WriteString(w, "]")
	}
	return nil
}
