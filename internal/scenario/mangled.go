package scenario

import (
	"io"
	"mime/quotedprintable"
	"regexp"
	"slices"
	"strings"

	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// sentencePunctuation is what the text around a link leaves on its end.
const sentencePunctuation = `.,;:!?)]>"'*` + "。）”’…"

// queryOf returns the query of a whole address, and a query unchanged.
func queryOf(raw string) string {
	raw = strings.TrimSpace(raw)
	if inner, isWrapped := strings.CutPrefix(raw, "<"); isWrapped {
		raw = strings.TrimSuffix(inner, ">")
	}
	// The page keeps a link that is too long for a proxy after the #.
	if route, long, found := strings.Cut(raw, "#"); found && strings.Contains(route, "/") && !strings.ContainsAny(route, "?=") {
		return long
	}
	address, query, hasQuery := strings.Cut(raw, "?")
	if name, _, _ := strings.Cut(address, "="); strings.Contains(name, "/") {
		hasQuery = true // an address with no query has an empty one
	} else if name != address {
		hasQuery = false // the ? is inside a value
	}
	if !hasQuery {
		return raw
	}
	for i := range len(query) {
		if query[i] == '#' && (i == 0 || query[i-1] != '&') { // &#38; is no fragment
			return query[:i]
		}
	}
	return query
}

// undoEncodings removes a layer of encoding that covers the link's own = signs, and so cannot be
// part of what its writer meant.
func undoEncodings(query string) string {
	if !strings.Contains(query, "3D") && !strings.Contains(query, "3d") {
		return query
	}
	if isQuotedPrintable(query) {
		if text, err := io.ReadAll(quotedprintable.NewReader(strings.NewReader(query))); err == nil {
			return string(text)
		}
		return strings.ReplaceAll(query, "=3D", "=")
	}
	pairs := strings.Split(query, "&")
	for i, pair := range pairs {
		name, rest, _ := strings.Cut(pair, "%")
		if isLinkName(name) && (strings.HasPrefix(rest, "3D") || strings.HasPrefix(rest, "3d")) {
			pairs[i] = unescapeOnce(strings.TrimSuffix(pair, "="))
		}
	}
	return strings.Join(pairs, "&")
}

// isQuotedPrintable goes by ops, lanes and at, since base64 can start with 3D by itself.
func isQuotedPrintable(query string) bool {
	query = strings.NewReplacer("=\r\n", "", "=\n", "").Replace(query)
	return strings.Count(query, "=") == strings.Count(query, "=3D") &&
		(strings.Contains(query, "ops=3D") || strings.Contains(query, "lanes=3D") || strings.Contains(query, "at=3D"))
}

// unescapeOnce undoes the % escapes of an outer encoding, and leaves + for the inner one.
func unescapeOnce(text string) string {
	text, _ = unescape(strings.ReplaceAll(text, "+", "%2B"))
	return text
}

var wrappedLine = regexp.MustCompile(`[\r\n]+[> \t]*`)

// repairs could each change the meaning of a sound link, so they are tried only on one that cannot
// be read as it stands, each on top of those before.
var repairs = []func(query string) string{
	func(query string) string { return wrappedLine.ReplaceAllString(query, "") },
	trimSentenceEnd,
	trimUnopenedBracket,
	undoDoubleEscapes,
}

// trimSentenceEnd leaves what the script has a use for: ! ) and the dots of a cut range.
func trimSentenceEnd(query string) string {
	if strings.HasSuffix(query, "..") {
		return query
	}
	return strings.TrimRight(query, ".,;:>]。")
}

func trimUnopenedBracket(query string) string {
	if strings.Count(query, ")") > strings.Count(query, "(")+strings.Count(query, "%28") {
		return strings.TrimSuffix(query, ")")
	}
	return query
}

// undoDoubleEscapes reads values that were escaped twice, as in ops=enqueue%2B0%252Cdequeue.
func undoDoubleEscapes(query string) string {
	pairs := strings.Split(query, "&")
	for i, pair := range pairs {
		name, value, _ := strings.Cut(pair, "=")
		// What was escaped twice has no + left: the second pass made it %2B.
		if once := unescapeOnce(value); isLinkName(name) && !strings.ContainsAny(value, "+ ") &&
			strings.ContainsAny(once, "%+") && !strings.ContainsAny(once, "& ") {
			pairs[i] = name + "=" + once
		}
	}
	return strings.Join(pairs, "&")
}

// cutInName spots a link that stops in or just after the name of a later parameter, as in "&lan".
func cutInName(lastParam string) error {
	name, value, hasEquals := strings.Cut(lastParam, "=")
	isCut := value == "" && slices.Contains(codeNames[:], name)
	if !hasEquals && name != "" {
		isCut = name != "ops" && slices.ContainsFunc(linkNames, func(known string) bool { return strings.HasPrefix(known, name) })
	}
	if isCut {
		return problem.New(problem.Invalid, wording.LinkCutAt.With(wording.Quoted(lastParam))+" "+wording.LinkAskAgain.With())
	}
	return nil
}
