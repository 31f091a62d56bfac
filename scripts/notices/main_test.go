package main

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
)

func TestTheServersNotices(t *testing.T) {
	components, err := componentsOf("queuelab/cmd/server", runtime.GOOS, runtime.GOARCH)
	if err != nil {
		t.Fatal(err)
	}
	// Some distributions of Go keep its licence elsewhere, which should stop a release but not the tests.
	before := len(components)
	maps.DeleteFunc(components, func(name string, _ component) bool { return strings.HasPrefix(name, "Go ") })
	if len(components) != before-1 {
		t.Error("Go is not listed once")
	}
	var notices strings.Builder
	if err := writeNotices(&notices, components); err != nil {
		t.Fatal(err)
	}
	for pattern, want := range map[string]bool{
		`golang-lru/v2@v\S+: LICENSE ====\n[^=]*Mozilla Public License`: true,
		`golang-lru/v2@v\S+: simplelru/LICENSE_list ====`:               true,
		`client_golang@v\S+: NOTICE ====`:                               true,
		`==== queuelab`:                                                 false,
		`==== pgregory.net/rapid`:                                       false, // only tests use it
	} {
		if regexp.MustCompile(pattern).MatchString(notices.String()) != want {
			t.Errorf("the notices match %s: %v", pattern, !want)
		}
	}
}

func TestAModuleWithoutALicenceIsRefused(t *testing.T) {
	root := t.TempDir()
	if err := os.WriteFile(filepath.Join(root, "license.go"), []byte("package license"), 0o600); err != nil {
		t.Fatal(err)
	}
	var notices strings.Builder
	err := writeNotices(&notices, map[string]component{"example.org/bare@v1.0.0": {root, map[string]bool{root: true}}})
	if err == nil || !strings.Contains(err.Error(), "example.org/bare@v1.0.0 has no licence") || notices.Len() > 0 {
		t.Errorf("it gives %v and %q", err, notices.String())
	}
}
