package compare

import (
	"strings"

	"queuelab/internal/problem"
	"queuelab/internal/trace"
)

// find returns the one of all that has an id, or a problem that lists the ids.
func find[T any](what, id string, all []T, idOf func(T) string) (found T, err error) {
	ids := make([]string, len(all))
	for i, candidate := range all {
		if ids[i] = idOf(candidate); strings.EqualFold(ids[i], id) || strings.EqualFold(ids[i], id+"s") {
			return candidate, nil
		}
	}
	advice := "The " + what + "s are " + strings.Join(ids, ", ") + "."
	if nearest := problem.Nearest(id, ids); nearest != "" {
		advice = "Did you mean " + nearest + "? " + advice
	}
	return found, problem.New(problem.Invalid, "There is no %s called %q. %s", what, trace.Clip(id, 40), advice)
}
