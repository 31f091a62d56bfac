package lti

import (
	"net/netip"
	"net/url"
	"path"
	"slices"
	"strings"

	"queuelab/internal/site"
)

// originOf returns an address's origin as a browser writes it, or "" for an address that is unfit for LTI.
func originOf(address string) string {
	parsed, err := url.Parse(address)
	if err != nil || parsed.User != nil || strings.Contains(address, "#") {
		return ""
	}
	host := strings.ToLower(parsed.Host)
	switch {
	case parsed.Scheme == "https":
		host = strings.TrimSuffix(host, ":443")
	case parsed.Scheme == "http" && isLoopback(parsed.Hostname()):
		host = strings.TrimSuffix(host, ":80")
	default:
		return ""
	}
	plain, _ := site.Parse(parsed.Scheme + "://" + host) // refuses a host that could not stand in a header
	return plain.Origin
}

func isLoopback(host string) bool {
	ip, err := netip.ParseAddr(host)
	return host == "localhost" || err == nil && ip.IsLoopback()
}

// sharesOrigin reports whether an address has the origin of one of some others.
func sharesOrigin(address string, others ...string) bool {
	origin := originOf(address)
	return origin != "" && slices.ContainsFunc(others, func(other string) bool { return originOf(other) == origin })
}

// isUnder reports whether an address is on a site, inside its prefix.
func isUnder(where site.Site, address string) bool {
	return sharesOrigin(address, where.Origin) &&
		strings.HasPrefix(path.Clean("/"+must(url.Parse(address)).Path)+"/", where.Prefix+"/")
}

// extended returns a fit address with more path and more query. Moodle's line items have a query of their own.
func extended(address, morePath string, moreQuery url.Values) string {
	base, query, _ := strings.Cut(address, "?")
	if morePath != "" {
		base = strings.TrimSuffix(base, "/") + morePath
	}
	if query = strings.Trim(query+"&"+moreQuery.Encode(), "&"); query == "" {
		return base
	}
	return base + "?" + query
}
