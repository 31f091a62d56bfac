package grade

import (
	"bytes"
	"path"
	"regexp"
	"slices"
	"strings"

	"queuelab/internal/lang"
	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// unpacking is one student's files being gathered, with those in their zips.
type unpacking struct {
	Bounds
	files             []entry
	skipped           []source.Skipped
	zipBytes, entries int64
}

func (u *unpacking) add(files []entry, folder string, depth int) error {
	for _, file := range files {
		switch file.name = path.Join(folder, file.name); {
		case file.open == nil:
		case !strings.EqualFold(path.Ext(file.name), ".zip"):
			u.files = append(u.files, file)
		case depth >= limits.ZipDepth:
			u.skipped = append(u.skipped, source.Skipped{Name: file.name, Why: tooLarge(wording.GradeZipsTooDeep, limits.ZipDepth)})
		default:
			if err := u.addZip(file, depth); err != nil {
				return err
			}
		}
	}
	return nil
}

// addZip puts a zip's files in a folder of its name. One that is broken is only noted.
func (u *unpacking) addZip(file entry, depth int) error {
	if u.zipBytes += int64(min(file.size, uint64(u.StudentZipBytes+1))); u.zipBytes > u.StudentZipBytes {
		return tooLarge(wording.GradeZipsTooLarge, u.StudentZipBytes>>20)
	}
	var inner []entry
	saved, err := file.read(file.size)
	if err == nil {
		inner, err = entriesOfZip(bytes.NewReader(saved), int64(len(saved)), limits.StudentEntries)
	}
	if err != nil {
		u.skipped = append(u.skipped, source.Skipped{Name: file.name, Why: problem.As(err)})
		return nil
	} else if u.entries += 1 + int64(len(inner)); u.entries > limits.StudentEntries {
		return tooLarge(wording.GradeTooManyEntries, limits.StudentEntries)
	}
	return u.add(inner, strings.TrimSuffix(file.name, path.Ext(file.name)), depth+1)
}

var buildFolder = regexp.MustCompile(`(?i)(^|/)(cmakefiles|cmake-build-[^/]*|node_modules|build|out|target|bin|obj|debug|release|x64)/`)

// set returns the student's code as the checker takes it, and the names of all that they handed in.
func (s *Submission) set() (set *source.Set, names []string, err error) {
	u := &unpacking{Bounds: s.bounds}
	if err := u.add(s.files, "", 0); err != nil {
		return nil, nil, err
	}
	isBuilt := func(e entry) bool { return buildFolder.MatchString(e.name) }
	if slices.ContainsFunc(u.files, func(e entry) bool { return lang.IsCode(e.name) && !isBuilt(e) }) {
		u.files = slices.DeleteFunc(u.files, isBuilt)
	}
	if err := withinLimits(u.files); err != nil {
		return nil, nil, err
	}
	slices.SortStableFunc(u.files, func(a, b entry) int { return strings.Compare(a.name, b.name) })
	restoreNames(u.files, s.Layout)
	set = &source.Set{Skipped: u.skipped}
	for _, file := range u.files {
		names = append(names, file.name)
		set.Offer(file.name, lang.IsCode, func() ([]byte, error) {
			if file.size > limits.RequestBytes {
				return nil, source.FarTooLarge()
			}
			return file.read(limits.RequestBytes)
		})
	}
	return set, names, nil
}

func withinLimits(files []entry) error {
	count, size := 0, uint64(0)
	for _, file := range files {
		if lang.IsCode(file.name) {
			count, size = count+1, size+min(file.size, limits.RequestBytes) // a longer one is not read
		}
	}
	if count > limits.StudentFiles {
		return tooLarge(wording.GradeTooManyFiles, limits.StudentFiles)
	} else if size > limits.StudentCodeBytes {
		return tooLarge(wording.GradeTooMuchCode, limits.StudentCodeBytes>>20)
	}
	return nil
}

// What is added to a file's name: by a browser or a file manager for a second copy, and by Canvas for a resubmission.
var (
	copySuffix         = regexp.MustCompile(` ?\(\d+\)(\.\w+)$`)
	resubmissionSuffix = regexp.MustCompile(`(?: ?\(\d+\))?(?:-\d+|-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})*(\.\w+)$`)
)

// restoreNames gives code the names that its #include lines and its classes expect, unless the new name is taken or the old one is used.
func restoreNames(files []entry, layout Layout) {
	for i, file := range files {
		suffix := copySuffix
		if layout == Canvas && !strings.Contains(file.name, "/") {
			suffix = resubmissionSuffix
		}
		first := suffix.ReplaceAllString(file.name, "$1")
		if first != file.name && lang.IsCode(file.name) && !slices.ContainsFunc(files, func(other entry) bool { return other.name == first || other.includes(file.name) }) {
			files[i].name = first
		}
	}
}

func (e entry) includes(name string) bool {
	if !lang.IsCode(e.name) || e.size > limits.SourceBytes {
		return false
	}
	saved, _ := e.read(limits.SourceBytes) // the check will say why it cannot be read
	return bytes.Contains(saved, []byte(path.Base(name)+`"`))
}
