package lti

import (
	"context"
	"crypto/rsa"
	"encoding/json"
	"time"

	"github.com/go-jose/go-jose/v4"
)

const (
	keysLife  = time.Hour
	keysGrace = 6 * time.Hour // how long expired keys still serve while their address is down
	mostKeys  = 20
)

// signedPayload returns what a token says, if one of the platform's keys signed it.
func (t *Tool) signedPayload(ctx context.Context, c *connection, token string) ([]byte, error) {
	signed, err := jose.ParseSignedCompact(token, []jose.SignatureAlgorithm{jose.RS256})
	if err != nil {
		return nil, failedCheck(badAlgorithm)
	}
	now := t.config.Now()
	keys, expires := c.keys.current()
	payload, verified := verifyWith(keys, signed)
	if verified && now.Before(expires) {
		return payload, nil
	}
	keys, err = c.keys.refresh(ctx, now, func(ctx context.Context) ([]platformKey, time.Duration, error) {
		fresh, err := t.fetchKeys(ctx, c)
		return fresh, keysLife, err
	})
	if err != nil {
		if verified && now.Before(expires.Add(keysGrace)) {
			return payload, nil
		}
		return nil, err
	}
	if payload, verified = verifyWith(keys, signed); !verified {
		return nil, failedCheck(badSignature)
	}
	return payload, nil
}

func verifyWith(keys []platformKey, signed *jose.JSONWebSignature) ([]byte, bool) {
	wanted := signed.Signatures[0].Protected.KeyID
	for _, candidate := range keys {
		if wanted != "" && candidate.id != wanted {
			continue
		}
		if payload, err := signed.Verify(candidate.key); err == nil {
			return payload, true
		}
	}
	return nil, false
}

func (t *Tool) fetchKeys(ctx context.Context, c *connection) ([]platformKey, error) {
	var set struct {
		Keys []json.RawMessage `json:"keys"` // one by one, so that a key of an unknown kind spoils no other
	}
	if _, err := t.send(ctx, call{what: "keys", address: c.JWKSURL, accept: "application/json"}, &set); err != nil {
		return nil, err
	}
	var keys []platformKey
	for _, raw := range set.Keys {
		var key jose.JSONWebKey
		if key.UnmarshalJSON(raw) != nil || key.Use != "" && key.Use != "sig" || key.Algorithm != "" && key.Algorithm != string(jose.RS256) {
			continue
		}
		if public, isRSA := key.Key.(*rsa.PublicKey); isRSA && public.N.BitLen() >= leastKeyBits && len(keys) < mostKeys {
			keys = append(keys, platformKey{key.KeyID, public})
		}
	}
	return keys, nil
}
