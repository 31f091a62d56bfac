package credit

// A grade's comment is all that a platform keeps for a learner. Gradebooks hold this list
// from earlier releases, so its form must stay readable: "[first-part, second-part 3/7]".
// It holds the parts' ids, and so is the same in every locale: only the words around it are translated.

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/wording"
)

var (
	listInComment = regexp.MustCompile(`\[([^\[\]]*)\]`)
	entryInList   = regexp.MustCompile(`^\s*(\S+)(?:\s+(\d{1,9})/(\d{1,9}))?\s*$`)
)

// Comment returns the parts in a locale's words, as many as fit in so many bytes.
func (p Parts) Comment(locale message.Locale, of *lesson.Lesson, mostBytes int) string {
	var entries []string
	var comment string
	for _, part := range of.Parts {
		switch share, done := p[part.ID]; {
		case !done:
			continue
		case share.Right == share.Of:
			entries = append(entries, part.ID)
		default:
			entries = append(entries, fmt.Sprintf("%s %d/%d", part.ID, share.Right, share.Of))
		}
		longer := wording.LTIPartsDone.Plain(locale, message.Text("["+strings.Join(entries, ", ")+"]"))
		if len(longer) > mostBytes {
			break
		}
		comment = longer
	}
	return comment
}

// Wrote reports whether a comment is the parts' own, with nothing added. An earlier visit may have been in any locale.
func (p Parts) Wrote(comment string, of *lesson.Lesson, mostBytes int) bool {
	return slices.ContainsFunc(wording.Locales(), func(locale message.Locale) bool { return comment == p.Comment(locale, of, mostBytes) })
}

// Recall returns the parts that a comment lists. People can edit a comment and lower a
// grade, so a list that is worth more than the grade beside it is not believed.
func Recall(of *lesson.Lesson, comment string, grade float64) Parts {
	const rounding = 0.01 // a gradebook may keep whole points
	parts := Parts{}
	for _, list := range listInComment.FindAllStringSubmatch(comment, -1) {
		for entry := range strings.SplitSeq(list[1], ",") {
			id, share := readEntry(entry)
			if share.Of > 0 && share.Right <= share.Of && slices.ContainsFunc(of.Parts, func(part *lesson.Part) bool { return part.ID == id }) {
				parts[id] = share
			}
		}
	}
	if parts.Fraction(of) > grade+rounding {
		return Parts{}
	}
	return parts
}

func readEntry(entry string) (id string, share Share) {
	found := entryInList.FindStringSubmatch(entry)
	switch {
	case found == nil:
		return "", Share{}
	case found[2] == "":
		return found[1], Full
	}
	share.Right, _ = strconv.Atoi(found[2]) // the pattern takes only digits
	share.Of, _ = strconv.Atoi(found[3])
	return found[1], share
}
