package ltitest

import (
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/net/html"
)

// Form is what a page would post.
type Form struct {
	Action string
	Fields url.Values
}

// Page is where a request ended, after its redirects.
type Page struct {
	Status int
	Header http.Header
	Body   string
}

// Browser keeps cookies and follows redirects, but runs no script.
type Browser struct {
	// Client's Jar may be set to nil, for a browser that blocks every cookie.
	Client *http.Client
	// Header goes with every request.
	Header http.Header

	t testing.TB
}

// NewBrowser returns a browser that fails the test if a request cannot be made.
func NewBrowser(t testing.TB) *Browser {
	transport := &http.Transport{}
	t.Cleanup(transport.CloseIdleConnections)
	return &Browser{&http.Client{Jar: must(cookiejar.New(nil)), Transport: transport}, http.Header{}, t}
}

// Open takes a visit from the platform's login to the tool's answer.
func (b *Browser) Open(p *Platform, visit Visit) Page {
	b.t.Helper()
	return b.Post(b.Authorize(p, visit))
}

// Authorize takes a visit as far as the form that carries its token to the tool.
func (b *Browser) Authorize(p *Platform, visit Visit) Form {
	b.t.Helper()
	page := b.Post(p.Login(visit))
	form := page.Form()
	if !form.Fields.Has("id_token") {
		b.t.Fatalf("the login led to no token, but to status %d: %s", page.Status, page.Body)
	}
	return form
}

// Get opens an address.
func (b *Browser) Get(address string) Page {
	b.t.Helper()
	return b.send(http.MethodGet, address, "")
}

// Post submits a form.
func (b *Browser) Post(form Form) Page {
	b.t.Helper()
	return b.send(http.MethodPost, form.Action, form.Fields.Encode())
}

func (b *Browser) send(method, address, body string) Page {
	b.t.Helper()
	request := must(http.NewRequestWithContext(b.t.Context(), method, address, strings.NewReader(body)))
	request.Header = b.Header.Clone()
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := b.Client.Do(request)
	if err != nil {
		b.t.Fatal(err)
	}
	defer response.Body.Close()
	return Page{response.StatusCode, response.Header, string(must(io.ReadAll(response.Body)))}
}

// Form returns the page's one form.
func (p Page) Form() Form {
	form := Form{Action: p.Attribute("form", "action"), Fields: url.Values{}}
	for _, input := range p.elements("input") {
		form.Fields.Add(input["name"], input["value"])
	}
	return form
}

// Attribute returns an attribute of the first element with a tag, or "".
func (p Page) Attribute(tag, name string) string {
	if found := p.elements(tag); len(found) > 0 {
		return found[0][name]
	}
	return ""
}

func (p Page) elements(tag string) (found []map[string]string) {
	for node := range must(html.Parse(strings.NewReader(p.Body))).Descendants() {
		if node.Type == html.ElementNode && node.Data == tag {
			attributes := map[string]string{}
			for _, attribute := range node.Attr {
				attributes[attribute.Key] = attribute.Val
			}
			found = append(found, attributes)
		}
	}
	return found
}
