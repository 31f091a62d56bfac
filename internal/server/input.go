package server

import (
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

func readJSON(r *http.Request, into any) error {
	body, err := io.ReadAll(r.Body)
	if err != nil {
		return unreadable(err)
	}
	return decodeSavedJSON(body, into)
}

func decodeSavedJSON(body []byte, into any) error {
	text, err := source.DecodeExact(body)
	if err != nil {
		return err
	}
	return decodeJSON([]byte(text), into)
}

func decodeJSON(text []byte, into any) error {
	err := json.Unmarshal(text, into)
	if mismatch, found := errors.AsType[*json.UnmarshalTypeError](err); found {
		if mismatch.Field == "" {
			return problem.New(problem.Invalid, wording.RequestNotObject.With())
		}
		return problem.New(problem.Invalid, wording.RequestWrongType.With(wording.Quoted(strings.ToLower(mismatch.Field))))
	}
	if err != nil {
		return problem.New(problem.Invalid, wording.RequestNotJSON.With(message.Text(err.Error())))
	}
	return nil
}

// readForm returns the fields of a posted form, and none for another request.
func readForm(r *http.Request) (playback.Form, error) {
	form, _, err := readFormAndFiles(r)
	return form, err
}

func isMultipart(r *http.Request) bool {
	return strings.HasPrefix(r.Header.Get("Content-Type"), "multipart/")
}

func readFormAndFiles(r *http.Request) (form playback.Form, uploads []upload, err error) {
	if form = (playback.Form{}); r.Method != http.MethodPost {
		return form, nil, nil
	}
	r = r.Clone(r.Context())
	r.URL.RawQuery = "" // net/url would refuse a link's raw ";"
	parse := r.ParseForm
	if isMultipart(r) {
		parse = func() error { return r.ParseMultipartForm(limits.RequestBytes) }
	}
	if err := parse(); err != nil {
		return form, nil, unreadable(err)
	}
	for name := range r.PostForm {
		form[name] = strings.ToValidUTF8(r.PostForm.Get(name), "\uFFFD")
	}
	if r.MultipartForm != nil {
		uploads, err = readUploads(r.MultipartForm)
	}
	return form, uploads, err
}

func unreadable(err error) error {
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return requestTooLarge()
	}
	if found := problem.As(err); found != nil {
		return found
	}
	return problem.New(problem.Invalid, wording.RequestCut.With())
}

// linkOf returns the link that a request is about: a form's, or else its own query.
func linkOf(r *http.Request, form playback.Form) string {
	if link, posted := form["link"]; posted {
		return link
	}
	return r.URL.RawQuery
}
