package ltitest

import (
	"encoding/json"
	"net/http"
	"net/url"
)

// RegistrationToken is what the platform hands a tool that is to register.
const RegistrationToken = "registration-token-1"

// RegistrationURL returns what an administrator's browser opens after they paste in a tool's address.
func (p *Platform) RegistrationURL(pasted string) string {
	address := must(url.Parse(pasted))
	query := address.Query()
	query.Set("openid_configuration", p.URL+"/configuration")
	query.Set("registration_token", RegistrationToken)
	address.RawQuery = query.Encode()
	return address.String()
}

// Registered returns how the tool described itself, or nil.
func (p *Platform) Registered() map[string]any {
	defer p.lock()()
	return p.registered
}

// Configuration returns the platform's OpenID configuration.
func (p *Platform) Configuration() map[string]any {
	return map[string]any{
		"issuer": p.URL, "authorization_endpoint": p.URL + "/auth", "token_endpoint": p.URL + "/token",
		"jwks_uri": p.URL + "/jwks", "registration_endpoint": p.URL + "/register",
		"scopes_supported": []string{"openid", Scope + "score", Scope + "result.readonly", Scope + "lineitem"},
		"https://purl.imsglobal.org/spec/lti-platform-configuration": map[string]any{"messages_supported": []any{
			"LtiResourceLinkRequest",
			map[string]any{"type": "LtiDeepLinkingRequest", "placements": []string{"assignment_selection", "migration_selection"}},
		}},
	}
}

func (p *Platform) serveConfiguration(w http.ResponseWriter, _ *http.Request) {
	writeJSON(w, p.Configuration())
}

func (p *Platform) serveRegistration(w http.ResponseWriter, r *http.Request) {
	var description map[string]any
	if r.Header.Get("Authorization") != "Bearer "+RegistrationToken || json.NewDecoder(r.Body).Decode(&description) != nil {
		w.WriteHeader(http.StatusBadRequest)
		return
	}
	defer p.lock()()
	p.registered = description
	writeJSON(w, map[string]any{
		"client_id": ClientID, "https://purl.imsglobal.org/spec/lti-tool-configuration": map[string]any{"deployment_id": Deployment},
	})
}
