package lti

import (
	"encoding/json"
	"net/http"

	"queuelab/internal/wording"
)

func (t *Tool) serveLaunch(w *reply, r *http.Request) error {
	state, ok := unseal[loginState](t.config.Key, forState, r.PostForm.Get("state"), t.config.Now())
	w.speak(localeInAddress(state.Target))
	if r.PostForm.Has("error") {
		return refusal(declined, wording.LTIPlatformDeclined)
	}
	if !ok {
		return refusal(badState, wording.LTIStale)
	}
	c, err := t.find(state.registration)
	if err != nil {
		return err
	}
	if state.StorageFrame != "" && !r.PostForm.Has(secretField) {
		t.askStorage(w, r, c, state)
		return nil
	}
	if err := t.checkBrowser(r, state); err != nil {
		return err
	}
	message, err := t.verify(w, r, c, state)
	if err != nil {
		return err
	}
	if state.StorageFrame == "" {
		setCookie(w, state.keptAs(), "", -loginLife)
	}
	if message.Type == deepLinkingRequest {
		t.config.OnPick(w.ResponseWriter, r, t.newPick(c, message))
	} else {
		t.config.OnLaunch(w.ResponseWriter, r, t.newLaunch(c, message))
	}
	return nil
}

func (t *Tool) verify(w *reply, r *http.Request, c *connection, state loginState) (*claims, error) {
	token := r.PostForm.Get("id_token")
	if token == "" {
		return nil, refusal(BadRequest, wording.LTIBadRequest, "id_token")
	}
	payload, err := t.signedPayload(r.Context(), c, token)
	if err != nil {
		return nil, err
	}
	var message claims
	if json.Unmarshal(payload, &message) != nil {
		err = failedCheck(badClaims)
	} else {
		w.speak(message.locale())
		err = message.check(c, state, t.config.Now())
	}
	if err != nil {
		// The platform did sign this, so the operator may have something to mend.
		t.config.Log.Warn("lti: a signed launch was refused", "issuer", c.Issuer, "reason", ReasonOf(err))
		return nil, err
	}
	if used, _ := t.usedNonces.ContainsOrAdd(state.Nonce, struct{}{}); used {
		return nil, refusal(replayed, wording.LTIStale)
	}
	return &message, nil
}
