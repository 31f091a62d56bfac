package lti

import (
	"encoding/json"
	"time"

	"github.com/go-jose/go-jose/v4"
)

type envelope[T any] struct {
	Expires int64 `json:"exp"`
	Content T     `json:"is"`
}

// seal returns content in a form that only a holder of the key can read or make.
func seal[T any](key *Key, use purpose, content T, expires time.Time) string {
	encrypter := must(jose.NewEncrypter(jose.A256GCM, jose.Recipient{Algorithm: jose.DIRECT, Key: key.secret(use)}, nil))
	plain := must(json.Marshal(envelope[T]{expires.Unix(), content}))
	return must(must(encrypter.Encrypt(plain)).CompactSerialize())
}

// unseal reports whether text was sealed for this use and has not expired.
func unseal[T any](key *Key, use purpose, text string, now time.Time) (content T, ok bool) {
	sealed, err := jose.ParseEncryptedCompact(text, []jose.KeyAlgorithm{jose.DIRECT}, []jose.ContentEncryption{jose.A256GCM})
	if err != nil {
		return content, false
	}
	var opened envelope[T]
	plain, err := sealed.Decrypt(key.secret(use))
	if err != nil || json.Unmarshal(plain, &opened) != nil || now.Unix() >= opened.Expires {
		return content, false
	}
	return opened.Content, true
}
