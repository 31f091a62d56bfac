package lti

import (
	"bytes"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"queuelab/internal/lti/ltitest"
	"queuelab/internal/site"
)

var (
	testKeyFile = sync.OnceValue(func() []byte { return must(GenerateKey()) })
	testKey     = sync.OnceValue(func() *Key { return must(ParseKey(testKeyFile())) })
	strangerKey = sync.OnceValue(ltitest.NewKey)
)

// rig is a tool under a path prefix, a platform and a browser, on a clock that only a test moves.
type rig struct {
	*testing.T
	site     site.Site
	platform *ltitest.Platform
	browser  *ltitest.Browser
	start    time.Time
	elapsed  atomic.Int64
	serving  atomic.Pointer[Tool]

	mutex    sync.Mutex
	log      bytes.Buffer
	launches []Launch
	picks    []Pick
}

func newRig(t *testing.T) *rig {
	r := &rig{T: t, start: time.Now()}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", "*") // as the playground's server does
		r.tool().ServeHTTP(w, request)
	}))
	t.Cleanup(server.Close)
	r.site = must(site.Parse(server.URL + "/cs2"))
	r.platform, r.browser = r.newPlatform(), ltitest.NewBrowser(t)
	r.replace(r.entry())
	t.Cleanup(r.expectDiscreetLog)
	return r
}

func (r *rig) newPlatform() *ltitest.Platform {
	platform := ltitest.Start(r.site.URL("", ""))
	platform.Now = r.now
	r.Cleanup(platform.Close)
	return platform
}

func (r *rig) tool() *Tool             { return r.serving.Load() }
func (r *rig) now() time.Time          { return r.start.Add(time.Duration(r.elapsed.Load())) }
func (r *rig) pass(time time.Duration) { r.elapsed.Add(int64(time)) }
func (r *rig) entry() Platform         { return must(ParsePlatforms(r.platform.File()))[0] }

// replace puts a new replica behind the tool's address.
func (r *rig) replace(platforms ...Platform) {
	r.serving.Store(must(New(Config{
		Site: r.site, Key: testKey(), Platforms: platforms, Now: r.now,
		Log: slog.New(slog.NewTextHandler(r, &slog.HandlerOptions{Level: slog.LevelDebug})),
		OnLaunch: func(_ http.ResponseWriter, _ *http.Request, launch Launch) {
			defer r.lock()()
			r.launches = append(r.launches, launch)
		},
		OnPick: func(_ http.ResponseWriter, _ *http.Request, pick Pick) {
			defer r.lock()()
			r.picks = append(r.picks, pick)
		},
	})))
}

func (r *rig) lock() (unlock func()) {
	r.mutex.Lock()
	return r.mutex.Unlock
}

func (r *rig) Write(line []byte) (int, error) {
	defer r.lock()()
	return r.log.Write(line)
}

func (r *rig) logged() string {
	defer r.lock()()
	return r.log.String()
}

func (r *rig) expectDiscreetLog() {
	const anyToken = "eyJ"
	for _, private := range []string{ltitest.User, ltitest.UserName, ltitest.RegistrationToken, anyToken} {
		if strings.Contains(r.logged(), private) {
			r.Errorf("the log has %q:\n%s", private, r.logged())
		}
	}
}

func (r *rig) launch(visit ltitest.Visit) Launch {
	r.Helper()
	return r.expectLaunch(r.browser.Open(r.platform, visit))
}

func (r *rig) expectLaunch(page ltitest.Page) Launch {
	r.Helper()
	return takeOne(r, &r.launches, page)
}

func takeOne[V any](r *rig, calls *[]V, page ltitest.Page) V {
	r.Helper()
	defer r.lock()()
	taken := *calls
	if *calls = nil; len(taken) != 1 {
		r.Fatalf("the host was called %d times; status %d, log:\n%s", len(taken), page.Status, &r.log)
	}
	return taken[0]
}

func (r *rig) expectRefusal(page ltitest.Page, reason Reason) {
	r.Helper()
	defer r.lock()()
	if page.Status < 400 || len(r.launches)+len(r.picks) > 0 || !strings.HasSuffix(r.log.String(), "reason="+string(reason)+"\n") {
		r.Fatalf("want a refusal for %s; got status %d, %d launches, %d picks, log:\n%s", reason, page.Status, len(r.launches), len(r.picks), &r.log)
	}
}

func (r *rig) expectCalls(endpoint ltitest.Endpoint, want int) {
	r.Helper()
	if got := r.platform.Calls(endpoint); got != want {
		r.Errorf("%s had %d calls, want %d", endpoint, got, want)
	}
}

func (r *rig) expectReason(err error, want Reason) {
	r.Helper()
	if ReasonOf(err) != want || Retryable(err) != (want == PlatformBusy) {
		r.Fatalf("got %v (%s), want %s", err, ReasonOf(err), want)
	}
}

// bystander returns the address of a server that fails the test if it is called.
func (r *rig) bystander() string {
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, request *http.Request) {
		r.Errorf("a foreign server was asked for %s", request.URL.Path)
	}))
	r.Cleanup(server.Close)
	return server.URL
}

// setting returns an edit that sets a claim, or removes it if the value is nil.
func setting(name string, value any) func(map[string]any) {
	return func(claims map[string]any) {
		if claims[name] = value; value == nil {
			delete(claims, name)
		}
	}
}

func settingInside(claim, name string, value any) func(map[string]any) {
	return func(claims map[string]any) { setting(name, value)(claims[claim].(map[string]any)) }
}

func answering(body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte(body)) }
}
