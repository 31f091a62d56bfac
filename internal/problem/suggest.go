package problem

import (
	"strings"
	"unicode/utf8"

	"queuelab/internal/message"
	"queuelab/internal/wording"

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

// Unknown says that typed is none of the known names of some kind of thing, and lists them.
func Unknown(what wording.Unknown, typed string, known []string) error {
	says := what.None.With(wording.Quoted(message.Clip(typed, longestTypo)))
	if nearest := Nearest(typed, known); nearest != "" {
		says += " " + wording.DidYouMean.With(message.Text(nearest))
	}
	return New(Invalid, says+" "+what.Known.With(wording.List(wording.Names(known))))
}
