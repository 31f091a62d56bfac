package main

import (
	"bytes"
	"os"
	"runtime"
	"strings"
	"testing"
)

func TestLTICommandsAndFlags(t *testing.T) {
	t.Chdir(t.TempDir())
	if status, _, said := command(t, "", "lti-key", "lti.pem"); status != exitOK {
		t.Fatal(said)
	}
	key, _ := os.ReadFile("lti.pem")
	if info, err := os.Stat("lti.pem"); err != nil || info.Mode().Perm() != 0o600 && runtime.GOOS != "windows" {
		t.Fatalf("the key's file is %v, %v", info, err)
	}
	if err := os.WriteFile("platforms.json", []byte(`{"platforms": []}`), 0o600); err != nil {
		t.Fatal(err)
	}
	const files = "-lti-key lti.pem -lti-platforms platforms.json "
	for args, want := range map[string]string{
		"lti-key lti.pem":                       "exists already",
		"lti-key":                               "give one file",
		"lti-invite https://moodle.example.edu": "give -lti-key",
		"-lti-key lti.pem":                      "-lti-platforms is missing",
		"-lti-platforms platforms.json":         "-lti-key is missing",
		files:                                   "-base-url is missing",
		files + "-base-url http://example.edu":  "with https",
		files + "-base-url https://example.edu -frame-ancestors none":                  "forbids",
		"-lti-key platforms.json -lti-platforms lti.pem -base-url https://example.edu": "-lti-key: the LTI key is not a PEM file",
		"-lti-key lti.pem -lti-platforms lti.pem -base-url https://example.edu":        "-lti-platforms: the file of platforms, line 1",
	} {
		if status, _, said := command(t, "", strings.Fields(args)...); status != exitBadInput || !strings.Contains(said, want) {
			t.Errorf("queuelab %s exits with %d: %s", args, status, said)
		}
	}
	if after, _ := os.ReadFile("lti.pem"); !bytes.Equal(after, key) {
		t.Error("the key was replaced")
	}

	t.Setenv("QUEUELAB_LTI_KEY", "lti.pem")
	t.Setenv("QUEUELAB_BASE_URL", "https://overridden.example.edu")
	_, out, said := command(t, "", "lti-invite", "https://moodle.example.edu", "-base-url", "https://example.edu/cs2")
	if !strings.HasPrefix(out, "https://example.edu/cs2/lti/register?invitation=") || strings.Count(out, "\n") != 1 {
		t.Errorf("the invitation is %q: %s", out, said)
	}

	t.Setenv("QUEUELAB_LTI_KEY", string(key))
	if _, _, said := command(t, "", "-lti-platforms", "platforms.json"); !strings.Contains(said, "-lti-key: ") || strings.Contains(said, "PRIVATE") {
		t.Errorf("a key in place of its file's name is answered with %.80q", said)
	}
}
