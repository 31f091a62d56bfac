package lti

import (
	"crypto/rsa"
	"slices"

	"queuelab/internal/wording"
)

// connection is a platform with what this replica has fetched from it.
type connection struct {
	Platform
	keys fetched[[]platformKey]
	// There is an access token for each scope, since a platform may refuse a request that has one scope too many.
	scoreToken, resultToken fetched[string]
}

type platformKey struct {
	id  string
	key *rsa.PublicKey
}

// registration names a platform inside something sealed.
type registration struct {
	Issuer   string `json:"iss"`
	ClientID string `json:"cid"`
}

func (c *connection) registration() registration { return registration{c.Issuer, c.ClientID} }

func (c *connection) hasDeployment(id string) bool { return slices.Contains(c.Deployments, id) }

// find returns a configured platform. A login may leave the client out where the issuer has only one.
func (t *Tool) find(wanted registration) (*connection, error) {
	var found *connection
	for _, c := range t.platforms {
		if c.Issuer != wanted.Issuer || wanted.ClientID != "" && c.ClientID != wanted.ClientID {
			continue
		}
		if found != nil {
			return nil, refusal(badPlatform, wording.LTIWhichClient)
		}
		found = c
	}
	if found == nil {
		return nil, refusal(badPlatform, wording.LTIUnknownPlatform)
	}
	return found, nil
}
