package lti

import (
	"crypto/rand"
	"encoding/json"
	"net/http"
	"time"

	"queuelab/internal/wording"
)

const (
	pickLife         = 2 * time.Hour
	resourceLinkType = "ltiResourceLink"
	coreClaim        = "https://purl.imsglobal.org/spec/lti/claim/"
	deepLinkClaim    = "https://purl.imsglobal.org/spec/lti-dl/claim/"
)

// PickTicket is a sealed Deep Linking request, which the browser sends back with the instructor's choice.
type PickTicket string

// Pick is an instructor's verified request to choose activities for a course.
type Pick struct {
	Ticket PickTicket
	// Several reports whether the platform takes more than one link.
	Several bool
	// Gradable is false if the platform said that it makes no grade column here.
	Gradable bool
	// Locale is as in a Launch.
	Locale string
}

// Link is an activity for a course.
type Link struct {
	Title string
	// Text describes the activity, and may be empty.
	Text string
	// Custom comes back in every Launch. Names of small letters, digits and _ survive on every platform.
	Custom map[string]string
	// Points is what its grade column is out of. Zero asks for no column.
	Points float64
	// Height is the frame's, in pixels. Zero leaves it to the platform.
	Height int
}

type pickSettings struct {
	ReturnURL string          `json:"deep_link_return_url"`
	Types     []string        `json:"accept_types"`
	Several   loose           `json:"accept_multiple"`
	LineItems loose           `json:"accept_lineitem"`
	Data      json.RawMessage `json:"data,omitempty"`
}

// picking is what a PickTicket holds.
type picking struct {
	registration
	Deployment string       `json:"dep"`
	Settings   pickSettings `json:"settings"`
}

func (s pickSettings) takesSeveral() bool   { return s.Several == "true" }
func (s pickSettings) takesLineItems() bool { return s.LineItems != "false" }

func (t *Tool) newPick(c *connection, m *claims) Pick {
	ticket := seal(t.config.Key, forPick, picking{c.registration(), string(m.Deployment), m.Picking}, t.config.Now().Add(pickLife))
	return Pick{PickTicket(ticket), m.Picking.takesSeveral(), m.Picking.takesLineItems(), m.locale()}
}

// ReturnLinks answers with a page that takes the chosen links to the platform. No links is a cancelled choice.
// It writes nothing if it returns an error.
func (t *Tool) ReturnLinks(w http.ResponseWriter, r *http.Request, ticket PickTicket, links ...Link) error {
	now := t.config.Now()
	p, ok := unseal[picking](t.config.Key, forPick, string(ticket), now)
	c, err := t.issuerOfTicket(ok, p.registration, p.Deployment)
	if err != nil {
		return err
	}
	if len(links) > 1 && !p.Settings.takesSeveral() {
		return refusal(BadRequest, wording.LTIOnlyOneLink)
	}
	items := make([]map[string]any, len(links))
	for i, link := range links {
		items[i] = t.contentItem(link, p.Settings)
	}
	response := map[string]any{
		"iss": c.ClientID, "aud": c.Issuer, "iat": now.Unix(), "exp": now.Add(signedLife).Unix(), "nonce": rand.Text(),
		coreClaim + "message_type": "LtiDeepLinkingResponse", coreClaim + "version": ltiVersion,
		coreClaim + "deployment_id": p.Deployment, deepLinkClaim + "content_items": items,
	}
	if p.Settings.Data != nil {
		response[deepLinkClaim+"data"] = p.Settings.Data
	}
	signed, err := t.config.Key.sign(response)
	if err != nil {
		return err
	}
	Private(w)
	t.show(replyTo(w, r), http.StatusOK, page{
		Title: wording.LTIReturningTitle, Task: &pageTask{Name: "submit"},
		Form: &pageForm{
			Action: p.Settings.ReturnURL, Fields: map[string]string{"JWT": signed}, Button: wording.LTIContinue,
			redirectsTo: append([]string{c.Issuer, c.AuthURL}, c.Origins...),
		},
	})
	return nil
}

func (t *Tool) contentItem(link Link, settings pickSettings) map[string]any {
	item := map[string]any{"type": resourceLinkType, "url": t.config.Site.URL(LaunchRoute, ""), "title": link.Title}
	if link.Text != "" {
		item["text"] = link.Text
	}
	if len(link.Custom) > 0 {
		item["custom"] = link.Custom
	}
	if link.Height > 0 {
		item["iframe"] = map[string]int{"height": link.Height}
	}
	if link.Points > 0 && settings.takesLineItems() {
		item["lineItem"] = map[string]any{"label": link.Title, "scoreMaximum": link.Points}
	}
	return item
}
