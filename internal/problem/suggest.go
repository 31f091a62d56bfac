package problem

import (
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

const longestTypo = 40

// Nearest returns the known word that typed is most likely a misspelling of, or "".
// The earlier of two equally near words wins.
func Nearest(typed string, known []string) string {
	length := utf8.RuneCountInString(typed)
	if length > longestTypo {
		return ""
	}
	typed = strings.ToLower(typed)
	nearest, bound := "", min(3, (length+2)/3)+1
	for _, word := range known {
		if distance := levenshtein.ComputeDistance(typed, strings.ToLower(word)); distance < bound {
			nearest, bound = word, distance
		}
	}
	return nearest
}

// Unknown says that typed is none of the known names of some kind of thing, such as "queue", and lists them.
func Unknown(what, typed string, known []string) error {
	advice := "The " + what + "s are " + strings.Join(known, ", ") + "."
	if nearest := Nearest(typed, known); nearest != "" {
		advice = "Did you mean " + nearest + "? " + advice
	}
	return New(Invalid, "There is no %s called %.40q. %s", what, typed, advice)
}
