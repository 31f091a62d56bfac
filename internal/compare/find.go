package compare

import (
	"strings"

	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// find returns the one of all that has an id, or a problem that lists the ids.
func find[T any](what wording.Unknown, id string, all []T, idOf func(T) string) (found T, err error) {
	ids := make([]string, len(all))
	for i, candidate := range all {
		if ids[i] = idOf(candidate); strings.EqualFold(ids[i], id) || strings.EqualFold(ids[i], id+"s") {
			return candidate, nil
		}
	}
	return found, problem.Unknown(what, id, ids)
}
