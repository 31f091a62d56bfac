package scenario

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// OwnLane is the id of a lane with no built-in queue behind it.
const OwnLane = "own"

// Lane is one queue of a scenario.
type Lane struct {
	ID    string // in lower case; whether there is such a queue is for the caller to find
	Code  string // the source; "" is the built-in listing
	Roles string // which function does what, in the caller's notation
}

// Link is a whole scenario, as an address holds it.
type Link struct {
	Script string // as typed
	Ops    []trace.Op
	Notes  []message.Sentence
	Lanes  []Lane
	// Language is that of the built-in listings. A lane with code of its own is in the language of that code.
	Language trace.Language
	At       trace.At
	HasAt    bool
	Bare     bool // none of ops, lanes, at and codeN was given
	Params   Query
}

var (
	codeNames  = [limits.Lanes]string{"code1", "code2", "code3", "code4", "code5", "code6"}
	rolesNames = [limits.Lanes]string{"roles1", "roles2", "roles3", "roles4", "roles5", "roles6"}
	// scenarioNames are the parameters of which a bare link has none.
	scenarioNames = append([]string{"ops", "lanes", "at"}, codeNames[:]...)
	linkNames     = slices.Concat(scenarioNames, rolesNames[:])
)

func isLinkName(name string) bool { return slices.Contains(linkNames, name) }

func defaultLanes() []Lane { return []Lane{{ID: "header"}, {ID: "blank"}} }

// ParseLink reads a query or a whole address, and undoes what mail programs do to one where there
// is one way to. With an error it still returns all that could be read, and one to six lanes.
func ParseLink(raw string) (Link, error) {
	query := undoEncodings(queryOf(raw))
	link, err := readLink(query)
	if err == nil || problem.As(err).Kind == problem.TooLarge {
		return link, err
	}
	for _, repair := range repairs {
		if repaired := repair(query); repaired != query {
			if other, otherErr := readLink(repaired); otherErr == nil {
				return other, nil
			}
			query = repaired
		}
	}
	return link, err
}

func readLink(query string) (Link, error) {
	params, last, queryErr := parseQuery(query, isLinkName)
	link := Link{Params: params, Script: params["ops"]}
	link.Bare = !slices.ContainsFunc(scenarioNames, func(name string) bool {
		_, given := params[name]
		return given
	})
	// Each part is read whatever became of the others. The error that explains most comes first.
	opsErr, lanesErr, atErr := link.readOps(last), link.readLanes(), link.readAt()
	link.SetLanguage(params["language"])
	return link, cmp.Or(queryErr, cutInName(last), opsErr, lanesErr, link.readCode(), atErr)
}

func (l *Link) readOps(lastParam string) error {
	script, unfinished, err := parseScript(l.Script, mostOperations(slices.ContainsFunc(codeNames[:], func(name string) bool { return l.Params[name] != "" })))
	l.Ops, l.Notes = script.Ops, script.Notes
	// Our own links go on after the script, so one that ends in it was typed or cut.
	if _, hasLanes := l.Params["lanes"]; hasLanes || !strings.HasPrefix(lastParam, "ops=") {
		return err
	}
	if unfinished {
		problem.As(err).Says += " " + wording.LinkMayBeCut.With()
	}
	if end := lastParam[len(lastParam)-1:]; err == nil && len(l.Ops) > 0 && (end == "." || end == ">") {
		if value := l.Ops[len(l.Ops)-1].Value; strings.HasSuffix(value, end) {
			l.Notes = append(l.Notes, wording.LinkStrayEnd.With(message.Text(quote(value)), message.Text(end)))
		}
	}
	return err
}

func (l *Link) readLanes() error {
	text, given := l.Params["lanes"]
	if strings.Contains(text, "%") { // no id has one, so it was escaped twice
		text, _ = unescape(text)
	}
	ids := strings.FieldsFuncSeq(strings.ToLower(strings.TrimRight(text, sentencePunctuation)), func(r rune) bool {
		return r == ' ' || punctuation(r) == comma || punctuation(r) == semicolon
	})
	for id := range ids {
		// Any other space is a line break that a mail program put in.
		if id = strings.Join(strings.FieldsFunc(id, unicode.IsSpace), ""); id == "" {
			continue
		}
		if len(l.Lanes) == limits.Lanes {
			return problem.New(problem.TooLarge, wording.LinkTooManyLanes.With(wording.Number(limits.Lanes)))
		}
		l.Lanes = append(l.Lanes, Lane{ID: id})
	}
	if len(l.Lanes) > 0 {
		return nil
	}
	l.Lanes = defaultLanes()
	if given {
		return problem.New(problem.Invalid, wording.LinkNoLanes.With(wording.Number(limits.Lanes)))
	}
	return nil
}

func (l *Link) readCode() error {
	var first error
	for i, name := range codeNames {
		text := l.Params[name]
		if i >= len(l.Lanes) {
			if text != "" && first == nil {
				first = problem.New(problem.Invalid, wording.LinkCodeWithoutLane.With(message.Text(name), wording.Number(i+1)))
			}
			continue
		}
		lane := &l.Lanes[i]
		lane.Roles = l.Params[rolesNames[i]]
		var err error
		if text != "" {
			lane.Code, err = DecodeCode(text)
		}
		if err == nil && lane.ID == OwnLane && lane.Code == "" {
			err = problem.New(problem.Invalid, wording.LinkLaneWithoutCode.With(wording.Number(i+1), wording.Quoted(OwnLane), message.Text(name)))
		}
		if err != nil && first == nil {
			problem.As(err).Lane = i + 1
			first = err
		}
	}
	return first
}

func (l *Link) readAt() error {
	text := strings.TrimRight(l.Params["at"], sentencePunctuation)
	if text == "" {
		return nil
	}
	at, err := ParseAt(text)
	l.At, l.HasAt = at, err == nil
	return err
}

// Encode returns the canonical query, without a "?", for Ops, Lanes, Language and At.
func (l Link) Encode() string {
	lanes := l.Lanes[:min(len(l.Lanes), limits.Lanes)]
	if len(lanes) == 0 {
		lanes = defaultLanes()
	}
	var link strings.Builder
	link.WriteString("ops=")
	writeEscaped(&link, FormatScript(l.Ops, ","))
	link.WriteString("&lanes=")
	for i, lane := range lanes {
		if i > 0 {
			link.WriteByte(',')
		}
		writeEscaped(&link, lane.ID)
	}
	link.WriteString(LanguageQuery(l.Language))
	if l.HasAt {
		link.WriteString("&at=" + l.At.String())
	}
	for i, lane := range lanes {
		if lane.Code != "" {
			link.WriteString("&" + codeNames[i] + "=" + EncodeCode(lane.Code))
		}
	}
	for i, lane := range lanes {
		if lane.Roles != "" {
			link.WriteString("&" + rolesNames[i] + "=")
			writeEscaped(&link, lane.Roles)
		}
	}
	return link.String()
}
