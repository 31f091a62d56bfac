package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/http/pprof"
	"time"

	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/server"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

func serve(ctx context.Context, args []string, streams console) error {
	chosen, err := parseSettings(ctx, args, streams)
	if err != nil {
		return err
	}
	if chosen.printVersion {
		fmt.Fprintln(streams.out, "queuelab", releaseName())
		return nil
	}
	config := chosen.Config
	if config.Lessons, err = lesson.Load(chosen.lessonsDir, message.LocaleOf(ctx)); err != nil {
		return err
	}
	if config.LTI, err = loadLTI(chosen); err != nil {
		return err
	}
	if err := config.CheckLTI(); err != nil {
		return err
	}
	listener, err := listen(chosen.addr, "-addr")
	if err != nil {
		return err
	}
	defer listener.Close()
	playground := server.New(config)
	if chosen.metricsAddr != "" {
		private, err := listen(chosen.metricsAddr, "-metrics-addr")
		if err != nil {
			return err
		}
		defer serveMetrics(private, playground, config.Log).Close()
	}
	config.Log.Info("serving", "version", releaseName(), "addr", listener.Addr().String(), "workers", config.Workers, "max_sockets", config.MaxSockets)
	printLine(ctx, streams.out, wording.CommandServing.With(message.Text(localAddress(listener, config.Site))))
	paceCollector(ctx)
	return playground.Serve(ctx, listener)
}

func listen(addr string, flagName message.Sentence) (net.Listener, error) {
	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return nil, mistake(wording.CommandCannotListen, message.Text(err.Error()), flagName)
	}
	return listener, nil
}

// serveMetrics serves what is for the operator alone: the metrics, and Go's profiles.
func serveMetrics(listener net.Listener, playground *server.Server, log *slog.Logger) *http.Server {
	routes := http.NewServeMux()
	routes.Handle("GET /metrics", playground.Metrics())
	routes.HandleFunc("GET /debug/pprof/", pprof.Index)
	routes.HandleFunc("GET /debug/pprof/profile", pprof.Profile)
	private := &http.Server{Handler: routes, ReadHeaderTimeout: 10 * time.Second}
	log.Info("serving metrics", "addr", listener.Addr().String())
	go func() {
		if err := private.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			log.Error("metrics have stopped", "error", err)
		}
	}()
	return private
}

func localAddress(listener net.Listener, where site.Site) string {
	address := listener.Addr().(*net.TCPAddr)
	if address.IP.IsUnspecified() {
		return fmt.Sprintf("http://localhost:%d%s/", address.Port, where.Prefix)
	}
	return "http://" + address.String() + where.Prefix + "/"
}
