package source

import (
	"io"
	"path"
	"slices"
	"strings"
	"sync"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// Set is some files that may belong together. Each is read and decoded when it is first needed.
type Set struct {
	Names []string
	// Skipped holds what was found beside them and is not read.
	Skipped []Skipped

	texts    []func() (string, error)
	byBase   map[string][]int
	unzipped uint64 // bytes
}

// Skipped is a file or folder that is left out, and why.
type Skipped struct {
	Name string
	Why  *problem.Error
}

// Add enters a file by a function that returns its bytes.
func (s *Set) Add(name string, read func() ([]byte, error)) {
	if s.byBase == nil {
		s.byBase = map[string][]int{}
	}
	name = CleanName(name)
	s.byBase[baseKey(name)] = append(s.byBase[baseKey(name)], len(s.Names))
	s.Names = append(s.Names, name)
	s.texts = append(s.texts, sync.OnceValues(func() (string, error) {
		saved, err := read()
		if err != nil {
			return "", err
		}
		return Decode(saved)
	}))
}

func baseKey(name string) string { return strings.ToLower(path.Base(name)) }

// SetOf returns a set of files that are at hand.
func SetOf(files []File) *Set {
	s := &Set{}
	for _, file := range files {
		s.Add(file.Name, func() ([]byte, error) { return []byte(file.Text), nil })
	}
	return s
}

// Text returns a file's text.
func (s *Set) Text(i int) (string, error) { return s.texts[i]() }

// Find is the function Find among the set's files.
func (s *Set) Find(from int, written string) int {
	alike := s.byBase[baseKey(CleanName(written))]
	names := make([]string, len(alike))
	for i, file := range alike {
		names[i] = s.Names[file]
	}
	if found := Find(names, s.Names[from], written); found >= 0 {
		return alike[found]
	}
	return -1
}

// Files returns some of the files, without those that cannot be read.
func (s *Set) Files(indices []int) (files []File) {
	for _, i := range indices {
		if text, err := s.Text(i); err == nil {
			files = append(files, File{s.Names[i], text})
		}
	}
	return files
}

// All returns every file that can be read.
func (s *Set) All() []File {
	indices := make([]int, len(s.Names))
	for i := range indices {
		indices[i] = i
	}
	return s.Files(indices)
}

// Offer is Add for a file that may be anything. Code goes in, what may hide code is noted, and the rest is ignored.
func (s *Set) Offer(name string, isCode func(name string) bool, read func() ([]byte, error)) {
	switch ending := strings.ToLower(path.Ext(name)); {
	case isLitter(CleanName(name)):
	case isCode(name):
		s.Add(name, read)
	case slices.Contains([]string{".zip", ".rar", ".7z", ".tar", ".gz", ".tgz"}, ending):
		s.skip(name, problem.Unsupported, wording.SourceArchiveInside)
	case slices.Contains([]string{".py", ".cs", ".js"}, ending):
		s.skip(name, problem.NotFound, wording.SourceOtherLanguage)
	}
}

func (s *Set) skip(name string, kind problem.Kind, why wording.Phrase) {
	s.Skipped = append(s.Skipped, Skipped{CleanName(name), problem.New(kind, why.With())})
}

// isLitter recognizes what git and macOS leave beside a student's files.
func isLitter(name string) bool {
	return slices.ContainsFunc(strings.Split(name, "/"), func(part string) bool {
		return part == ".git" || part == "__MACOSX" || strings.HasPrefix(part, "._")
	})
}

// ReadAtMost reads one file's bytes, within the limit for a file.
func ReadAtMost(in io.Reader) ([]byte, error) {
	saved, err := io.ReadAll(io.LimitReader(in, limits.RequestBytes+1))
	if err != nil {
		return nil, Unreadable(err)
	}
	if len(saved) > limits.RequestBytes {
		return nil, FarTooLarge()
	}
	return saved, nil
}

// FarTooLarge is the problem of a file that is not even read to its end.
func FarTooLarge() *problem.Error {
	return problem.New(problem.TooLarge, wording.DecodeFarTooLarge.With(wording.Number(limits.SourceBytes>>10)))
}
