package lesson

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"golang.org/x/text/unicode/norm"

	"queuelab/internal/compare"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/wording"
)

// count names a number in a scenario's trace, as in "steps header 3-4".
type count struct {
	measure     compare.Measure
	lane        string // an id, or a number from 1
	first, last int    // operations; 0 is no bound
}

func parseCount(text string) (count, error) {
	fields := words(strings.ToLower(text))
	if len(fields) < 2 || len(fields) > 3 {
		return count{}, problem.New(problem.Invalid, wording.LessonCountForm.With())
	}
	measure, err := compare.FindMeasure(fields[0])
	span, spanErr := playback.ParseView(scenario.Query{"range": strings.Join(fields[2:], "")})
	return count{measure, fields[1], span.From, span.To}, cmp.Or(err, spanErr)
}

func (c count) in(show *playback.Show) (int, error) {
	ids := make([]string, len(show.Lanes))
	for i, lane := range show.Lanes {
		ids[i] = lane.ID
	}
	index := slices.Index(ids, c.lane)
	if number, err := strconv.Atoi(c.lane); err == nil && number <= len(ids) {
		index = number - 1
	}
	if index < 0 {
		return 0, problem.Unknown(wording.UnknownLane, c.lane, ids)
	}
	if max(c.first, c.last) > len(show.Ops) {
		return 0, problem.New(problem.Invalid, wording.LessonLongCount.With(wording.Number(len(show.Ops))))
	}
	return c.measure.Of(compare.Tally(show.Lanes[index].Trace, max(c.first, 1), cmp.Or(c.last, len(show.Ops)))), nil
}

var (
	numberWords  = strings.Fields("zero one two three four five six seven eight nine ten eleven twelve")
	numberInText = regexp.MustCompile(`[-−]?\d{1,3}(?:,\d{3})+\b|[-−]?\d+(?:[.,]\d+)?|\pL+`)
)

// numberIn returns the one whole number that a text states, in digits or as a small English word.
func numberIn(text string) (number int, found bool) {
	for _, word := range numberInText.FindAllString(strings.ToLower(norm.NFKC.String(text)), -1) {
		value := slices.Index(numberWords, word)
		if word == "no" || word == "none" {
			value = 0
		} else if strings.ContainsAny(word, "0123456789") {
			var err error
			if value, err = strconv.Atoi(thousands.ReplaceAllString(word, "$1")); err != nil || value < 0 {
				return 0, false
			}
		}
		if value >= 0 && found {
			return 0, false
		}
		if value >= 0 {
			number, found = value, true
		}
	}
	return number, found
}

var thousands = regexp.MustCompile(`,(\d{3})`)

const claimScheme = "count:"

// claimsIn returns the counts that a text states, which are written as links: [4 steps](count:steps,blank,1).
func claimsIn(blocks []ast.Node) []*ast.Link {
	return slices.DeleteFunc(descendants[*ast.Link](blocks), func(link *ast.Link) bool {
		return !bytes.HasPrefix(bytes.ToLower(link.Destination), []byte(claimScheme))
	})
}

// checkClaims holds each stated count against the trace, and leaves its words as plain text.
func (d document) checkClaims(blocks []ast.Node, show *playback.Show) error {
	for _, claim := range claimsIn(blocks) {
		if err := checkClaim(d.plain(claim), string(claim.Title), string(claim.Destination[len(claimScheme):]), show); err != nil {
			return onLine(d.line(claim), err)
		}
		unwrap(claim)
	}
	// With a space in it, Markdown takes a count for plain text, and it would go unchecked.
	for _, block := range blocks {
		prose := codeElement.ReplaceAllString(string(d.html(block)), "")
		if strings.Contains(prose, "]("+claimScheme) {
			return mistake(d.line(block), wording.LessonCountMalformed)
		}
	}
	return nil
}

var codeElement = regexp.MustCompile(`(?s)<code.*?</code>`)

// checkClaim takes the number from the link's title where the words have none that it can read: [keine](count:checks,1 "0").
func checkClaim(text, title, address string, show *playback.Show) error {
	stated, found := numberIn(text)
	if !found {
		stated, found = numberIn(title)
	}
	if !found {
		return problem.New(problem.Invalid, wording.LessonCountNeedsNumber.With(wording.Quoted(text)))
	}
	named, err := parseCount(address)
	if err != nil {
		return err
	}
	actual, err := named.in(show)
	if err == nil && actual != stated {
		return problem.New(problem.Invalid, wording.LessonCountWrong.With(wording.Quoted(text), wording.Number(actual), message.Text(address)))
	}
	return err
}
