package server

import (
	"cmp"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"slices"
	"strings"

	"queuelab/internal/lang"
	"queuelab/internal/limits"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/source"
	"queuelab/internal/wording"
	"queuelab/web/templates"
)

// handIn is what a student sends to be checked.
type handIn struct {
	set *source.Set
	// answers is the student's choice of roles.
	answers string
}

// upload is a file as it was saved. A folder's files have their paths as their names.
type upload struct {
	name  string
	saved []byte
}

func readUploads(form *multipart.Form) (uploads []upload, err error) {
	for _, part := range slices.Concat(form.File["file"], form.File["files"], form.File["folder"]) {
		// The standard library keeps only the last part of a path.
		_, disposition, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
		file, err := part.Open()
		if err != nil {
			return nil, err
		}
		saved, err := io.ReadAll(file)
		if err := errors.Join(err, file.Close()); err != nil {
			return nil, err
		}
		uploads = append(uploads, upload{cmp.Or(disposition["filename"], part.Filename), saved})
	}
	return uploads, nil
}

// setOfText reads a pasted source, which may be a bundle.
func setOfText(text string) *source.Set { return source.SetOf(source.Split(text).Files()) }

// setOfUploads takes a lone file whatever its name ends in, as if it had been pasted.
func setOfUploads(uploads []upload) (*source.Set, error) {
	set := &source.Set{}
	slices.SortStableFunc(uploads, func(a, b upload) int { return strings.Compare(a.name, b.name) })
	for _, u := range uploads {
		read := func() ([]byte, error) { return u.saved, nil }
		switch {
		case source.IsZip(u.saved):
			if err := set.AddZip(u.saved, limits.UnzippedBytes, lang.IsCode); err != nil {
				return nil, err
			}
		case len(uploads) == 1 && !strings.Contains(u.name, "/"):
			set.Add("", read)
		default:
			set.Offer(strings.ToValidUTF8(u.name, "?"), lang.IsCode, read)
		}
	}
	return set, nil
}

// namedFile is a file in a JSON request.
type namedFile struct{ Name, Code string }

// readHandIn reads the API's request: JSON, a form with files, or a zip.
func readHandIn(r *http.Request) (in handIn, err error) {
	if isMultipart(r) {
		form, uploads, err := readFormAndFiles(r)
		if in.answers = form["roles"]; err == nil {
			in.set, err = setOfUploads(uploads)
		}
		return in, err
	}
	saved, err := io.ReadAll(r.Body)
	if err != nil {
		return in, unreadable(err)
	}
	if source.IsZip(saved) {
		in.answers = r.URL.Query().Get("roles")
		in.set, err = setOfUploads([]upload{{saved: saved}})
		return in, err
	}
	var body struct {
		Code, Roles string
		Files       []namedFile
	}
	if err := decodeSavedJSON(saved, &body); err != nil {
		return in, err
	}
	return handInOf(body.Code, body.Files, body.Roles)
}

func handInOf(code string, files []namedFile, answers string) (handIn, error) {
	if (code == "") == (len(files) == 0) {
		return handIn{}, problem.New(problem.Invalid, wording.CheckNeedsCode.With())
	}
	if code != "" {
		text, err := readSource(code)
		return handIn{setOfText(text), answers}, err
	}
	set := &source.Set{}
	for _, file := range files {
		if file.Name == "" {
			return handIn{}, problem.New(problem.Invalid, wording.CheckNeedsCode.With())
		}
		set.Offer(file.Name, lang.IsCode, func() ([]byte, error) { return []byte(file.Code), nil })
	}
	return handIn{set, answers}, nil
}

// submitted returns what the page is to check: uploads, its text boxes, a lane of the playground, or a link's first lane.
// With an error it still returns what was typed.
func submitted(r *http.Request, form playback.Form, uploads []upload) (handIn, error) {
	if len(uploads) > 0 {
		set, err := setOfUploads(uploads)
		if err == nil && len(set.Names) == 1 {
			_, err = set.Text(0)
		}
		if err = cmp.Or(err, withinLimits(set)); err != nil {
			return handIn{set: source.SetOf(typedFiles(form))}, err
		}
		return handIn{set: set}, nil
	}
	if _, found := form["source"]; found {
		files := typedFiles(form)
		return handIn{setOfText(source.Join(files)), chosenRoles(form, source.Join(files))}, nil
	}
	link, err := scenario.ParseLink(linkOf(r, form))
	number := cmp.Or(form["lane"], "1")
	if typed, found := form["source"+number]; found {
		return handIn{setOfText(typed), link.Params["roles"+number]}, nil
	}
	return handIn{setOfText(link.Lanes[0].Code), link.Params["roles1"]}, err
}

func typedFiles(form playback.Form) (files []source.File) {
	for i := range limits.FilesInRequest {
		if text, found := form[templates.FileField("source", i)]; found || i == 0 {
			files = append(files, source.File{Name: form[templates.FileField("name", i)], Text: text})
		}
	}
	return files
}

func withinLimits(set *source.Set) error {
	switch {
	case set == nil:
	case len(set.Names) == 0:
		return problem.New(problem.Invalid, wording.SourceNoCode.With())
	case len(set.Names) > limits.FilesInRequest:
		return problem.New(problem.TooLarge, wording.SourceTooManyFiles.With(wording.Number(limits.FilesInRequest)))
	}
	return nil
}
