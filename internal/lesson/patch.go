package lesson

import (
	"slices"
	"strings"

	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// patchLane changes a lane's code by a diff, whose lines need match only up to their spaces.
// "@@" begins another hunk, and needs no line numbers.
func patchLane(lane *scenario.Lane, language trace.Language, diff *fence) error {
	source := lane.Code
	if listing, found := queue.Lookup(lane.ID); found && source == "" {
		source = listing.In(language).Source
	}
	if source == "" {
		return nil // running the lane says what is wrong with it
	}
	lines := strings.Split(source, "\n")
	var hunk []string
	start := diff.line
	for i, line := range append(strings.Split(strings.TrimRight(diff.text, "\n"), "\n"), "@@") {
		switch {
		case strings.HasPrefix(line, "--- "), strings.HasPrefix(line, "+++ "):
		case !strings.HasPrefix(line, "@@"):
			hunk = append(hunk, line)
		default:
			var err error
			if lines, err = applyHunk(lines, hunk, start); err != nil {
				return err
			}
			hunk, start = nil, diff.line+i+1
		}
	}
	if lane.Code = strings.Join(lines, "\n"); lane.Code == source {
		return mistake(diff.line-1, wording.LessonDiffEmpty)
	}
	return nil
}

func applyHunk(lines, hunk []string, fileLine int) ([]string, error) {
	if squeezed(strings.Join(hunk, "")) == "" {
		return lines, nil
	}
	var old []string
	for _, line := range hunk {
		if !strings.HasPrefix(line, "+") {
			old = append(old, squeezed(strings.TrimPrefix(line, "-")))
		}
	}
	var places []int
	for at := 0; at+len(old) <= len(lines); at++ {
		if slices.EqualFunc(lines[at:at+len(old)], old, func(line, wanted string) bool { return squeezed(line) == wanted }) {
			places = append(places, at)
		}
	}
	if len(places) == 0 {
		return nil, mistake(fileLine, wording.LessonDiffFitsNowhere)
	}
	if len(places) > 1 {
		return nil, mistake(fileLine, wording.LessonDiffFitsMany, wording.Number(len(places)))
	}
	at := places[0]
	patched := slices.Clone(lines[:at])
	for _, line := range hunk {
		if added, is := strings.CutPrefix(line, "+"); is {
			patched = append(patched, strings.TrimRight(added, " \t"))
			continue
		}
		if !strings.HasPrefix(line, "-") {
			patched = append(patched, lines[at])
		}
		at++
	}
	return append(patched, lines[at:]...), nil
}

func squeezed(code string) string { return strings.Join(strings.Fields(code), "") }
