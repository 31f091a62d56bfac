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

	"queuelab/internal/problem"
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

const overview = `queuelab shows linked queues at work, one pointer change at a time.

Usage:
  queuelab [flags]                          serve the playground
  queuelab trace [-lanes IDS] FILE|-        print the trace of an operations script
  queuelab export -format svg|html LINK     print a picture or an offline page
  queuelab check [-json] FILE|FOLDER…       find the shortest scenario that breaks a queue
  queuelab grade [-format F] ZIP|FOLDER     check a whole class's homework
  queuelab lti-key FILE                     make the key for LTI 1.3
  queuelab lti-invite ISSUER                let a course platform register this server
  queuelab health [-addr HOST:PORT]         ask a running server whether it is well
`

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
	command := serve
	if len(args) > 0 && !strings.HasPrefix(args[0], "-") {
		commands := map[string]func(context.Context, []string, console) error{
			"trace": printTrace, "export": printExport, "check": checkFiles, "grade": gradeClass,
			"lti-key": writeLTIKey, "lti-invite": printInvitation, "health": checkHealth,
		}
		if command = commands[args[0]]; command == nil {
			fmt.Fprintf(streams.err, "queuelab: there is no command %q.", args[0])
			if nearest := problem.Nearest(args[0], slices.Sorted(maps.Keys(commands))); nearest != "" {
				fmt.Fprintf(streams.err, " Did you mean %s?", nearest)
			}
			fmt.Fprint(streams.err, "\n\n", overview)
			return exitBadInput
		}
		args = args[1:]
	}
	err := command(ctx, args, streams)
	if status, reported := errors.AsType[errReported](err); reported {
		return int(status)
	}
	if err == nil || errors.Is(err, flag.ErrHelp) {
		return exitOK
	}
	if errors.Is(err, context.Canceled) {
		return exitInterrupted
	}
	fmt.Fprintln(streams.err, "queuelab:", err)
	return exitBadInput
}

// releaseName returns the version, or for a build without one the commit that Go recorded.
func releaseName() string {
	if info, found := debug.ReadBuildInfo(); found && version == "dev" && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return version
}

func newFlags(usage string, streams console) *flag.FlagSet {
	flags := flag.NewFlagSet("queuelab", flag.ContinueOnError)
	flags.SetOutput(streams.out)
	flags.Usage = func() {
		fmt.Fprint(flags.Output(), usage, "\nFlags:\n")
		flags.PrintDefaults()
	}
	return flags
}

// parseFlags prints the help only when it is asked for. A mistake gets one line, which the help would bury.
func parseFlags(flags *flag.FlagSet, args []string) error {
	out := flags.Output()
	flags.SetOutput(io.Discard)
	err := flags.Parse(args)
	flags.SetOutput(out)
	if errors.Is(err, flag.ErrHelp) {
		flags.Usage()
		return err
	}
	if err == nil {
		return nil
	}
	var names []string
	flags.VisitAll(func(known *flag.Flag) { names = append(names, known.Name) })
	if unknown, found := strings.CutPrefix(err.Error(), "flag provided but not defined: -"); found {
		if nearest := problem.Nearest(unknown, names); nearest != "" {
			return fmt.Errorf("there is no flag -%s. Did you mean -%s?", unknown, nearest)
		}
	}
	return fmt.Errorf("%w; -help lists the flags", err)
}

// parseAnywhere parses flags that may also follow the arguments, and returns the arguments.
func parseAnywhere(flags *flag.FlagSet, args []string) ([]string, error) {
	var rest []string
	for {
		if err := parseFlags(flags, args); err != nil {
			return nil, err
		}
		if flags.NArg() == 0 {
			return rest, nil
		}
		rest, args = append(rest, flags.Arg(0)), flags.Args()[1:]
	}
}
