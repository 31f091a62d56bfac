package main

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
)

func TestHealth(t *testing.T) {
	portOf := func(handler http.HandlerFunc) string {
		mock := httptest.NewServer(handler)
		t.Cleanup(mock.Close)
		address, _ := url.Parse(mock.URL)
		return ":" + address.Port()
	}
	well := portOf(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/healthz" {
			http.NotFound(w, r)
		}
	})
	ailing := portOf(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusServiceUnavailable) })
	moved := portOf(func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, "http://127.0.0.1"+well+"/healthz", http.StatusFound)
	})
	hangsUp := portOf(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })

	for _, c := range []struct {
		environment, args string
		status            int
		complaint         string
	}{
		{well, "health", 0, ""},
		{"0.0.0.0" + well, "health", 0, ""},
		{ailing, "health -addr 127.0.0.1" + well, 0, ""},
		{ailing, "health", 1, "status 503"},
		{moved, "health", 1, "status 302"},
		{hangsUp, "health", 1, "no server answers at localhost" + hangsUp},
		{"8080", "health", 2, "8080 is not HOST:PORT"},
		{well, "health " + well, 2, "with -addr"},
	} {
		t.Setenv("QUEUELAB_ADDR", c.environment)
		status, out, complaint := command(t, "", strings.Fields(c.args)...)
		if status != c.status || out != "" || !holdsOnly(complaint, c.complaint) {
			t.Errorf("%s with QUEUELAB_ADDR=%s gives %d, %q and %q", c.args, c.environment, status, out, complaint)
		}
	}
}
