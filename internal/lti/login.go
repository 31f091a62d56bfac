package lti

import (
	"crypto/rand"
	"net/http"
	"net/url"
	"time"

	"queuelab/internal/message"
	"queuelab/internal/wording"
)

const (
	loginLife = 10 * time.Minute
	// probedParameter marks the second request of a login, which shows whether cookies come back.
	probedParameter = "probed"
)

// loginParameters are the platform's, and go along when a login is started over.
var loginParameters = []string{"iss", "client_id", "login_hint", "target_link_uri", "lti_message_hint", "lti_deployment_id", "lti_storage_target"}

// loginState is sealed as OpenID Connect's state.
type loginState struct {
	registration
	Nonce      string `json:"n"`
	Target     string `json:"t"`
	Deployment string `json:"d,omitempty"`
	// Secret is kept by the browser that logged in, and by nobody else.
	Secret string `json:"s"`
	// StorageFrame names the platform's frame that keeps Secret. If it is empty, a cookie does.
	StorageFrame string `json:"f,omitempty"`
}

// serveLogin finds a way to tie the launch to this browser before it goes on to the platform,
// which may honour its hints only once.
func (t *Tool) serveLogin(w *reply, r *http.Request) error {
	w.speak(localeInAddress(r.Form.Get("target_link_uri")))
	c, err := t.checkLogin(r.Form)
	if err != nil {
		return err
	}
	state := loginState{
		registration: c.registration(), Nonce: rand.Text(), Secret: rand.Text(),
		Target: r.Form.Get("target_link_uri"), Deployment: r.Form.Get("lti_deployment_id"),
	}
	again := url.Values{}
	for _, name := range loginParameters {
		if r.Form.Has(name) {
			again.Set(name, r.Form.Get(name))
		}
	}
	switch {
	case len(r.CookiesNamed(probeCookie)) > 0:
		setCookie(w, state.keptAs(), state.Secret, loginLife)
		redirect(w, t.authorization(c, state, r.Form))
	case !r.Form.Has(probedParameter):
		setCookie(w, probeCookie, "1", time.Minute)
		again.Set(probedParameter, "1")
		redirect(w, t.config.Site.URL(LoginRoute, again.Encode()))
	case r.Header.Get("Sec-Fetch-Dest") == "document":
		return refusal(badBrowser, wording.LTINeedsCookie)
	default:
		t.offerOtherWays(w, c, state, again)
	}
	return nil
}

func (t *Tool) checkLogin(form url.Values) (*connection, error) {
	for _, name := range []string{"iss", "login_hint", "target_link_uri"} {
		if form.Get(name) == "" {
			return nil, refusal(BadRequest, wording.LTIBadRequest, message.Text(name))
		}
	}
	c, err := t.find(registration{form.Get("iss"), form.Get("client_id")})
	if err != nil {
		return nil, err
	}
	if id := form.Get("lti_deployment_id"); id != "" && !c.hasDeployment(id) {
		return nil, refusal(badDeployment, wording.LTIUnknownDeployment, wording.Typed(id))
	}
	if !isUnder(t.config.Site, form.Get("target_link_uri")) {
		return nil, refusal(badTarget, wording.LTIForeignTarget)
	}
	return c, nil
}

// offerOtherWays serves a frame that gets no cookie: the platform's storage if it has any, or else a new window.
func (t *Tool) offerOtherWays(w *reply, c *connection, state loginState, login url.Values) {
	shown := page{
		Title: wording.LTIOpeningTitle, Says: []message.Sentence{wording.LTINeedsWindow.With()},
		Link: &pageLink{t.config.Site.URL(LoginRoute, login.Encode()), wording.LTIOpenWindow},
	}
	if state.StorageFrame = login.Get("lti_storage_target"); state.StorageFrame != "" {
		shown.Task = &pageTask{
			Name: "put", Frame: state.StorageFrame, Origin: originOf(c.AuthURL),
			Key: state.keptAs(), Value: state.Secret, Next: t.authorization(c, state, login),
		}
	}
	t.show(w, http.StatusOK, shown)
}

func (t *Tool) authorization(c *connection, state loginState, login url.Values) string {
	query := url.Values{
		"scope": {"openid"}, "response_type": {"id_token"}, "response_mode": {"form_post"}, "prompt": {"none"},
		"client_id": {c.ClientID}, "redirect_uri": {t.config.Site.URL(LaunchRoute, "")}, "login_hint": {login.Get("login_hint")},
		"nonce": {state.Nonce}, "state": {seal(t.config.Key, forState, state, t.config.Now().Add(loginLife))},
	}
	if login.Has("lti_message_hint") {
		query.Set("lti_message_hint", login.Get("lti_message_hint"))
	}
	return extended(c.AuthURL, "", query)
}

func redirect(w http.ResponseWriter, address string) {
	w.Header().Set("Location", address)
	w.WriteHeader(http.StatusSeeOther)
}
