// Demo runs the mock platform for a browser test, and prints its addresses as one line of JSON.
// With -tool it serves a tool that runs elsewhere. Without, it also runs a tiny host of package lti.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"log"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"queuelab/internal/lti"
	"queuelab/internal/lti/ltitest"
	"queuelab/internal/site"
)

func main() {
	tool := flag.String("tool", "", "the address of a tool's site")
	extra := flag.String("platform", "", "one more entry of the file of platforms, for the tiny host")
	flag.Parse()
	stopped, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	var listener net.Listener
	if *tool == "" {
		listener = must(net.Listen("tcp", "127.0.0.1:0"))
		// To a browser, localhost is another site than the platform's 127.0.0.1.
		*tool = "http://" + strings.Replace(listener.Addr().String(), "127.0.0.1", "localhost", 1)
	}
	platform := ltitest.Start(*tool)
	defer platform.Close()
	addresses := map[string]any{"tool": *tool, "platform": platform.URL, "file": json.RawMessage(platform.File())}
	if listener != nil {
		where, key := must(site.Parse(*tool)), must(lti.ParseKey(must(lti.GenerateKey())))
		platforms := must(lti.ParsePlatforms(platform.File()))
		platforms = append(platforms, must(lti.ParsePlatforms([]byte(`{"platforms":[`+*extra+`]}`)))...)
		addresses["invitation"] = must(lti.Invite(key, where, platform.URL))
		host := newHost(where, key, platforms)
		go func() { log.Fatal(http.Serve(listener, host)) }()
	}
	_ = json.NewEncoder(os.Stdout).Encode(addresses)
	<-stopped.Done()
}

func must[V any](value V, err error) V {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
