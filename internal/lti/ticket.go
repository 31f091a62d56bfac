package lti

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"slices"
	"time"

	"queuelab/internal/wording"
)

const ticketLife = 12 * time.Hour

// Ticket is a sealed launch, which the browser sends back with its work. Whoever holds it acts as
// that user in that activity, so it belongs in a page and a request's body, never in an address or a log.
type Ticket string

// Launch is a user's verified visit to an activity.
type Launch struct {
	Ticket Ticket
	// Custom holds the link's custom parameters, which say what the activity is.
	Custom map[string]string
	// Target is the link's address, which is on this site.
	Target string
	Role   Role
	// Locale is the tag of the locale that the link or the platform chose, or "".
	Locale string
	// Graded reports whether SendGrade has a column to write to.
	Graded bool
	// Readable reports whether ReadGrade can work. Without that, SendGrade sends only a full score.
	Readable bool
	// LearnerKey is the same for one user in one activity at every visit and replica, and tells
	// nothing about either. It is empty for an anonymous launch.
	LearnerKey string
}

// visit is what a Ticket holds.
type visit struct {
	registration
	Deployment string            `json:"dep"`
	User       string            `json:"sub"`
	Link       string            `json:"link"`
	Target     string            `json:"target"`
	Role       Role              `json:"role"`
	Custom     map[string]string `json:"custom,omitempty"`
	Locale     string            `json:"locale,omitempty"`
	LineItem   string            `json:"item,omitempty"` // set only for a learner whose score may be written
	MayRead    bool              `json:"read,omitempty"`
}

func (t *Tool) newLaunch(c *connection, m *claims) Launch {
	v := visit{
		registration: c.registration(), Deployment: string(m.Deployment), User: m.Subject,
		Link: string(m.Link.ID), Target: m.Target, Role: roleOf(m.Roles), Custom: m.Custom, Locale: m.locale(),
	}
	if v.User != "" && inCourseAs(m.Roles, "Learner") && slices.Contains(m.Grades.Scopes, scoreScope) {
		v.LineItem, v.MayRead = m.Grades.LineItem, slices.Contains(m.Grades.Scopes, resultScope)
	}
	if v.LineItem != "" && !c.owns(v.LineItem) {
		t.config.Log.Warn(`lti: no grade is sent to an origin that the platform's "origins" lack`, "issuer", c.Issuer, "origin", originOf(v.LineItem))
	}
	return t.describe(c, v, Ticket(seal(t.config.Key, forTicket, v, t.config.Now().Add(ticketLife))))
}

func (t *Tool) describe(c *connection, v visit, ticket Ticket) Launch {
	graded := c.owns(v.LineItem)
	return Launch{
		Ticket: ticket, Custom: v.Custom, Target: v.Target, Role: v.Role, Locale: v.Locale,
		Graded: graded, Readable: graded && v.MayRead, LearnerKey: t.learnerKey(v),
	}
}

// OpenTicket returns the launch that a ticket stands for, and calls no platform. A host must judge
// work by this launch's Custom, and never by an activity that the browser names.
func (t *Tool) OpenTicket(ticket Ticket) (Launch, error) {
	c, v, err := t.openVisit(ticket)
	if err != nil {
		return Launch{}, err
	}
	return t.describe(c, v, ticket), nil
}

func (t *Tool) openVisit(ticket Ticket) (*connection, visit, error) {
	v, ok := unseal[visit](t.config.Key, forTicket, string(ticket), t.config.Now())
	c, err := t.issuerOfTicket(ok, v.registration, v.Deployment)
	return c, v, err
}

// issuerOfTicket also refuses a sound ticket whose platform or deployment the operator has since removed.
func (t *Tool) issuerOfTicket(unsealed bool, from registration, deployment string) (*connection, error) {
	c, err := t.find(from)
	if !unsealed || err != nil || !c.hasDeployment(deployment) {
		return nil, refusal(BadTicket, wording.LTIStale)
	}
	return c, nil
}

func (t *Tool) learnerKey(v visit) string {
	if v.User == "" {
		return ""
	}
	mac := hmac.New(sha256.New, t.config.Key.secret(forPseudonym))
	mac.Write(must(json.Marshal([]string{v.Issuer, v.ClientID, v.Deployment, v.Link, v.User})))
	return base64.RawURLEncoding.EncodeToString(mac.Sum(nil))
}
