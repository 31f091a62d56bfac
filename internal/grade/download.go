// Package grade takes a class's download to one row for each student, and writes those rows for a gradebook.
// It reads archives in place: a name in one is only ever a name.
package grade

import (
	"archive/zip"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"
	"unicode/utf8"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// Bounds are the limits that the page has tighter than the command.
type Bounds struct{ ZipBytes, Entries, Students, StudentZipBytes int64 }

// The bounds of the command, and of the page.
var (
	CommandBounds = Bounds{limits.ClassZipBytes, limits.ClassEntries, limits.Students, limits.StudentZipBytes}
	PageBounds    = Bounds{limits.PageClassZipBytes, limits.PageClassEntries, limits.PageStudents, limits.PageStudentZipBytes}
)

// entry is a file, or a folder if it cannot be opened.
type entry struct {
	name string // with forward slashes
	size uint64 // as it claims; a zip's reader holds it to that
	open func() (io.ReadCloser, error)
}

// Download is what a course's platform gave, not yet read.
type Download struct {
	entries []entry
	bounds  Bounds
	zipped  bool
}

func refusal(kind problem.Kind, says wording.Phrase, fills ...message.Sentence) *problem.Error {
	return problem.New(kind, says.With(fills...))
}

func tooLarge(says wording.Phrase, limit int64) *problem.Error {
	return refusal(problem.TooLarge, says, wording.Number(int(limit)))
}

// OpenZip reads a zip's table of contents.
func OpenZip(saved io.ReaderAt, size int64, bounds Bounds) (*Download, error) {
	if size > bounds.ZipBytes {
		return nil, tooLarge(wording.GradeZipTooLarge, bounds.ZipBytes>>20)
	}
	entries, err := entriesOfZip(saved, size, bounds.Entries)
	if err != nil {
		return nil, err
	}
	return &Download{entries, bounds, true}, nil
}

func entriesOfZip(saved io.ReaderAt, size, most int64) (entries []entry, err error) {
	archive, err := zip.NewReader(saved, size)
	if archive == nil || err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, refusal(problem.Invalid, wording.SourceBadZip)
	} else if int64(len(archive.File)) > most {
		return nil, tooLarge(wording.GradeTooManyEntries, most)
	}
	decode := nameDecoder(archive.File)
	for _, file := range archive.File {
		found := entry{name: strings.TrimPrefix(path.Clean("/"+source.CleanName(decode(file.Name))), "/"), size: file.UncompressedSize64}
		if !file.FileInfo().IsDir() && !strings.HasSuffix(file.Name, `\`) {
			found.open = func() (io.ReadCloser, error) { return source.OpenZipped(file) }
		}
		if found.name != "" && !isLitter(found.name) {
			entries = append(entries, found)
		}
	}
	return entries, nil
}

// nameDecoder guesses one code page for all of a zip's names that are not UTF-8, since one student's must come out alike.
func nameDecoder(files []*zip.File) func(string) string {
	var legacy []string
	for _, file := range files {
		if !utf8.ValidString(file.Name) {
			legacy = append(legacy, file.Name)
		}
	}
	decoded := map[string]string{}
	for i, name := range source.DecodeNames(legacy) {
		decoded[legacy[i]] = name
	}
	return func(name string) string { return cmp.Or(decoded[name], name) }
}

// OpenFolder lists a folder. Nothing outside it is read, even through a link.
func OpenFolder(root *os.Root, bounds Bounds) (*Download, error) {
	d := &Download{bounds: bounds}
	err := fs.WalkDir(root.FS(), ".", func(name string, item fs.DirEntry, err error) error {
		found := entry{name: source.CleanName(strings.ToValidUTF8(name, "?"))}
		switch {
		case name == ".":
			return err
		case int64(len(d.entries)) >= bounds.Entries:
			return tooLarge(wording.GradeTooManyEntries, bounds.Entries)
		case isLitter(found.name) && item.IsDir():
			return fs.SkipDir
		case isLitter(found.name):
			return nil
		case !item.IsDir() || err != nil:
			found.size, found.open = openerIn(root, name)
		}
		d.entries = append(d.entries, found)
		return nil
	})
	if err != nil && problem.As(err) == nil {
		err = source.Unreadable(err)
	}
	return d, err
}

func openerIn(root *os.Root, name string) (size uint64, open func() (io.ReadCloser, error)) {
	info, err := root.Stat(name)
	if err == nil {
		size = uint64(info.Size())
	}
	isFile := err == nil && info.Mode().IsRegular() // a pipe would never end
	return size, func() (io.ReadCloser, error) {
		if !isFile {
			return nil, refusal(problem.Unsupported, map[bool]wording.Phrase{true: wording.SourceNotAFile, false: wording.SourceLinkLeadsOut}[size > 0])
		}
		file, err := root.Open(name)
		if err != nil {
			return nil, source.Unreadable(err)
		}
		return file, nil
	}
}

// isLitter recognizes what a system or an editor leaves among anyone's files.
func isLitter(name string) bool {
	for part := range strings.SplitSeq(name, "/") {
		if part[0] == '.' || part == "__MACOSX" || strings.EqualFold(part, "Thumbs.db") || strings.EqualFold(part, "desktop.ini") {
			return true
		}
	}
	return false
}

// read returns a file's bytes, and refuses one of more than so many.
func (e entry) read(most uint64) ([]byte, error) {
	file, err := e.open()
	if err != nil {
		return nil, err
	}
	defer file.Close()
	saved := make([]byte, min(e.size, most))
	if _, err := io.ReadFull(file, saved); err != nil {
		return nil, source.Unreadable(err)
	} else if _, err := file.Read(make([]byte, 1)); err != io.EOF && e.size <= most { // a zip's checksum is told here
		return nil, source.Unreadable(cmp.Or(err, zip.ErrFormat))
	}
	return saved, nil
}
