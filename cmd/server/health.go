package main

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"time"

	"queuelab/internal/message"
	"queuelab/internal/wording"
)

// healthPatience is below the timeout of the Dockerfile's HEALTHCHECK, so that the cause gets printed.
const healthPatience = 4 * time.Second

func checkHealth(ctx context.Context, args []string, streams console) error {
	flags := newFlags(ctx, wording.UsageHealth.With(), streams)
	addr := flags.String("addr", defaultAddr, flags.help(wording.FlagHealthAddr))
	if err := parseFlags(flags, args); err != nil {
		return err
	}
	if err := fillFromEnvironment(flags, args); err != nil {
		return err
	}
	if flags.NArg() > 0 {
		return mistake(wording.HealthArgument)
	}
	host, port, err := net.SplitHostPort(*addr)
	if err != nil {
		return mistake(wording.HealthAddress, message.Text(*addr))
	}
	if host == "" || net.ParseIP(host).IsUnspecified() {
		host = "localhost"
	}
	if ailment := askHealth(ctx, net.JoinHostPort(host, port)); ailment != "" {
		fmt.Fprintln(streams.err, "queuelab:", ailment.Plain(flags.locale))
		return errReported(exitFails)
	}
	return nil
}

// askHealth returns what is wrong with the server at an address, or nothing.
func askHealth(ctx context.Context, address string) message.Sentence {
	ctx, cancel := context.WithTimeout(ctx, healthPatience)
	defer cancel()
	target := url.URL{Scheme: "http", Host: address, Path: "/healthz"}
	request := (&http.Request{Method: http.MethodGet, URL: &target, Header: http.Header{}}).WithContext(ctx)
	// A bare transport follows no redirect and takes no proxy from the environment.
	response, err := (&http.Transport{DisableKeepAlives: true}).RoundTrip(request)
	if err != nil {
		return wording.HealthSilent.With(message.Text(address), message.Text(err.Error()))
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return wording.HealthStatus.With(message.Text(address), wording.Number(response.StatusCode))
	}
	return ""
}
