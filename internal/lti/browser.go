package lti

// This file ties a launch to the browser that logged in, so that nobody can
// put their own launch into another's browser, or use one that they overheard.

import (
	"crypto/subtle"
	"net/http"
	"time"

	"queuelab/internal/message"
	"queuelab/internal/wording"
)

const (
	// The prefix keeps other hosts of the same domain from setting these cookies.
	cookiePrefix = "__Host-lti-"
	probeCookie  = cookiePrefix + "probe"
	secretField  = "stored_secret"
)

// keptAs names the login's cookie or entry in the platform's storage. One course page may hold several logins at once.
func (s loginState) keptAs() string { return cookiePrefix + s.Nonce }

// setCookie sets a cookie that comes back inside another site's frame. A negative life deletes it.
func setCookie(w http.ResponseWriter, name, value string, life time.Duration) {
	http.SetCookie(w, &http.Cookie{
		Name: name, Value: value, Path: "/", MaxAge: int(life.Seconds()),
		Secure: true, HttpOnly: true, SameSite: http.SameSiteNoneMode, Partitioned: true,
	})
}

func (t *Tool) checkBrowser(r *http.Request, state loginState) error {
	var shown string
	if state.StorageFrame == "" {
		if cookie, err := r.Cookie(state.keptAs()); err == nil {
			shown = cookie.Value
		}
	} else if sharesOrigin(r.Header.Get("Origin"), t.config.Site.Origin) {
		// Only our own page may say what the storage held: another site would post the secret of its own login.
		shown = r.PostForm.Get(secretField)
	}
	if subtle.ConstantTimeCompare([]byte(shown), []byte(state.Secret)) != 1 {
		return refusal(badBrowser, wording.LTIOtherBrowser)
	}
	return nil
}

// askStorage serves a page that reads the secret from the platform's storage, and posts the launch again with it.
func (t *Tool) askStorage(w *reply, r *http.Request, c *connection, state loginState) {
	w.Header().Set("Referrer-Policy", "same-origin") // under no-referrer, the form's Origin would be null
	t.show(w, http.StatusOK, page{
		Title: wording.LTIOpeningTitle, Says: []message.Sentence{wording.LTIOtherBrowser.With()},
		Task: &pageTask{Name: "get", Frame: state.StorageFrame, Origin: originOf(c.AuthURL), Key: state.keptAs()},
		Form: &pageForm{
			Action: t.config.Site.URL(LaunchRoute, ""),
			Fields: map[string]string{"state": r.PostForm.Get("state"), "id_token": r.PostForm.Get("id_token"), secretField: ""},
		},
	})
}
