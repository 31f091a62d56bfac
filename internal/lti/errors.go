package lti

import (
	"errors"
	"time"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// Reason names why something was refused. It holds nothing that a client sent, so it suits logs and metrics.
type Reason string

// The reasons that a host meets with a ticket.
const (
	BadTicket       Reason = "ticket"           // wrong or expired: the learner must launch again
	NotGraded       Reason = "not-graded"       // no grade column, no leave to write it, or not a learner
	CannotCompare   Reason = "cannot-compare"   // no leave to read the earlier grade
	ForeignAddress  Reason = "foreign-address"  // an address that is not the platform's
	PlatformBusy    Reason = "platform-busy"    // the one reason that is Retryable
	PlatformRefused Reason = "platform-refused" // it said no, or nothing readable
	BadRequest      Reason = "request"
)

// The reasons for which a login, a launch or a registration is refused.
const (
	badPlatform    Reason = "platform"
	badState       Reason = "state"
	badBrowser     Reason = "browser"
	declined       Reason = "declined"
	badAlgorithm   Reason = "algorithm"
	badSignature   Reason = "signature"
	badClaims      Reason = "claims"
	badIssuer      Reason = "issuer"
	badAudience    Reason = "audience"
	badTime        Reason = "time"
	badNonce       Reason = "nonce"
	replayed       Reason = "replay"
	badVersion     Reason = "version"
	badMessageType Reason = "message-type"
	badDeployment  Reason = "deployment"
	badTarget      Reason = "target"
	badRole        Reason = "role"
	badInvitation  Reason = "invitation"
)

// Error is a refusal in words for the user. It wraps a problem.Error, whose kind is Busy if it is Retryable.
type Error struct {
	Reason Reason
	// RetryAfter is how long to wait before trying again. It is zero for a final failure.
	RetryAfter time.Duration

	problem *problem.Error
	status  int // of the platform's answer, if there was one
}

func (e *Error) Error() string { return e.problem.Says.String() }
func (e *Error) Unwrap() error { return e.problem }

// ReasonOf returns the reason of an Error in err's chain, or "".
func ReasonOf(err error) Reason {
	if found, ok := errors.AsType[*Error](err); ok {
		return found.Reason
	}
	return ""
}

// Retryable reports whether the same call may work later.
func Retryable(err error) bool { return ReasonOf(err) == PlatformBusy }

func statusOf(err error) int {
	if found, ok := errors.AsType[*Error](err); ok {
		return found.status
	}
	return 0
}

func newError(kind problem.Kind, reason Reason, phrase wording.Phrase, fills ...message.Sentence) *Error {
	return &Error{Reason: reason, problem: problem.New(kind, phrase.With(fills...))}
}

func refusal(reason Reason, phrase wording.Phrase, fills ...message.Sentence) *Error {
	return newError(problem.Invalid, reason, phrase, fills...)
}

func failedCheck(reason Reason) *Error {
	return refusal(reason, wording.LTIBadToken, message.Text(string(reason)))
}

// failure is final, though the user did nothing wrong.
func failure(reason Reason, phrase wording.Phrase, fills ...message.Sentence) *Error {
	return newError(problem.Unsupported, reason, phrase, fills...)
}

func busy(wait time.Duration) *Error {
	err := newError(problem.Busy, PlatformBusy, wording.LTIPlatformBusy)
	err.RetryAfter = wait
	return err
}

// mistake is an error in the operator's settings.
func mistake(phrase wording.Phrase, fills ...message.Sentence) error {
	return problem.New(problem.Invalid, phrase.With(fills...))
}
