package source

import (
	"io/fs"
	"os"
	"strings"

	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// AddFolder offers the files under a folder, to a depth of folders. Nothing outside it is read, even through a link.
func (s *Set) AddFolder(root *os.Root, depth int, isCode func(name string) bool) {
	_ = fs.WalkDir(root.FS(), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			s.Skipped = append(s.Skipped, Skipped{CleanName(name), Unreadable(err)})
		case entry.IsDir() && name != "." && (isLitter(name) || strings.Count(name, "/") >= depth):
			return fs.SkipDir
		case !entry.IsDir():
			s.offerEntry(root, name, isCode)
		}
		return nil
	})
}

func (s *Set) offerEntry(root *os.Root, name string, isCode func(name string) bool) {
	switch target, err := root.Stat(name); {
	case err != nil:
		s.skip(name, problem.Unsupported, wording.SourceLinkLeadsOut)
	case target.IsDir():
		s.skip(name, problem.NotFound, wording.SourceLinkLeadsIn)
	case !target.Mode().IsRegular(): // a pipe would never end
		s.skip(name, problem.NotFound, wording.SourceNotAFile)
	default:
		s.Offer(name, isCode, func() ([]byte, error) {
			file, err := root.Open(name)
			if err != nil {
				return nil, Unreadable(err)
			}
			defer file.Close()
			return ReadAtMost(file)
		})
	}
}
