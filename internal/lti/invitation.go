package lti

import (
	"crypto/rand"
	"net/url"
	"sync/atomic"
	"time"

	"queuelab/internal/message"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

// InvitationLife is how long an address from Invite works.
const InvitationLife = time.Hour

const invitationTries = 5

// invitation is the operator's leave to call one platform that is not configured yet.
type invitation struct {
	ID      string   `json:"id"`
	Issuer  string   `json:"iss"`
	Origins []string `json:"origins,omitempty"`
}

type invitationUse struct{ tries atomic.Int64 }

// Invite returns the address that a platform's administrator pastes in to register the tool. It lets the
// server call the issuer's origin and the others given, which hosted Canvas needs for a school's own domain.
func Invite(key *Key, where site.Site, issuer string, origins ...string) (string, error) {
	if originOf(where.Origin) == "" {
		return "", mistake(wording.LTINeedsHTTPS)
	}
	if err := checkAddress("issuer", issuer); err != nil {
		return "", err
	}
	if err := checkOrigins(origins); err != nil {
		return "", err
	}
	sealed := seal(key, forInvitation, invitation{rand.Text(), issuer, origins}, time.Now().Add(InvitationLife))
	return where.URL(RegisterRoute, url.Values{"invitation": {sealed}}.Encode()), nil
}

// admit opens an invitation and counts one try against it.
func (t *Tool) admit(sealed string) (invitation, *invitationUse, error) {
	if invited, ok := unseal[invitation](t.config.Key, forInvitation, sealed, t.config.Now()); ok {
		if use := remembered(t.invitations, invited.ID, new(invitationUse)); use.tries.Add(1) <= invitationTries {
			return invited, use, nil
		}
	}
	return invitation{}, nil, refusal(badInvitation, wording.LTIBadInvitation)
}

func (u *invitationUse) finish() { u.tries.Store(invitationTries) }

func (i invitation) checkCovers(field, address string) error {
	if sharesOrigin(address, i.Issuer) || sharesOrigin(address, i.Origins...) {
		return nil
	}
	return refusal(ForeignAddress, wording.LTINotInvited, message.Text(i.Issuer), message.Text(field))
}
