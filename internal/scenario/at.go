package scenario

import (
	"strconv"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// ParseAt reads a moment: 0 is the start, K.S is after step S of operation K, and K is that
// operation complete. Whether the scenario has such a moment is for the caller to find.
func ParseAt(text string) (trace.At, error) {
	opText, stepText, hasStep := strings.Cut(strings.TrimSpace(text), ".")
	op, opErr := strconv.ParseUint(opText, 10, 31)
	step, stepErr := strconv.ParseUint(stepText, 10, 31)
	if opErr != nil || (hasStep && (stepErr != nil || op == 0 || step == 0)) {
		return trace.At{}, problem.New(problem.Invalid, wording.LinkNoMoment.With(message.Text(shown(text))))
	}
	return trace.At{Op: int(op), Step: int(step)}, nil
}
