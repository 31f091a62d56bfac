package lti

import (
	"encoding/json"
	"slices"
	"time"

	"github.com/go-jose/go-jose/v4/jwt"

	"queuelab/internal/wording"
)

const (
	ltiVersion          = "1.3.0"
	resourceLinkRequest = "LtiResourceLinkRequest"
	deepLinkingRequest  = "LtiDeepLinkingRequest"

	clockSkew = time.Minute
)

// claims is what the tool reads of a launch token. Names and email addresses are not among it.
type claims struct {
	jwt.Claims
	AuthorizedParty string           `json:"azp"`
	Nonce           string           `json:"nonce"`
	Version         string           `json:"https://purl.imsglobal.org/spec/lti/claim/version"`
	Type            string           `json:"https://purl.imsglobal.org/spec/lti/claim/message_type"`
	Deployment      loose            `json:"https://purl.imsglobal.org/spec/lti/claim/deployment_id"`
	Target          string           `json:"https://purl.imsglobal.org/spec/lti/claim/target_link_uri"`
	Roles           []string         `json:"https://purl.imsglobal.org/spec/lti/claim/roles"`
	Custom          customParameters `json:"https://purl.imsglobal.org/spec/lti/claim/custom"`
	Link            struct {
		ID loose `json:"id"`
	} `json:"https://purl.imsglobal.org/spec/lti/claim/resource_link"`
	Grades struct {
		Scopes   []string `json:"scope"`
		LineItem string   `json:"lineitem"`
	} `json:"https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"`
	// Presentation is read apart, as no launch is refused for its shape.
	Presentation json.RawMessage `json:"https://purl.imsglobal.org/spec/lti/claim/launch_presentation"`
	Picking      pickSettings    `json:"https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"`
}

func (m *claims) check(c *connection, state loginState, now time.Time) error {
	deployment := string(m.Deployment)
	switch {
	case m.Issuer != c.Issuer:
		return failedCheck(badIssuer)
	case !m.isOnlyFor(c.ClientID):
		return failedCheck(badAudience)
	case !m.isCurrent(now):
		return failedCheck(badTime)
	case m.Nonce != state.Nonce:
		return failedCheck(badNonce)
	case m.Version != ltiVersion:
		return failedCheck(badVersion)
	case !c.hasDeployment(deployment):
		return refusal(badDeployment, wording.LTIUnknownDeployment, wording.Typed(deployment))
	case state.Deployment != "" && deployment != state.Deployment:
		return failedCheck(badDeployment)
	// The login's target was checked to be ours. Deep Linking does not require the claim.
	case m.Target != state.Target && (m.Target != "" || m.Type != deepLinkingRequest):
		return refusal(badTarget, wording.LTIForeignTarget)
	}
	switch m.Type {
	case resourceLinkRequest:
		if m.Link.ID == "" || m.Roles == nil {
			return failedCheck(badClaims)
		}
		return nil
	case deepLinkingRequest:
		return m.checkPicking()
	}
	return failedCheck(badMessageType)
}

// isOnlyFor refuses a token that names any other audience, since the tool trusts none.
func (m *claims) isOnlyFor(clientID string) bool {
	isOther := func(audience string) bool { return audience != clientID }
	return len(m.Audience) > 0 && !slices.ContainsFunc(m.Audience, isOther) && (m.AuthorizedParty == "" || m.AuthorizedParty == clientID)
}

func (m *claims) isCurrent(now time.Time) bool {
	return m.Expiry != nil && m.IssuedAt != nil && m.ValidateWithLeeway(jwt.Expected{Time: now}, clockSkew) == nil &&
		now.Sub(m.IssuedAt.Time()) <= loginLife+clockSkew
}

func (m *claims) checkPicking() error {
	switch {
	case roleOf(m.Roles) != Instructor:
		return refusal(badRole, wording.LTIOnlyInstructors)
	case originOf(m.Picking.ReturnURL) == "":
		return failedCheck(badClaims)
	case !slices.Contains(m.Picking.Types, resourceLinkType):
		return refusal(badClaims, wording.LTILinksNotTaken)
	}
	return nil
}
