package lti

import (
	"bytes"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/json"
	"encoding/pem"
	"net/http"
	"strings"
	"testing"

	"github.com/go-jose/go-jose/v4"

	"queuelab/internal/site"
)

func expectMistake(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q in it", err, want)
	}
}

func TestMistakesInTheFileAreNamed(t *testing.T) {
	const entry = `{"issuer": "https://lms.example", "client_id": "c", "deployments": ["1"],
		"auth_url": "https://lms.example/a", "token_url": "https://lms.example/t", "jwks_url": "https://lms.example/k"}`
	file := func(old, replacement string) string {
		return `{"platforms": [` + strings.Replace(entry, old, replacement, 1) + `]}`
	}
	for content, want := range map[string]string{
		"":                                  `a list named "platforms"`,
		"{}":                                `a list named "platforms"`,
		"[" + entry + "]":                   `a list named "platforms"`,
		file("", "") + "{}":                 `one JSON object`,
		file(`/k"`, `/k",`):                 "line 2",
		file(`["1"]`, `"1"`):                `deployments" cannot be a JSON string`,
		file(`["1"]`, `[]`):                 `platform 1: "deployments" is missing`,
		file(`"c"`, `""`):                   `"client_id" is missing`,
		file("client_id", "client"):         `unknown field "client"`,
		file("https", "http"):               `"issuer" is “http://lms.example”, but must be an https address`,
		file("lms.example/t", "a:b@x/t"):    `"token_url" is`,
		file("", entry+","):                 "platform 2: it has the issuer and client_id of platform 1",
		file("{", `{"origins": ["lms"],`):   `"origins" has`,
		file("lms.example/k", "a;b.test/k"): `"jwks_url" is`,
	} {
		_, err := ParsePlatforms([]byte(content))
		expectMistake(t, err, want)
	}
	if platforms, err := ParsePlatforms([]byte("\ufeff" + file("", ""))); err != nil || len(platforms) != 1 {
		t.Errorf("got %v, %v", platforms, err)
	}
}

func TestAPlatformOwnsOnlyItsOrigins(t *testing.T) {
	platform := Platform{Issuer: "https://lms.example", TokenURL: "https://sso.example/token", Origins: []string{"https://school.example"}}
	for address, want := range map[string]bool{
		"https://LMS.example:443/x": true, "https://sso.example/x": true, "https://school.example/x?y": true,
		"http://lms.example/x": false, "https://lms.example:8443/x": false, "https://lms.example.other.example/": false,
		"https://a.lms.example/": false, "https://lms.example@other.example/": false, "//lms.example/x": false, "": false,
	} {
		if platform.owns(address) != want {
			t.Errorf("owns(%q) = %v", address, !want)
		}
	}
}

func asPEM(kind string, content []byte) []byte {
	return pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: content})
}

func TestMistakesInTheKeyAreNamed(t *testing.T) {
	short := must(rsa.GenerateKey(rand.Reader, 1024))
	for want, file := range map[string][]byte{
		"not a PEM file": []byte("key"),
		"a public key":   asPEM("PUBLIC KEY", must(x509.MarshalPKIXPublicKey(&short.PublicKey))),
		"has 1024 bits":  asPEM("RSA PRIVATE KEY", x509.MarshalPKCS1PrivateKey(short)),
		"not an RSA key": asPEM("PRIVATE KEY", must(x509.MarshalPKCS8PrivateKey(ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))))),
	} {
		_, err := ParseKey(file)
		expectMistake(t, err, want)
	}
}

func TestSecretsFollowTheKeyAndNotItsFile(t *testing.T) {
	inFile := func(private *rsa.PrivateKey) []byte {
		return must(ParseKey(asPEM("RSA PRIVATE KEY", x509.MarshalPKCS1PrivateKey(private)))).secret(forTicket)
	}
	secret := testKey().secret(forTicket)
	if !bytes.Equal(inFile(must(parseRSA(testKeyFile()))), secret) || bytes.Equal(inFile(strangerKey().Key.(*rsa.PrivateKey)), secret) {
		t.Error("the same key must give the same secret, and another key another")
	}
}

func TestOnlyThePublicKeyIsPublished(t *testing.T) {
	r := newRig(t)
	var set jose.JSONWebKeySet
	if err := json.Unmarshal([]byte(r.browser.Get(r.site.Origin+KeysRoute).Body), &set); err != nil || len(set.Keys) != 1 {
		t.Fatalf("got %v, %v", set, err)
	}
	if key := set.Keys[0]; !key.IsPublic() || key.KeyID == "" || key.Algorithm != "RS256" {
		t.Errorf("key = %+v", key)
	}
}

func TestTheSiteNeedsHTTPS(t *testing.T) {
	for _, where := range []site.Site{{}, {Origin: "http://queues.example"}} {
		_, err := New(Config{
			Site: where, Key: testKey(),
			OnLaunch: func(http.ResponseWriter, *http.Request, Launch) {}, OnPick: func(http.ResponseWriter, *http.Request, Pick) {},
		})
		expectMistake(t, err, "https")
		_, err = Invite(testKey(), where, "https://lms.example")
		expectMistake(t, err, "https")
	}
}
