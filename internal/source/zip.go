package source

import (
	"archive/zip"
	"bytes"
	"errors"
	"path"
	"strings"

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
		return problem.New(problem.Invalid, "%s", wording.SourceBadZip)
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
			return problem.New(problem.TooLarge, "%s", wording.SourceZipTooLarge.With(wording.Number(int(mostBytes>>20))).Plain())
		}
	}
	return nil
}

func unzip(entry *zip.File) ([]byte, error) {
	const encrypted = 1
	if entry.Flags&encrypted != 0 {
		return nil, problem.New(problem.Unsupported, "%s", wording.SourceZipLocked)
	}
	file, err := entry.Open()
	if err != nil {
		return nil, Unreadable(err)
	}
	defer file.Close()
	return ReadAtMost(file)
}
