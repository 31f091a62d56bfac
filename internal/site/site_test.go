package site_test

import (
	"strings"
	"testing"

	"queuelab/internal/site"
)

func TestAddresses(t *testing.T) {
	for base, want := range map[string][2]string{
		"https://example.edu/cs2/queues/": {"https://example.edu/cs2/queues/embed?at=0", "wss://example.edu"},
		"http://[::1]:8080":               {"http://[::1]:8080/embed?at=0", "ws://[::1]:8080"},
	} {
		where, err := site.Parse(base)
		if got := [2]string{where.URL("/embed", "at=0"), where.SocketOrigin()}; err != nil || got != want {
			t.Errorf("%s gives %q, %v", base, got, err)
		}
	}
}

func TestALinkTooLongForAProxyGoesAfterTheHash(t *testing.T) {
	for length, want := range map[int]string{7998: "/?", 7999: "/#"} {
		if got := (site.Site{}).Playground(strings.Repeat("x", length))[:2]; got != want {
			t.Errorf("a query of %d bytes follows %s, want %s", length, got, want)
		}
	}
}

func TestWhatCouldBreakAHeaderIsRefused(t *testing.T) {
	for _, base := range []string{"", "example.edu", "ftp://example.edu", "https://a;b", "https://example.edu/a b", "https://example.edu//a", "https://example.edu/?x", `https://example.edu/"`} {
		if where, err := site.Parse(base); err == nil {
			t.Errorf("%q is taken as %+v", base, where)
		}
	}
}
