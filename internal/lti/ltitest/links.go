package ltitest

import (
	"net/http"
	"slices"
)

const pickData = "opaque <data> of the platform"

// Link is an activity that a tool has added to the course.
type Link struct {
	Type     string            `json:"type"`
	Title    string            `json:"title"`
	URL      string            `json:"url"`
	Custom   map[string]string `json:"custom"`
	LineItem *struct {
		Points float64 `json:"scoreMaximum"`
	} `json:"lineItem"`
}

// Links returns all that Deep Linking has added.
func (p *Platform) Links() []Link {
	defer p.lock()()
	return slices.Clone(p.links)
}

func (p *Platform) serveLinks(w http.ResponseWriter, r *http.Request) {
	var response struct {
		Nonce      string `json:"nonce"`
		Type       string `json:"https://purl.imsglobal.org/spec/lti/claim/message_type"`
		Version    string `json:"https://purl.imsglobal.org/spec/lti/claim/version"`
		Deployment string `json:"https://purl.imsglobal.org/spec/lti/claim/deployment_id"`
		Data       string `json:"https://purl.imsglobal.org/spec/lti-dl/claim/data"`
		Items      []Link `json:"https://purl.imsglobal.org/spec/lti-dl/claim/content_items"`
	}
	_, err := p.verify(r.PostFormValue("JWT"), p.URL, &response)
	if err != nil || response.Nonce == "" || response.Type != "LtiDeepLinkingResponse" || response.Version != "1.3.0" ||
		response.Deployment != Deployment || response.Data != pickData {
		http.Error(w, "the response is not valid", http.StatusBadRequest)
		return
	}
	defer p.lock()()
	p.links = append(p.links, response.Items...)
	render(w, "links", p.links)
}
