package ltitest

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
)

// verify checks a token against the keys that the tool publishes, and decodes its further claims.
func (p *Platform) verify(token, audience string, more ...any) (claims jwt.Claims, err error) {
	parsed, err := jwt.ParseSigned(token, []jose.SignatureAlgorithm{jose.RS256})
	if err != nil {
		return claims, err
	}
	response, err := p.server.Client().Get(p.tool + "/lti/jwks")
	if err != nil {
		return claims, err
	}
	defer response.Body.Close()
	var keys jose.JSONWebKeySet
	if err := json.NewDecoder(response.Body).Decode(&keys); err != nil {
		return claims, err
	}
	if err := parsed.Claims(keys, append(more, &claims)...); err != nil {
		return claims, err
	}
	if claims.Expiry == nil || claims.IssuedAt == nil {
		return claims, errors.New("exp or iat is missing")
	}
	return claims, claims.Validate(jwt.Expected{Issuer: ClientID, AnyAudience: []string{audience}, Time: p.Now()})
}

func (p *Platform) serveToken(w http.ResponseWriter, r *http.Request) {
	claims, err := p.verify(r.PostFormValue("client_assertion"), p.URL+"/token")
	defer p.lock()()
	if err != nil || claims.Subject != ClientID || claims.ID == "" || p.assertions[claims.ID] ||
		r.PostFormValue("grant_type") != "client_credentials" ||
		r.PostFormValue("client_assertion_type") != "urn:ietf:params:oauth:client-assertion-type:jwt-bearer" {
		http.Error(w, `{"error":"invalid_client"}`, http.StatusBadRequest)
		return
	}
	token := rand.Text()
	p.assertions[claims.ID], p.tokens[token] = true, r.PostFormValue("scope")
	writeJSON(w, map[string]any{"access_token": token, "token_type": "Bearer", "expires_in": 3600, "scope": p.tokens[token]})
}

// RevokeTokens makes every access token given so far worthless.
func (p *Platform) RevokeTokens() {
	defer p.lock()()
	clear(p.tokens)
}

// allows answers 401 unless a request has a token for the scope.
func (p *Platform) allows(w http.ResponseWriter, r *http.Request, scope string) bool {
	defer p.lock()()
	allowed := slices.Contains(strings.Fields(p.tokens[strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ")]), Scope+scope)
	if !allowed {
		w.WriteHeader(http.StatusUnauthorized)
	}
	return allowed
}
