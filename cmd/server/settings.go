package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"log/slog"
	"regexp"
	"strings"

	"github.com/peterbourgon/ff/v3"

	"queuelab/internal/server"
	"queuelab/internal/site"
)

const serveUsage = overview + `
Each flag below can also be set in the environment: -base-url is QUEUELAB_BASE_URL, and so on.
`

const defaultAddr = "localhost:8080"

// settings are what the operator chose for serving.
type settings struct {
	server.Config
	addr, metricsAddr, lessonsDir string
	ltiKeyFile, ltiPlatformsFile  string
	printVersion                  bool
}

func parseSettings(args []string, streams console) (*settings, error) {
	var s settings
	flags := newFlags(serveUsage, streams)
	flags.StringVar(&s.addr, "addr", defaultAddr, "the `HOST:PORT` to listen on; :8080 is every interface")
	where := siteFlag(flags, "the public `URL`, such as https://example.edu/cs2/queues, if a proxy stands in front")
	flags.Func("frame-ancestors", "the `ORIGINS` that may embed the pages, between spaces or commas (default anyone)", func(list string) (err error) {
		s.FrameAncestors, err = parseAncestors(list)
		return err
	})
	flags.StringVar(&s.lessonsDir, "lessons", "", "a `DIR` of Markdown lessons to offer after the built-in ones")
	flags.StringVar(&s.ltiKeyFile, "lti-key", "", "the `FILE` from queuelab lti-key; with -lti-platforms and -base-url, it turns LTI 1.3 on")
	flags.StringVar(&s.ltiPlatformsFile, "lti-platforms", "", "the JSON `FILE` of the course platforms that may launch activities")
	flags.StringVar(&s.metricsAddr, "metrics-addr", "", "a private `HOST:PORT` for /metrics and /debug/pprof/ (default none)")
	flags.IntVar(&s.Workers, "workers", server.DefaultWorkers(), "the `NUMBER` of cores that checks and long scenarios may use at once")
	flags.IntVar(&s.MaxSockets, "max-sockets", server.DefaultMaxSockets, "the `NUMBER` of open sockets past which pages use plain HTTP")
	logFormat := flags.String("log-format", "text", "the `FORMAT` of the log on standard error: text or json")
	logLevel := flags.String("log-level", "info", "the least `LEVEL` to log: debug (a line a request), info, warn or error")
	if err := parseWithEnvironment(flags, args, &s.printVersion); err != nil {
		return nil, err
	}
	s.Site = *where
	var err error
	switch s.Log, err = newLog(*logFormat, *logLevel, streams.err); {
	case flags.NArg() > 0:
		return nil, fmt.Errorf("%q is no flag, and a command must come before the flags; see queuelab -help", flags.Arg(0))
	case s.Workers < 1:
		return nil, errors.New("-workers must be at least 1")
	case s.MaxSockets < 1:
		return nil, errors.New("-max-sockets must be at least 1")
	}
	return &s, err
}

// parseWithEnvironment takes from the environment what the arguments leave out.
func parseWithEnvironment(flags *flag.FlagSet, args []string, printVersion *bool) error {
	// Deployments often set QUEUELAB_VERSION to name an image, and that must not stop the server.
	flags.BoolFunc("version", "print the version and exit", func(string) error { return nil })
	if err := parseFlags(flags, args); err != nil {
		return err
	}
	flags.Visit(func(given *flag.Flag) { *printVersion = *printVersion || given.Name == "version" })
	return fillFromEnvironment(flags, args)
}

// fillFromEnvironment gives each flag that is still unset the value of its QUEUELAB_ variable.
func fillFromEnvironment(flags *flag.FlagSet, args []string) error {
	return ff.Parse(flags, args, ff.WithEnvVarPrefix("QUEUELAB"))
}

func newLog(format, leastLevel string, out io.Writer) (*slog.Logger, error) {
	var level slog.Level
	if level.UnmarshalText([]byte(leastLevel)) != nil {
		return nil, fmt.Errorf("the -log-level %q is not one of debug, info, warn and error", leastLevel)
	}
	switch options := (&slog.HandlerOptions{Level: level}); format {
	case "text":
		return slog.New(slog.NewTextHandler(out, options)), nil
	case "json":
		return slog.New(slog.NewJSONHandler(out, options)), nil
	}
	return nil, fmt.Errorf("the -log-format %q is neither text nor json", format)
}

func siteFlag(flags *flag.FlagSet, usage string) *site.Site {
	var where site.Site
	flags.Func("base-url", usage, func(address string) (err error) {
		where, err = site.Parse(address)
		return err
	})
	return &where
}

var ancestorSource = regexp.MustCompile(`^('self'|'none'|[\w.*:/\[\]-]+)$`)

func parseAncestors(list string) ([]string, error) {
	sources := strings.Fields(strings.ReplaceAll(list, ",", " "))
	for i, source := range sources {
		if source == "self" || source == "none" { // a shell has eaten the quotes
			sources[i] = "'" + source + "'"
		} else if !ancestorSource.MatchString(source) {
			return nil, fmt.Errorf("%q is not an origin like https://canvas.example.edu", source)
		}
	}
	return sources, nil
}
