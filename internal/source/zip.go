package source

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"path"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// IsZip reports whether a file's bytes are a zip archive's.
func IsZip(saved []byte) bool {
	return bytes.HasPrefix(saved, []byte("PK\x03\x04")) || bytes.HasPrefix(saved, []byte("PK\x05\x06"))
}

// AddZip offers the files of an archive, whose code may come to mostBytes. It is read in memory, so a name in it is only ever a name.
func (s *Set) AddZip(saved []byte, mostBytes uint64, isCode func(name string) bool) error {
	archive, err := zip.NewReader(bytes.NewReader(saved), int64(len(saved)))
	if archive == nil || err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return problem.New(problem.Invalid, wording.SourceBadZip.With())
	}
	for _, entry := range archive.File {
		name, err := Decode([]byte(entry.Name)) // Windows names files in its own code page
		if entry.FileInfo().IsDir() {
			continue
		} else if err != nil {
			name = strings.ToValidUTF8(entry.Name, "?")
		}
		before := len(s.Names)
		s.Offer(strings.TrimPrefix(path.Clean("/"+CleanName(name)), "/"), isCode, func() ([]byte, error) { return unzip(entry) })
		if len(s.Names) == before {
			continue
		}
		// The reader refuses an entry that is longer than it claims, so the claims can be trusted.
		if s.unzipped += min(entry.UncompressedSize64, limits.RequestBytes); s.unzipped > mostBytes {
			return problem.New(problem.TooLarge, wording.SourceZipTooLarge.With(wording.Number(int(mostBytes>>20))))
		}
	}
	return nil
}

func unzip(entry *zip.File) ([]byte, error) {
	file, err := OpenZipped(entry)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return ReadAtMost(file)
}

// OpenZipped opens a file of an archive, or says why it cannot be.
func OpenZipped(entry *zip.File) (io.ReadCloser, error) {
	const encrypted = 1
	if entry.Flags&encrypted != 0 {
		return nil, problem.New(problem.Unsupported, wording.SourceZipLocked.With())
	}
	file, err := entry.Open()
	if err != nil {
		return nil, Unreadable(err)
	}
	return file, nil
}

// DecodeNames reads names in an archive that are not UTF-8, all in one code page. Windows's own zips use
// the console's, whose accented letters are signs in the code page of its text files.
func DecodeNames(saved []string) []string {
	all := strings.ReplaceAll(strings.Join(saved, "\x00"), "\n", " ")
	text, page := decodeLegacy([]byte(strings.ReplaceAll(all, "\x00", "\n")))
	if console, _ := charmap.CodePage850.NewDecoder().String(all); oddities(console) == 0 && (oddities(text) > 0 || page != westernPage && page != mixedPages) {
		text = strings.ReplaceAll(console, "\x00", "\n")
	}
	if names := strings.Split(text, "\n"); len(names) == len(saved) {
		return names
	}
	return strings.Split(strings.ToValidUTF8(all, "?"), "\x00")[:len(saved)]
}

// oddities counts what is unlikely in a Western name: signs, and capitals in the middle of a word.
func oddities(text string) (n int) {
	previous := ' '
	for _, r := range text {
		if r > unicode.MaxASCII && (!unicode.IsLetter(r) || unicode.IsUpper(r) && unicode.IsLower(previous)) {
			n++
		}
		previous = r
	}
	return n
}
