package main

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"net"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/limits/limitstest"
)

func get(t *testing.T, address string) (status int, body string) {
	t.Helper()
	response, err := (&http.Client{Transport: &http.Transport{DisableKeepAlives: true}}).Get(address)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	if err != nil {
		t.Fatal(err)
	}
	return response.StatusCode, string(text)
}

func TestServingFromFlagsAndTheEnvironment(t *testing.T) {
	for name, value := range map[string]string{
		"QUEUELAB_ADDR": "a flag overrides this", "QUEUELAB_METRICS_ADDR": "127.0.0.1:0", "QUEUELAB_LOG_FORMAT": "json",
		"QUEUELAB_BASE_URL": "https://example.edu/cs2", "QUEUELAB_VERSION": "v1.2", "GOGC": "100",
	} {
		t.Setenv(name, value)
	}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	printed, out := io.Pipe()
	exited := make(chan int, 1)
	go func() {
		exited <- run(ctx, []string{"-addr", "127.0.0.1:0", "-workers", "3"}, console{nil, out, out})
		out.Close()
	}()
	lines := bufio.NewScanner(printed)
	var logged [2]struct {
		Msg, Addr string
		Workers   int
	}
	for i := range logged {
		if lines.Scan(); json.Unmarshal(lines.Bytes(), &logged[i]) != nil {
			t.Fatalf("the log has %q", lines.Text())
		}
	}
	metrics, public := "http://"+logged[0].Addr, "http://"+logged[1].Addr
	if lines.Scan(); lines.Text() != "queuelab is at "+public+"/cs2/" || logged[1].Workers != 3 {
		t.Fatalf("the server prints %q after %+v", lines.Text(), logged)
	}
	for _, want := range []struct {
		address string
		status  int
		text    string
	}{
		{public + "/healthz", http.StatusOK, "ok"},
		{public + "/cs2/", http.StatusOK, `href="/cs2/static/`},
		{public + "/metrics", http.StatusNotFound, ""},
		{public + "/debug/pprof/", http.StatusNotFound, ""},
		{metrics + "/metrics", http.StatusOK, `queuelab_requests_total{route="/healthz",status="200"} 1`},
		{metrics + "/debug/pprof/", http.StatusOK, "goroutine"},
	} {
		if status, body := get(t, want.address); status != want.status || !strings.Contains(body, want.text) {
			t.Errorf("%s has status %d: %.300s", want.address, status, body)
		}
	}
	stop()
	rest, _ := io.ReadAll(printed)
	if status := <-exited; status != exitOK || !strings.Contains(string(rest), `"msg":"stopping"`) {
		t.Errorf("the server exits with %d after %q", status, rest)
	}
}

func TestABadSettingGetsOneLineThatNamesIt(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	for args, complaint := range map[string]string{
		"-adr :1":                        "Did you mean -addr?",
		"-workers many":                  "-workers",
		"-workers 0":                     "at least 1",
		"-max-sockets -1":                "at least 1",
		"-log-format xml":                "neither text nor json",
		"-log-level loud":                "debug, info, warn and error",
		"-base-url example.edu":          "https://example.edu/cs2/queues",
		"-frame-ancestors a;b":           "not an origin",
		"-addr :1 trace":                 "before the flags",
		"-addr " + taken.Addr().String(): "another address with -addr",
		"-addr 127.0.0.1:0 -metrics-addr " + taken.Addr().String(): "another address with -metrics-addr",
		"trace -lane blank -": "Did you mean -lanes?",
	} {
		status, out, complaints := command(t, "", strings.Fields(args)...)
		if status != exitBadInput || out != "" || strings.Count(complaints, "\n") != 1 || !strings.Contains(complaints, complaint) {
			t.Errorf("%s exits with %d, prints %q and complains %q", args, status, out, complaints)
		}
	}
	t.Setenv("QUEUELAB_MAX_SOCKETS", "lots")
	if status, _, complaints := command(t, ""); status != exitBadInput || !strings.Contains(complaints, "QUEUELAB_MAX_SOCKETS") {
		t.Errorf("a bad variable exits with %d and complains %q", status, complaints)
	}
}

func TestHelpAndVersion(t *testing.T) {
	for arg, want := range map[string]string{"-help": "QUEUELAB_BASE_URL", "-h": "-metrics-addr HOST:PORT", "-version": "queuelab dev\n"} {
		if status, out, complaints := command(t, "", arg); status != exitOK || strings.Count(out, want) != 1 || complaints != "" {
			t.Errorf("%s exits with %d, prints %q and complains %q", arg, status, out, complaints)
		}
	}
}

func TestTheCommandsNameEachLimit(t *testing.T) {
	for _, c := range limitstest.PastLimits() {
		want := func(input string, args ...string) {
			status, out, complaints := command(t, input, args...)
			if status != exitBadInput || !regexp.MustCompile(c.Names).MatchString(out+complaints) {
				t.Errorf("%s: %s exits with %d: %.300s", c.Name, args[0], status, out+complaints)
			}
		}
		want(c.Link(), "export", "-")
		switch {
		case c.Lanes != "":
			want(c.Script, "trace", "-lanes", c.Lanes, "-")
		case c.Source == "":
			want(c.Script, "trace", "-")
		case c.Script == "enqueue 1":
			want(c.Source, "check", "-")
		}
	}
}

func TestTheCollectorsHeadroomIsBytesAndItsLimitIsAboveWhatIsLive(t *testing.T) {
	for _, want := range []struct{ liveMiB, goroutines, headroomMiB, limitMiB int64 }{
		{4, 10, 32, 112}, {64, 10, 32, 112}, {1000, 10, 100, 1250}, {100, 5000, 149, 398},
	} {
		percent, limit := collectorPace(want.liveMiB<<20, want.goroutines)
		if headroom := want.liveMiB * int64(percent) / 100; headroom != want.headroomMiB || limit>>20 != want.limitMiB {
			t.Errorf("the headroom is %d MiB and the limit %d MiB, want %+v", headroom, limit>>20, want)
		}
	}
}
