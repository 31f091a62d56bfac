package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"regexp"
	"strings"
	"time"

	"github.com/peterbourgon/ff/v3"

	"queuelab/internal/lesson"
	"queuelab/internal/limits"
	"queuelab/internal/server"
	"queuelab/internal/site"
)

const serveUsage = overview + `
Each flag below can also be set in the environment: -base-url is QUEUELAB_BASE_URL, and so on.
`

func serve(ctx context.Context, args []string, streams console) error {
	var config server.Config
	flags := newFlags(serveUsage, streams)
	addr := flags.String("addr", "localhost:8080", "the `HOST:PORT` to listen on; :8080 is every interface")
	where := siteFlag(flags, "the public `URL`, such as https://example.edu/cs2/queues, if a proxy stands in front")
	flags.Func("frame-ancestors", "the `ORIGINS` that may embed the pages, between spaces or commas (default anyone)", func(list string) (err error) {
		config.FrameAncestors, err = parseAncestors(list)
		return err
	})
	lessons := flags.String("lessons", "", "a `DIR` of Markdown lessons to offer after the built-in ones")
	printVersion := flags.Bool("version", false, "print the version and exit")
	if err := ff.Parse(flags, args, ff.WithEnvVarPrefix("QUEUELAB")); err != nil {
		return err
	}
	if *printVersion {
		fmt.Fprintln(streams.out, "queuelab", version)
		return nil
	}
	config.Site, config.Log = *where, slog.New(slog.NewTextHandler(streams.err, nil))
	var err error
	if config.Lessons, err = lesson.Load(*lessons); err != nil {
		return err
	}
	listener, err := net.Listen("tcp", *addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with -addr", err)
	}
	fmt.Fprintf(streams.out, "queuelab is at %s\n", localAddress(listener, config.Site))
	return serveUntilDone(ctx, listener, server.New(config), config.Log)
}

func serveUntilDone(ctx context.Context, listener net.Listener, playground *server.Server, log *slog.Logger) error {
	web := &http.Server{
		Handler: playground, MaxHeaderBytes: limits.RequestBytes, ErrorLog: slog.NewLogLogger(log.Handler(), slog.LevelWarn),
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: 30 * time.Second, WriteTimeout: 60 * time.Second, IdleTimeout: 75 * time.Second,
	}
	failed := make(chan error, 1)
	go func() { failed <- web.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	playground.CloseSockets()
	if err := web.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return web.Close()
}

func localAddress(listener net.Listener, where site.Site) string {
	address := listener.Addr().(*net.TCPAddr)
	if address.IP.IsUnspecified() {
		return fmt.Sprintf("http://localhost:%d%s/", address.Port, where.Prefix)
	}
	return "http://" + address.String() + where.Prefix + "/"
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
