package ltitest

import (
	"cmp"
	"crypto/rand"
	"net/http"
	"net/url"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
)

// The beginnings of names in the specifications.
const (
	Claim         = "https://purl.imsglobal.org/spec/lti/claim/"
	DeepLinkClaim = "https://purl.imsglobal.org/spec/lti-dl/claim/"
	GradesClaim   = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
	Scope         = "https://purl.imsglobal.org/spec/lti-ags/scope/"
	CourseRole    = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
)

// The defaults of a Visit, and the name that every user has.
const (
	User     = "user-4711"
	UserName = "Ada Example"
	LinkID   = "link-1"
)

// Visit is a user's click in the course. The zero Visit is a learner who opens a graded activity.
type Visit struct {
	User   string
	Link   string
	Role   string // after CourseRole, such as "Instructor"
	Custom map[string]string
	// Pick makes it a Deep Linking request.
	Pick bool
	// Storage is the frame offered for postMessage storage: "", "_parent" or "storage".
	Storage string
	// Edit may change the token's claims, and Sign may stand in for the platform's signature.
	Edit func(claims map[string]any)
	Sign func(claims map[string]any) string
}

// Login returns the form with which the platform starts a visit.
func (p *Platform) Login(visit Visit) Form {
	visit.User, visit.Link, visit.Role = cmp.Or(visit.User, User), cmp.Or(visit.Link, LinkID), cmp.Or(visit.Role, "Learner")
	hint := rand.Text()
	defer p.lock()()
	p.visits[hint] = visit
	fields := url.Values{
		"iss": {p.URL}, "client_id": {ClientID}, "lti_deployment_id": {Deployment},
		"login_hint": {visit.User}, "lti_message_hint": {hint}, "target_link_uri": {p.launchURL()},
	}
	if visit.Storage != "" {
		fields.Set("lti_storage_target", visit.Storage)
	}
	return Form{p.tool + "/lti/login", fields}
}

func (p *Platform) launchURL() string { return p.tool + "/lti/launch" }

func (p *Platform) serveAuthorization(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	unlock := p.lock()
	visit, known := p.visits[query.Get("lti_message_hint")]
	delete(p.visits, query.Get("lti_message_hint"))
	unlock()
	for name, wanted := range map[string]string{
		"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none",
		"client_id": ClientID, "redirect_uri": p.launchURL(), "login_hint": visit.User,
	} {
		if !known || query.Get(name) != wanted || query.Get("nonce") == "" {
			http.Error(w, "the hint is used, the nonce is missing, or this is wrong: "+name, http.StatusBadRequest)
			return
		}
	}
	claims := p.claims(visit, query.Get("nonce"))
	if visit.Edit != nil {
		visit.Edit(claims)
	}
	if visit.Sign == nil {
		visit.Sign = func(claims map[string]any) string { return Sign(jose.RS256, p.Key(), claims) }
	}
	render(w, "post", Form{p.launchURL(), url.Values{"state": {query.Get("state")}, "id_token": {visit.Sign(claims)}}})
}

func (p *Platform) claims(visit Visit, nonce string) map[string]any {
	now := p.Now()
	claims := map[string]any{
		"iss": p.URL, "aud": ClientID, "sub": visit.User, "name": UserName, "nonce": nonce,
		"iat": now.Unix(), "exp": now.Add(time.Minute).Unix(),
		Claim + "version": "1.3.0", Claim + "deployment_id": Deployment, Claim + "target_link_uri": p.launchURL(),
		Claim + "roles": []string{CourseRole + visit.Role}, Claim + "custom": visit.Custom,
	}
	if visit.Pick {
		claims[Claim+"message_type"] = "LtiDeepLinkingRequest"
		claims[DeepLinkClaim+"deep_linking_settings"] = map[string]any{
			"deep_link_return_url": p.URL + "/links", "accept_types": []string{"ltiResourceLink"},
			"accept_presentation_document_targets": []string{"iframe", "window"}, "accept_multiple": true, "data": pickData,
		}
		return claims
	}
	claims[Claim+"message_type"] = "LtiResourceLinkRequest"
	claims[Claim+"resource_link"] = map[string]any{"id": visit.Link}
	claims[GradesClaim] = map[string]any{
		"scope": []string{Scope + "score", Scope + "result.readonly"}, "lineitem": p.URL + "/items/" + url.PathEscape(visit.Link) + "?type_id=1",
	}
	return claims
}

// Sign returns a token with any algorithm and key.
func Sign(algorithm jose.SignatureAlgorithm, key any, claims map[string]any) string {
	return must(jwt.Signed(must(jose.NewSigner(jose.SigningKey{Algorithm: algorithm, Key: key}, nil))).Claims(claims).Serialize())
}
