package lti

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net/url"
	"slices"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// Platform is one registration of the tool with a course platform: an entry of the file of platforms.
type Platform struct {
	Issuer      string   `json:"issuer"`
	ClientID    string   `json:"client_id"`
	Deployments []string `json:"deployments"`
	AuthURL     string   `json:"auth_url"`
	TokenURL    string   `json:"token_url"`
	JWKSURL     string   `json:"jwks_url"`
	// TokenAudience is whom a request for an access token is made out to, if not TokenURL.
	TokenAudience string `json:"token_audience,omitempty"`
	// Origins lists where the platform's gradebook is, besides the origins of Issuer and TokenURL.
	Origins []string `json:"origins,omitempty"`
}

// ParsePlatforms reads the file of platforms. Its list may be empty, for a server that is yet to be registered.
func ParsePlatforms(file []byte) ([]Platform, error) {
	file = bytes.TrimPrefix(file, []byte("\ufeff"))
	var content struct {
		Platforms []Platform `json:"platforms"`
	}
	decoder := json.NewDecoder(bytes.NewReader(file))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&content); err != nil {
		return nil, explainJSON(file, err)
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) || content.Platforms == nil {
		return nil, mistake(wording.LTIFileShape)
	}
	if err := checkPlatforms(content.Platforms); err != nil {
		return nil, err
	}
	return content.Platforms, nil
}

func explainJSON(file []byte, err error) error {
	at := func(offset int64, what message.Sentence) error {
		line := 1 + bytes.Count(file[:min(int(offset), len(file))], []byte("\n"))
		return mistake(wording.LTIFileLine, wording.Number(line), what)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return at(syntax.Offset, message.Text(syntax.Error()))
	}
	wrongType, isWrongType := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case isWrongType && wrongType.Field != "":
		return at(wrongType.Offset, wording.LTIFileWrongType.With(message.Text(wrongType.Field), message.Text(wrongType.Value)))
	case isWrongType || errors.Is(err, io.EOF):
		return mistake(wording.LTIFileShape)
	}
	return mistake(wording.LTIFileUnknown, message.Text(strings.TrimPrefix(err.Error(), "json: ")))
}

func checkPlatforms(platforms []Platform) error {
	for i, p := range platforms {
		err := p.checkAddresses()
		first := slices.IndexFunc(platforms, func(other Platform) bool { return other.Issuer == p.Issuer && other.ClientID == p.ClientID })
		switch {
		case err != nil:
		case p.ClientID == "":
			err = mistake(wording.LTIFieldMissing, "client_id")
		case len(p.Deployments) == 0 || slices.Contains(p.Deployments, ""):
			err = mistake(wording.LTIFieldMissing, "deployments")
		case first < i:
			err = mistake(wording.LTIPlatformTwice, wording.Number(first+1))
		}
		if err != nil {
			return mistake(wording.LTIInPlatform, wording.Number(i+1), problem.As(err).Says)
		}
	}
	return nil
}

func (p Platform) checkAddresses() error {
	for _, field := range [][2]string{{"issuer", p.Issuer}, {"auth_url", p.AuthURL}, {"token_url", p.TokenURL}, {"jwks_url", p.JWKSURL}} {
		if err := checkAddress(field[0], field[1]); err != nil {
			return err
		}
	}
	return checkOrigins(p.Origins)
}

func checkAddress(field, address string) error {
	switch {
	case address == "":
		return mistake(wording.LTIFieldMissing, message.Text(field))
	case originOf(address) == "":
		return mistake(wording.LTIFieldNotAddress, message.Text(field), wording.Typed(address))
	}
	return nil
}

func checkOrigins(origins []string) error {
	for _, origin := range origins {
		if originOf(origin) == "" || must(url.Parse(origin)).RequestURI() != "/" {
			return mistake(wording.LTIFieldNotOrigin, wording.Typed(origin))
		}
	}
	return nil
}

// owns reports whether an address that the platform named may be called.
func (p Platform) owns(address string) bool {
	return sharesOrigin(address, p.Issuer, p.TokenURL) || sharesOrigin(address, p.Origins...)
}
