package lti

import (
	"encoding/json"
	"net/url"
	"path"
	"slices"
	"strings"
)

const toolConfiguration = "https://purl.imsglobal.org/spec/lti-tool-configuration"

// wantedPlacements are where an instructor adds an activity. Canvas shows a tool only in those that it asks for.
var wantedPlacements = []string{"ContentArea", "assignment_selection", "link_selection"}

// description is the tool as a platform is told of it. It asks for no name or email address.
func (t *Tool) description(offer discovery) map[string]any {
	where := t.config.Site
	launch := where.URL(LaunchRoute, "")
	scopes := slices.DeleteFunc([]string{scoreScope, resultScope}, func(scope string) bool {
		return offer.Scopes != nil && !slices.Contains(offer.Scopes, scope)
	})
	picking := map[string]any{"type": deepLinkingRequest, "target_link_uri": launch, "label": t.config.Name}
	if placements := offer.placements(); len(placements) > 0 {
		picking["placements"] = placements
	}
	return map[string]any{
		"application_type": "web", "response_types": []string{"id_token"}, "grant_types": []string{"implicit", "client_credentials"},
		"client_name": t.config.Name, "initiate_login_uri": where.URL(LoginRoute, ""), "redirect_uris": []string{launch},
		"jwks_uri": where.URL(KeysRoute, ""), "token_endpoint_auth_method": "private_key_jwt", "scope": strings.Join(scopes, " "),
		toolConfiguration: map[string]any{
			"domain": must(url.Parse(where.Origin)).Host, "target_link_uri": launch, "claims": []string{"iss", "sub"},
			"messages": []map[string]any{{"type": resourceLinkRequest, "target_link_uri": launch}, picking},
		},
	}
}

// placements returns the wanted ones that the platform offers, as it spells them: alone, or at the end of an address.
func (d discovery) placements() []string {
	for _, raw := range d.Platform.Messages {
		var message struct {
			Type       string   `json:"type"`
			Placements []string `json:"placements"`
		}
		// A message that is listed by its name alone has no placements.
		if json.Unmarshal(raw, &message) == nil && message.Type == deepLinkingRequest {
			return slices.DeleteFunc(message.Placements, func(name string) bool { return !slices.Contains(wantedPlacements, path.Base(name)) })
		}
	}
	return nil
}
