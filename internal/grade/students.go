package grade

import (
	"cmp"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"queuelab/internal/lang"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// Layout is how a platform names the files of its download.
type Layout string

// The layouts.
const (
	Moodle     Layout = "moodle"
	Canvas     Layout = "canvas"
	Blackboard Layout = "blackboard"
	Gradescope Layout = "gradescope"
	Folders    Layout = "folders" // a folder, a zip or a file for each student
)

// Student is who handed some work in. ID is the platform's own number or user name, if it has one.
type Student struct {
	Name   string `json:"student"`
	ID     string `json:"id,omitempty"`
	Late   bool   `json:"late,omitempty"`
	Layout Layout `json:"-"`
}

// Submission is one student's work.
type Submission struct {
	Student
	attempt string // the later one counts
	files   []entry
	bounds  Bounds
}

// claim is what a file's name says of its owner. The file is empty for what only shows that there is one.
type claim struct {
	Student
	attempt, file string
}

var (
	moodleName     = regexp.MustCompile(`^(.*?)_(\d+)_assignsubmission_([a-z]+)_?/?(.*)$`)
	blackboardName = regexp.MustCompile(`^([^/]+)_attempt_(\d{4}(?:-\d\d){5})(?:\.txt|_([^/]+))$`)
	gradescopeName = regexp.MustCompile(`^(submission_(\d+))(?:/(.*))?$`)
	canvasName     = regexp.MustCompile(`^(?:(anon)_(?i:(late)_)?([a-zA-Z0-9]+)|([^/]*?)_(?i:(late)_)?(\d+))_(?:\d+_([^/]+)|((?:text|link)\.html))$`)
)

func platformClaim(name string) (claim, bool) {
	if m := moodleName.FindStringSubmatch(name); m != nil && !strings.Contains(m[1], "/") {
		return claim{Student: Student{Name: m[1], ID: m[2], Layout: Moodle}, file: m[4]}, true
	}
	if m := blackboardName.FindStringSubmatch(name); m != nil { // the assignment's name is taken off later
		return claim{Student{Name: m[1], ID: m[1], Layout: Blackboard}, m[2], m[3]}, true
	}
	if m := gradescopeName.FindStringSubmatch(name); m != nil {
		return claim{Student: Student{Name: m[1], ID: m[2], Layout: Gradescope}, file: m[3]}, true
	}
	if m := canvasName.FindStringSubmatch(name); m != nil {
		student := Student{Name: cmp.Or(m[4], "anon_"+m[3]+m[6]), ID: m[3] + m[6], Late: m[2]+m[5] != "", Layout: Canvas}
		return claim{Student: student, file: m[7] + m[8]}, true
	}
	return claim{}, false
}

// folderClaim gives a folder to the student that it is named for, and a loose file to the one that its stem names.
func folderClaim(e entry) claim {
	first, rest, nested := strings.Cut(e.name, "/")
	if !nested && e.open != nil {
		first, rest = cmp.Or(strings.TrimSuffix(first, path.Ext(first)), first), first
	}
	return claim{Student: Student{Name: first, Layout: Folders}, file: rest}
}

// Submissions returns each student's work, in order of their names.
func (d *Download) Submissions() ([]*Submission, error) {
	entries, byOwner := d.unwrapped(), map[Student]*Submission{}
	var roster *entry
	for _, e := range entries {
		if e.name == rosterName {
			roster = &e
			continue
		}
		c, found := platformClaim(e.name)
		if !found {
			c = folderClaim(e)
		}
		if gather(byOwner, c, e); int64(len(byOwner)) > d.bounds.Students {
			return nil, tooLarge(wording.GradeTooManyStudents, d.bounds.Students)
		}
	}
	all := withRoster(slices.Collect(maps.Values(byOwner)), roster)
	if len(all) == 0 {
		return nil, refusal(problem.Invalid, wording.GradeNoStudents)
	} else if int64(len(all)) > d.bounds.Students {
		return nil, tooLarge(wording.GradeTooManyStudents, d.bounds.Students)
	}
	dropAssignmentName(all)
	for _, s := range all {
		s.bounds = d.bounds
	}
	slices.SortFunc(all, func(a, b *Submission) int {
		return cmp.Or(strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)), strings.Compare(a.Name, b.Name), strings.Compare(a.ID, b.ID))
	})
	return all, nil
}

// Whole returns all of the download as one student's work.
func (d *Download) Whole(name string) *Submission {
	return &Submission{Student: Student{Name: name, Layout: Folders}, bounds: d.bounds, files: slices.DeleteFunc(slices.Clone(d.entries), func(e entry) bool { return e.open == nil })}
}

func gather(byOwner map[Student]*Submission, c claim, e entry) {
	owner := c.Student
	if owner.Late = false; owner.ID != "" && owner.Layout != Blackboard {
		owner.Name = "" // it may be spelled in two ways
	}
	s := byOwner[owner]
	if s == nil || s.attempt < c.attempt {
		s = &Submission{Student: c.Student, attempt: c.attempt}
		byOwner[owner] = s
	}
	if s.Late = s.Late || c.Late; s.attempt == c.attempt && c.file != "" && e.open != nil {
		e.name = c.file
		s.files = append(s.files, e)
	}
}

// unwrapped takes off the folders that hold the whole class. A folder that was pointed to is the class, unless a platform's names lie inside it.
func (d *Download) unwrapped() []entry {
	for entries := d.entries; ; {
		inner, isWrapped := inside(entries)
		if !isWrapped {
			return entries
		}
		isPlatforms := slices.ContainsFunc(inner, func(e entry) bool { _, found := platformClaim(e.name); return found })
		if !isPlatforms && (!d.zipped || isOneStudents(inner)) {
			return entries
		}
		entries = inner
	}
}

// inside returns what lies in the only folder, if there is just one and it is no student's by its name.
func inside(entries []entry) (inner []entry, isWrapped bool) {
	if len(entries) == 0 {
		return nil, false
	}
	top, _, _ := strings.Cut(entries[0].name, "/")
	if _, claimed := platformClaim(top); claimed {
		return nil, false
	}
	for _, e := range entries {
		if rest, within := strings.CutPrefix(e.name, top+"/"); within {
			e.name = rest
			inner = append(inner, e)
		} else if e.name != top || e.open != nil {
			return nil, false
		}
	}
	return inner, len(inner) > 0
}

// isOneStudents reports whether some files have their code at the top, or in src and the like.
func isOneStudents(entries []entry) bool {
	owners := map[string]bool{}
	for _, e := range entries {
		if owners[folderClaim(e).Name] = true; lang.IsCode(e.name) && source.Project(e.name) == "." {
			return true
		}
	}
	return len(owners) < 2 && !slices.ContainsFunc(entries, func(e entry) bool { return strings.Count(e.name, "/") > 1 })
}

// dropAssignmentName leaves Blackboard's user names. Both they and the assignment's name may hold underscores, so it is what all share.
func dropAssignmentName(all []*Submission) {
	own := slices.DeleteFunc(slices.Clone(all), func(s *Submission) bool { return s.Layout != Blackboard })
	if len(own) == 0 {
		return
	}
	shared := own[0].Name[:strings.LastIndexByte(own[0].Name, '_')+1]
	for _, s := range own {
		for !strings.HasPrefix(s.Name, shared) {
			shared = shared[:strings.LastIndexByte(shared[:len(shared)-1], '_')+1]
		}
	}
	for _, s := range own {
		s.Name = s.Name[len(shared):]
		s.ID = s.Name
	}
}
