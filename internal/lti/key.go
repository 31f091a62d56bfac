package lti

import (
	"crypto"
	"crypto/hkdf"
	"crypto/rand"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/json"
	"encoding/pem"
	"strings"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"

	"queuelab/internal/wording"
)

const leastKeyBits = 2048

// Key is the tool's private key. Every secret that replicas share derives from it.
type Key struct {
	signer    jose.Signer
	publicSet []byte
	seed      []byte
}

// GenerateKey returns a new private key as a PEM file.
func GenerateKey() ([]byte, error) {
	private, err := rsa.GenerateKey(rand.Reader, 3072)
	if err != nil {
		return nil, err
	}
	return pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: must(x509.MarshalPKCS8PrivateKey(private))}), nil
}

// ParseKey reads an RSA private key from a PEM file, in PKCS #8 or PKCS #1.
func ParseKey(file []byte) (*Key, error) {
	private, err := parseRSA(file)
	if err != nil {
		return nil, err
	}
	if bits := private.N.BitLen(); bits < leastKeyBits {
		return nil, mistake(wording.LTIKeyShort, wording.Number(bits), wording.Number(leastKeyBits))
	}
	webKey := jose.JSONWebKey{Key: private, Algorithm: string(jose.RS256), Use: "sig"}
	webKey.KeyID = base64.RawURLEncoding.EncodeToString(must(webKey.Thumbprint(crypto.SHA256)))
	return &Key{
		signer:    must(jose.NewSigner(jose.SigningKey{Algorithm: jose.RS256, Key: webKey}, new(jose.SignerOptions).WithType("JWT"))),
		publicSet: must(json.Marshal(jose.JSONWebKeySet{Keys: []jose.JSONWebKey{webKey.Public()}})),
		seed:      must(hkdf.Extract(sha256.New, private.D.Bytes(), nil)),
	}, nil
}

func parseRSA(file []byte) (*rsa.PrivateKey, error) {
	block, _ := pem.Decode(file)
	switch {
	case block == nil:
		return nil, mistake(wording.LTIKeyNotPEM)
	case strings.HasSuffix(block.Type, "PUBLIC KEY") || block.Type == "CERTIFICATE":
		return nil, mistake(wording.LTIKeyIsPublic)
	case strings.HasPrefix(block.Type, "EC "):
		return nil, mistake(wording.LTIKeyNotRSA)
	}
	if private, err := x509.ParsePKCS1PrivateKey(block.Bytes); err == nil {
		return private, nil
	}
	parsed, err := x509.ParsePKCS8PrivateKey(block.Bytes)
	if err != nil {
		return nil, mistake(wording.LTIKeyNotPEM)
	}
	private, isRSA := parsed.(*rsa.PrivateKey)
	if !isRSA {
		return nil, mistake(wording.LTIKeyNotRSA)
	}
	return private, nil
}

// purpose keeps secrets apart, so that what is sealed as one thing never opens as another.
type purpose string

const (
	forState      purpose = "state"
	forTicket     purpose = "ticket"
	forPick       purpose = "pick"
	forInvitation purpose = "invitation"
	forPseudonym  purpose = "pseudonym"
)

func (k *Key) secret(use purpose) []byte {
	return must(hkdf.Expand(sha256.New, k.seed, "lti 1 "+string(use), 32))
}

func (k *Key) sign(claims map[string]any) (string, error) {
	return jwt.Signed(k.signer).Claims(claims).Serialize()
}
