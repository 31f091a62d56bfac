// Command server is queuelab: with no subcommand it serves the playground.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// version is set by the linker in a release.
var version = "dev"

// The exit statuses.
const (
	exitOK          = 0
	exitFails       = 1 // a queue fails its check, or a server its health check
	exitBadInput    = 2
	exitInterrupted = 130 // as shells report Ctrl-C
)

// console is a command's standard streams.
type console struct {
	in       io.Reader
	out, err io.Writer
}

// errReported ends a command that has said what was wrong.
type errReported int

func (e errReported) Error() string { return fmt.Sprint("exit status ", int(e)) }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := run(ctx, os.Args[1:], console{os.Stdin, os.Stdout, os.Stderr})
	stop()
	os.Exit(status)
}

func run(ctx context.Context, args []string, streams console) int {
	locale, err := askedLocale(args)
	if err == nil {
		err = dispatch(message.WithLocale(ctx, locale), args, streams)
	}
	if status, reported := errors.AsType[errReported](err); reported {
		return int(status)
	}
	if err == nil || errors.Is(err, flag.ErrHelp) {
		return exitOK
	}
	if errors.Is(err, context.Canceled) {
		return exitInterrupted
	}
	fmt.Fprintln(streams.err, "queuelab:", errorIn(locale, err))
	return exitBadInput
}

func dispatch(ctx context.Context, args []string, streams console) error {
	if len(args) == 0 || strings.HasPrefix(args[0], "-") {
		return serve(ctx, args, streams)
	}
	commands := map[string]func(context.Context, []string, console) error{
		"trace": printTrace, "export": printExport, "check": checkFiles, "grade": gradeClass,
		"lti-key": writeLTIKey, "lti-invite": printInvitation, "health": checkHealth,
	}
	if command := commands[args[0]]; command != nil {
		return command(ctx, args[1:], streams)
	}
	says := wording.CommandUnknown.With(wording.Quoted(args[0]))
	if nearest := problem.Nearest(args[0], slices.Sorted(maps.Keys(commands))); nearest != "" {
		says += " " + wording.DidYouMean.With(message.Text(nearest))
	}
	locale := message.LocaleOf(ctx)
	fmt.Fprintf(streams.err, "queuelab: %s\n\n%s\n", says.Plain(locale), wording.UsageOverview.Plain(locale))
	return errReported(exitBadInput)
}

// releaseName returns the version, or for a build without one the commit that Go recorded.
func releaseName() string {
	if info, found := debug.ReadBuildInfo(); found && version == "dev" && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return version
}
