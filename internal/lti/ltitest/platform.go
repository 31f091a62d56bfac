// Package ltitest is a course platform on loopback, for tests of an LTI tool. It shares no code with
// package lti, and is as strict as Moodle: a launch's hint works once, a second score in one clock
// second gets 409, and a lower score overwrites a higher one.
package ltitest

import (
	"crypto/rand"
	"crypto/rsa"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"sync"
	"time"

	"github.com/go-jose/go-jose/v4"
)

// What the platform knows the tool by.
const (
	ClientID   = "client-1"
	Deployment = "deployment-1"
)

// Endpoint is one of the addresses that a tool's server calls.
type Endpoint string

// The endpoints.
const (
	Keys          Endpoint = "keys"
	Token         Endpoint = "token"
	Scores        Endpoint = "scores"
	Results       Endpoint = "results"
	Configuration Endpoint = "configuration"
	Registration  Endpoint = "registration"
)

// Platform is a running mock. Its methods are safe for concurrent use.
type Platform struct {
	// URL is its address and its issuer.
	URL string
	// Now is its clock, which may be replaced before the first request.
	Now func() time.Time

	tool   string
	server *httptest.Server

	mutex      sync.Mutex
	key        jose.JSONWebKey
	visits     map[string]Visit  // by message hint
	tokens     map[string]string // each access token's scopes
	assertions map[string]bool
	grades     map[[2]string]Grade // by link and user
	links      []Link
	registered map[string]any
	calls      map[Endpoint]int
	overrides  map[Endpoint]http.HandlerFunc
}

// Making a key is slow, so all platforms of a process start with the same one.
var firstKey = sync.OnceValue(NewKey)

// NewKey returns a signing key that no platform has published.
func NewKey() jose.JSONWebKey {
	return jose.JSONWebKey{Key: must(rsa.GenerateKey(rand.Reader, 2048)), KeyID: rand.Text(), Algorithm: "RS256", Use: "sig"}
}

// Start starts a platform for the tool whose site is at an address. The tool need not be running yet.
func Start(tool string) *Platform {
	p := &Platform{
		Now: time.Now, tool: tool, key: firstKey(),
		visits: map[string]Visit{}, tokens: map[string]string{}, assertions: map[string]bool{}, grades: map[[2]string]Grade{},
		calls: map[Endpoint]int{}, overrides: map[Endpoint]http.HandlerFunc{},
	}
	mux := http.NewServeMux()
	mux.Handle("GET /jwks", p.endpoint(Keys, p.serveKeys))
	mux.Handle("POST /token", p.endpoint(Token, p.serveToken))
	mux.Handle("POST /items/{link}/scores", p.endpoint(Scores, p.serveScore))
	mux.Handle("GET /items/{link}/results", p.endpoint(Results, p.serveResults))
	mux.Handle("GET /configuration", p.endpoint(Configuration, p.serveConfiguration))
	mux.Handle("POST /register", p.endpoint(Registration, p.serveRegistration))
	mux.HandleFunc("GET /auth", p.serveAuthorization)
	mux.HandleFunc("POST /links", p.serveLinks)
	mux.HandleFunc("GET /course", p.serveCourse)
	mux.HandleFunc("GET /storage", serveStorage)
	mux.HandleFunc("GET /test/grade", p.serveGrade)
	mux.HandleFunc("POST /test/fail", p.serveFail)
	p.server = httptest.NewServer(mux)
	p.URL = p.server.URL
	return p
}

// Close stops the platform.
func (p *Platform) Close() { p.server.Close() }

// File returns a file of platforms that lists this one.
func (p *Platform) File() []byte {
	return must(json.Marshal(map[string]any{"platforms": []any{map[string]any{
		"issuer": p.URL, "client_id": ClientID, "deployments": []string{Deployment},
		"auth_url": p.URL + "/auth", "token_url": p.URL + "/token", "jwks_url": p.URL + "/jwks",
	}}}))
}

// Calls returns how many requests an endpoint has had.
func (p *Platform) Calls(endpoint Endpoint) int {
	defer p.lock()()
	return p.calls[endpoint]
}

// Override lets a handler answer for an endpoint. Nil ends that.
func (p *Platform) Override(endpoint Endpoint, handler http.HandlerFunc) {
	defer p.lock()()
	p.overrides[endpoint] = handler
}

// Fail makes an endpoint answer with a status. Zero ends that.
func (p *Platform) Fail(endpoint Endpoint, status int) {
	if status == 0 {
		p.Override(endpoint, nil)
		return
	}
	p.Override(endpoint, func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(status) })
}

// RotateKey withdraws the signing key, and publishes a new one.
func (p *Platform) RotateKey() {
	defer p.lock()()
	p.key = NewKey()
}

// Key returns the signing key.
func (p *Platform) Key() jose.JSONWebKey {
	defer p.lock()()
	return p.key
}

func (p *Platform) lock() (unlock func()) {
	p.mutex.Lock()
	return p.mutex.Unlock
}

func (p *Platform) endpoint(name Endpoint, serve http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		unlock := p.lock()
		p.calls[name]++
		override := p.overrides[name]
		unlock()
		if override != nil {
			override(w, r)
		} else {
			serve(w, r)
		}
	}
}

func (p *Platform) serveKeys(w http.ResponseWriter, _ *http.Request) {
	key := p.Key()
	writeJSON(w, jose.JSONWebKeySet{Keys: []jose.JSONWebKey{key.Public()}})
}

func writeJSON(w http.ResponseWriter, value any) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(value)
}

func must[V any](value V, err error) V {
	if err != nil {
		panic(err)
	}
	return value
}
