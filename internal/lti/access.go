package lti

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"net/http"
	"net/url"
	"time"

	"queuelab/internal/wording"
)

const (
	scoreScope  = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
	resultScope = "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly"

	signedLife = 5 * time.Minute // of what the tool signs
)

// sendAuthorized makes a call to a platform's gradebook, with an access token for a scope.
func (t *Tool) sendAuthorized(ctx context.Context, c *connection, scope string, request call, into any) (http.Header, error) {
	if !c.owns(request.address) {
		return nil, failure(ForeignAddress, wording.LTIForeignAddress)
	}
	cache := &c.scoreToken
	if scope == resultScope {
		cache = &c.resultToken
	}
	cached, expires := cache.current()
	if t.config.Now().Before(expires) {
		request.bearer = cached
		if header, err := t.send(ctx, request, into); statusOf(err) != http.StatusUnauthorized {
			return header, err
		}
	}
	token, err := cache.refresh(ctx, t.config.Now(), func(ctx context.Context) (string, time.Duration, error) {
		return t.fetchToken(ctx, c, scope)
	})
	if err != nil {
		return nil, err
	}
	if token == request.bearer { // it was just refused, and it is too soon to ask for another
		return nil, busy(fetchPause)
	}
	request.bearer = token
	return t.send(ctx, request, into)
}

func (t *Tool) fetchToken(ctx context.Context, c *connection, scope string) (string, time.Duration, error) {
	now := t.config.Now()
	assertion, err := t.config.Key.sign(map[string]any{
		"iss": c.ClientID, "sub": c.ClientID, "aud": cmp.Or(c.TokenAudience, c.TokenURL),
		"iat": now.Unix(), "exp": now.Add(signedLife).Unix(), "jti": rand.Text(),
	})
	if err != nil {
		return "", 0, err
	}
	form := url.Values{
		"grant_type": {"client_credentials"}, "scope": {scope}, "client_assertion": {assertion},
		"client_assertion_type": {"urn:ietf:params:oauth:client-assertion-type:jwt-bearer"},
	}
	var answer struct {
		Token   string      `json:"access_token"`
		Seconds json.Number `json:"expires_in"`
	}
	request := call{what: "token", address: c.TokenURL, accept: "application/json", contentType: "application/x-www-form-urlencoded", body: []byte(form.Encode())}
	if _, err := t.send(ctx, request, &answer); err != nil {
		return "", 0, err
	}
	if answer.Token == "" {
		return "", 0, garbled()
	}
	seconds, err := answer.Seconds.Float64()
	if err != nil {
		seconds = 300
	}
	return answer.Token, time.Duration(min(seconds, 3600) * 0.9 * float64(time.Second)), nil
}
