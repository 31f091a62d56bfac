package lti

import (
	"context"
	"encoding/json"
	"net/http"
	"net/url"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// discovery is a platform's OpenID configuration.
type discovery struct {
	Issuer          string   `json:"issuer"`
	AuthURL         string   `json:"authorization_endpoint"`
	TokenURL        string   `json:"token_endpoint"`
	JWKSURL         string   `json:"jwks_uri"`
	RegistrationURL string   `json:"registration_endpoint"`
	TokenAudience   string   `json:"authorization_server"`
	Scopes          []string `json:"scopes_supported"`
	Platform        struct {
		Messages []json.RawMessage `json:"messages_supported"`
	} `json:"https://purl.imsglobal.org/spec/lti-platform-configuration"`
}

// serveRegistration registers the tool with a platform. It trusts that platform no more afterwards:
// the entry counts once the operator has put it into the file.
func (t *Tool) serveRegistration(w *reply, r *http.Request) error {
	invited, use, err := t.admit(r.Form.Get("invitation"))
	if err != nil {
		return err
	}
	found, err := t.discover(r.Context(), invited, r.Form)
	if err != nil {
		return err
	}
	entry, err := t.register(r.Context(), invited, found, r.Form.Get("registration_token"))
	if err != nil {
		return err
	}
	use.finish()
	t.config.Log.Info("lti: registered; add this entry to the file of platforms", "entry", string(must(json.Marshal(entry))))
	shown := page{
		Title: wording.LTIRegisteredTitle, Says: []message.Sentence{wording.LTIRegistered.With()},
		Entry: string(must(json.MarshalIndent(entry, "", "  "))), Finish: wording.LTIFinish, Task: &pageTask{Name: "finish"},
	}
	if len(entry.Deployments) == 0 {
		shown.Says = append(shown.Says, wording.LTIAddDeployment.With())
	}
	t.show(w, http.StatusOK, shown)
	return nil
}

func (t *Tool) discover(ctx context.Context, invited invitation, form url.Values) (found discovery, err error) {
	address := form.Get("openid_configuration")
	if address == "" {
		return found, refusal(BadRequest, wording.LTIBadRequest, "openid_configuration")
	}
	if err := invited.checkCovers("openid_configuration", address); err != nil {
		return found, err
	}
	request := call{what: "configuration", address: address, accept: "application/json", bearer: form.Get("registration_token")}
	if _, err := t.send(ctx, request, &found); err != nil {
		return found, err
	}
	if found.Issuer != invited.Issuer {
		return found, refusal(badIssuer, wording.LTINotInvited, message.Text(invited.Issuer), "issuer")
	}
	return found, invited.checkCovers("registration_endpoint", found.RegistrationURL)
}

func (t *Tool) register(ctx context.Context, invited invitation, found discovery, token string) (Platform, error) {
	entry := Platform{
		Issuer: found.Issuer, Deployments: []string{}, AuthURL: found.AuthURL, TokenURL: found.TokenURL,
		JWKSURL: found.JWKSURL, Origins: invited.Origins,
	}
	if originOf(found.TokenAudience) != "" { // a bare host name here is not what a token endpoint expects
		entry.TokenAudience = found.TokenAudience
	}
	if err := entry.checkAddresses(); err != nil {
		return entry, failure(PlatformRefused, wording.LTIRegistrationLacking, problem.As(err).Says)
	}
	var answer struct {
		ClientID loose `json:"client_id"`
		Tool     struct {
			Deployment loose `json:"deployment_id"`
		} `json:"https://purl.imsglobal.org/spec/lti-tool-configuration"`
	}
	request := call{
		what: "registration", address: found.RegistrationURL, bearer: token, accept: "application/json",
		contentType: "application/json", body: must(json.Marshal(t.description(found))),
	}
	if _, err := t.send(ctx, request, &answer); err != nil {
		return entry, err
	}
	if entry.ClientID = string(answer.ClientID); entry.ClientID == "" {
		return entry, failure(PlatformRefused, wording.LTIRegistrationLacking, wording.LTIFieldMissing.With("client_id"))
	}
	if answer.Tool.Deployment != "" {
		entry.Deployments = []string{string(answer.Tool.Deployment)}
	}
	return entry, nil
}
