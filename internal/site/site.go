// Package site knows where the playground is, as its readers see it.
package site

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// Site is an address such as https://example.edu/cs2/queues, in two parts.
type Site struct {
	Origin string // "https://example.edu"
	Prefix string // "/cs2/queues", or ""
	// Locale is the tag of a language that the reader chose, which every address then carries, or "".
	Locale string
}

// LocaleParameter chooses the language of an answer.
const LocaleParameter = "locale"

// In returns the site with addresses that carry a locale's tag, or none for "".
func (s Site) In(locale string) Site {
	s.Locale = locale
	return s
}

// For returns the site with addresses that give a locale's words whoever opens them, for what is taken away from a page.
// English needs no tag, unless it was chosen.
func (s Site) For(locale message.Locale) Site {
	if locale == message.English {
		return s
	}
	return s.In(locale.Tag())
}

// WithoutLocale returns a query that chooses no language.
func WithoutLocale(query string) string {
	chooses := func(pair string) bool { return strings.HasPrefix(pair, LocaleParameter+"=") }
	return strings.Join(slices.DeleteFunc(strings.Split(query, "&"), chooses), "&")
}

// These go into headers and attributes as they are, so they take nothing that has a meaning there.
var (
	plainHost = regexp.MustCompile(`^([\w.-]+|\[[0-9A-Fa-f:.]+\])(:\d+)?$`)
	plainPath = regexp.MustCompile(`^(/[\w.~-]+)*$`)
)

// Parse reads an http or https address with no query.
func Parse(address string) (Site, error) {
	parsed, err := url.Parse(address)
	if err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" || !plainHost.MatchString(parsed.Host) {
		return Site{}, problem.New(problem.Invalid, wording.SiteNoAddress.With(wording.Quoted(address)))
	}
	prefix := strings.TrimRight(parsed.Path, "/")
	if parsed.RawQuery != "" || parsed.Fragment != "" || !plainPath.MatchString(prefix) {
		return Site{}, problem.New(problem.Invalid, wording.SiteOddPath.With(wording.Quoted(address)))
	}
	return Site{Origin: parsed.Scheme + "://" + parsed.Host, Prefix: prefix}, nil
}

// Path returns a route's address from the root of the host, with a query if there is one.
func (s Site) Path(route, query string) string {
	if s.Locale != "" {
		query = strings.TrimPrefix(query+"&"+LocaleParameter+"="+s.Locale, "&")
	}
	if query == "" {
		return s.Prefix + route
	}
	return s.Prefix + route + "?" + query
}

// URL returns a route's whole address.
func (s Site) URL(route, query string) string { return s.Origin + s.Path(route, query) }

// Playground returns the address that opens a link in a browser.
func (s Site) Playground(query string) string { return s.Address("/", query) }

// Address is URL for a page with a script. A query too long for a proxy goes after a #, which is never sent.
func (s Site) Address(route, query string) string {
	if address := s.URL(route, query); len(address) <= limits.AddressBytes {
		return address
	}
	return s.URL(route, "") + "#" + query
}

// SocketOrigin returns the origin with the websocket's scheme.
func (s Site) SocketOrigin() string { return "ws" + strings.TrimPrefix(s.Origin, "http") }
