package grade

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// rosterName is the file in which Gradescope says whose each folder is.
const rosterName = "submission_metadata.yml"

type submitter struct {
	Name  string `yaml:":name"`
	SID   string `yaml:":sid"`
	Email string `yaml:":email"`
}

// withRoster names Gradescope's folders. A group's work gives each of its members a row, and a listed student with no folder has one too.
// Without a roster that can be read, the folders keep their numbers.
func withRoster(all []*Submission, file *entry) []*Submission {
	const mostBytes = 32 << 20
	if file == nil || file.open == nil || file.size > mostBytes {
		return all
	}
	var roster map[string]struct {
		Submitters []submitter `yaml:":submitters"`
	}
	if saved, err := file.read(mostBytes); err != nil || yaml.Unmarshal(saved, &roster) != nil {
		return all
	}
	folders := map[string]*Submission{}
	all = slices.DeleteFunc(all, func(s *Submission) bool {
		folders[s.Name] = s
		return s.Layout == Gradescope && len(roster[s.Name].Submitters) > 0
	})
	for _, folder := range slices.Sorted(maps.Keys(roster)) {
		for _, member := range roster[folder].Submitters {
			s := &Submission{Student: Student{Name: cmp.Or(member.Name, member.Email, folder), ID: cmp.Or(member.SID, member.Email, strings.TrimPrefix(folder, "submission_")), Layout: Gradescope}}
			if all = append(all, s); folders[folder] != nil {
				s.files = folders[folder].files
			}
		}
	}
	return all
}
