// Command server measures the playground's server beside its baselines, and prints a Markdown table.
// It runs on Linux, needs Graphviz's dot, and sends its load only to processes that it starts on loopback.
// docs/performance.md gives the method.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/prometheus/procfs"
)

// bench is one run of the measurements.
type bench struct {
	binary  string
	metrics string // the server's -metrics-addr, for a profile
	rows    []row
}

func main() {
	b := &bench{}
	flag.StringVar(&b.binary, "binary", ".cache/queuelab", "the queuelab to measure")
	flag.StringVar(&b.metrics, "metrics-addr", "", "passed to queuelab, to take a profile while it is measured")
	only := flag.String("only", "", "a regular expression for the parts to run: drawing, path, wire, hall, rush, growth, jump, flood, limits")
	bare := flag.Bool("bare", false, "be the bare server (the benchmark starts it)")
	flag.Parse()
	log.SetFlags(0)
	if *bare {
		log.Fatal(serveBare(os.Stdin))
	}
	chosen, err := regexp.Compile(*only)
	if err != nil {
		log.Fatal(err)
	}
	// The load generator's own collections would pass for the server's latency.
	debug.SetGCPercent(-1)
	debug.SetMemoryLimit(1 << 30)
	began := time.Now()
	for _, part := range []struct {
		name    string
		measure func() error
	}{
		{"drawing", b.drawing}, {"path", b.wholePath}, {"wire", b.wire}, {"hall", b.hall}, {"rush", b.rush},
		{"growth", b.growth}, {"jump", b.jump}, {"flood", b.flood}, {"limits", b.limits},
	} {
		if !chosen.MatchString(part.name) {
			continue
		}
		log.Printf("%4.0f s  %s", time.Since(began).Seconds(), part.name)
		runtime.GC()
		if err := part.measure(); err != nil {
			log.Fatalf("%s: %v", part.name, err)
		}
	}
	if len(b.rows) == 0 {
		log.Fatalf("no part is called %q", *only)
	}
	printTable(os.Stdout, b.rows)
	fmt.Printf("\n%s, %d cores, %s; %.0f s in all.\n", processor(), runtime.NumCPU(), runtime.Version(), time.Since(began).Seconds())
}

func processor() string {
	if system, err := procfs.NewDefaultFS(); err == nil {
		if cores, err := system.CPUInfo(); err == nil && len(cores) > 0 && cores[0].ModelName != "" {
			return cores[0].ModelName
		}
	}
	return runtime.GOARCH
}
