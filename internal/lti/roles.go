package lti

import (
	"slices"
	"strings"
)

// Role is what a user is in the course.
type Role string

// The roles.
const (
	Learner    Role = "learner"
	Instructor Role = "instructor" // also an assistant, a content developer or an administrator
	Guest      Role = "guest"      // anyone else
)

const vocabulary = "http://purl.imsglobal.org/vocab/lis/v2/"

// roleOf goes by the course: one who teaches elsewhere in the institution may be a student here.
func roleOf(roles []string) Role {
	switch {
	case inCourseAs(roles, "Instructor", "ContentDeveloper", "Administrator"):
		return Instructor
	case inCourseAs(roles, "Learner"):
		return Learner
	case slices.Contains(roles, vocabulary+"institution/person#Administrator"), slices.Contains(roles, vocabulary+"system/person#Administrator"):
		return Instructor
	}
	return Guest
}

// inCourseAs knows a course role by its full name, by a sub-role, and by its deprecated short name.
func inCourseAs(roles []string, names ...string) bool {
	return slices.ContainsFunc(roles, func(role string) bool {
		return slices.ContainsFunc(names, func(name string) bool {
			return role == name || role == vocabulary+"membership#"+name || strings.HasPrefix(role, vocabulary+"membership/"+name+"#")
		})
	})
}
