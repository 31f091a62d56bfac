package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"time"
)

// row is one figure. Without a target it is only reported.
type row struct {
	what, ours, baseline, ratio, target string
	holds                               bool
}

func (b *bench) add(rows ...row) { b.rows = append(b.rows, rows...) }

func printTable(out io.Writer, rows []row) {
	fmt.Fprintln(out, "| Measure | queuelab | Baseline | Ratio | Target | Holds |\n|---|---|---|---|---|---|")
	for _, r := range rows {
		verdict := ""
		if r.holds {
			verdict = "yes"
		} else if r.target != "" {
			verdict = "**no**"
		}
		fmt.Fprintf(out, "| %s | %s | %s | %s | %s | %s |\n", r.what, r.ours, r.baseline, r.ratio, r.target, verdict)
	}
}

// timesLess is a row whose time must be so many times below the baseline's.
func timesLess(what string, ours time.Duration, name string, baseline time.Duration, target float64) row {
	ratio := float64(baseline) / float64(ours)
	return row{what, brief(ours), name + " " + brief(baseline), fmt.Sprintf("%.1f× less", ratio), fmt.Sprintf("≥ %g× less", target), ratio >= target}
}

// within is a row whose time may be so many times the baseline's. A target of 0 is none.
func within(what string, ours time.Duration, name string, baseline time.Duration, target float64) row {
	return ratioRow(what, brief(ours), name+" "+brief(baseline), float64(ours)/float64(baseline), target)
}

func ratioRow(what, ours, baseline string, ratio, target float64) row {
	r := row{what: what, ours: ours, baseline: baseline, ratio: fmt.Sprintf("%.1f×", ratio)}
	if target > 0 {
		r.target, r.holds = fmt.Sprintf("≤ %g×", target), ratio <= target
	}
	return r
}

func atMost(what string, ours, target time.Duration) row {
	return row{what: what, ours: brief(ours), target: "≤ " + brief(target), holds: ours <= target}
}

func noErrors(what string, failed, of int) row {
	return row{what: what, ours: fmt.Sprintf("%d of %d", failed, of), target: "0", holds: failed == 0 && of > 0}
}

// brief writes a time with three significant digits.
func brief(d time.Duration) string {
	switch {
	case d < 999*time.Microsecond:
		return fmt.Sprintf("%.3g µs", float64(d)/float64(time.Microsecond))
	case d < 999*time.Millisecond:
		return fmt.Sprintf("%.3g ms", float64(d)/float64(time.Millisecond))
	}
	return fmt.Sprintf("%.3g s", d.Seconds())
}

// quantile returns the value below which a share of the values lie, or zero if there are none.
func quantile[T cmp.Ordered](values []T, share float64) (value T) {
	if len(values) == 0 {
		return value
	}
	return slices.Sorted(slices.Values(values))[min(int(share*float64(len(values))), len(values)-1)]
}

func median[T cmp.Ordered](values []T) T { return quantile(values, 0.5) }
