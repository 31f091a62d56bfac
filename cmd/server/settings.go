package main

import (
	"context"
	"flag"
	"io"
	"log/slog"
	"regexp"
	"strings"

	"queuelab/internal/server"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

const defaultAddr = "localhost:8080"

// settings are what the operator chose for serving.
type settings struct {
	server.Config
	addr, metricsAddr, lessonsDir string
	ltiKeyFile, ltiPlatformsFile  string
	printVersion                  bool
}

func parseSettings(ctx context.Context, args []string, streams console) (*settings, error) {
	var s settings
	flags := newFlags(ctx, wording.UsageServe.With(wording.UsageOverview.With()), streams)
	flags.StringVar(&s.addr, "addr", defaultAddr, flags.help(wording.FlagAddr))
	where := siteFlag(flags, flags.help(wording.FlagPublicURL))
	flags.parsed("frame-ancestors", flags.help(wording.FlagFrameAncestors), func(list string) (err error) {
		s.FrameAncestors, err = parseAncestors(list)
		return err
	})
	flags.StringVar(&s.lessonsDir, "lessons", "", flags.help(wording.FlagLessons))
	flags.StringVar(&s.ltiKeyFile, "lti-key", "", flags.help(wording.FlagLTIKey))
	flags.StringVar(&s.ltiPlatformsFile, "lti-platforms", "", flags.help(wording.FlagLTIPlatforms))
	flags.StringVar(&s.metricsAddr, "metrics-addr", "", flags.help(wording.FlagMetricsAddr))
	flags.IntVar(&s.Workers, "workers", server.DefaultWorkers(), flags.help(wording.FlagWorkers))
	flags.IntVar(&s.MaxSockets, "max-sockets", server.DefaultMaxSockets, flags.help(wording.FlagMaxSockets))
	logFormat := flags.String("log-format", "text", flags.help(wording.FlagLogFormat))
	logLevel := flags.String("log-level", "info", flags.help(wording.FlagLogLevel))
	if err := parseWithEnvironment(flags, args, &s.printVersion); err != nil {
		return nil, err
	}
	s.Site = *where
	var err error
	switch s.Log, err = newLog(*logFormat, *logLevel, streams.err); {
	case flags.NArg() > 0:
		return nil, mistake(wording.CommandAfterFlags, wording.Quoted(flags.Arg(0)))
	case s.Workers < 1:
		return nil, mistake(wording.CommandTooFew, "-workers")
	case s.MaxSockets < 1:
		return nil, mistake(wording.CommandTooFew, "-max-sockets")
	}
	return &s, err
}

// parseWithEnvironment takes from the environment what the arguments leave out.
func parseWithEnvironment(flags flagSet, args []string, printVersion *bool) error {
	// Deployments often set QUEUELAB_VERSION to name an image, and that must not stop the server.
	flags.BoolFunc("version", flags.help(wording.FlagVersion), func(string) error { return nil })
	if err := parseFlags(flags, args); err != nil {
		return err
	}
	flags.Visit(func(given *flag.Flag) { *printVersion = *printVersion || given.Name == "version" })
	return fillFromEnvironment(flags, args)
}

func newLog(format, leastLevel string, out io.Writer) (*slog.Logger, error) {
	var level slog.Level
	if level.UnmarshalText([]byte(leastLevel)) != nil {
		return nil, mistake(wording.CommandLogLevel, wording.Quoted(leastLevel))
	}
	switch options := (&slog.HandlerOptions{Level: level}); format {
	case "text":
		return slog.New(slog.NewTextHandler(out, options)), nil
	case "json":
		return slog.New(slog.NewJSONHandler(out, options)), nil
	}
	return nil, mistake(wording.CommandLogFormat, wording.Quoted(format))
}

func siteFlag(flags flagSet, usage string) *site.Site {
	var where site.Site
	flags.parsed("base-url", usage, func(address string) (err error) {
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
			return nil, mistake(wording.CommandNotAnOrigin, wording.Quoted(source))
		}
	}
	return sources, nil
}
