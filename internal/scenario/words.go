package scenario

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"queuelab/internal/trace"
)

// meaning is what a word says as an operation.
type meaning struct {
	kind  trace.OpKind
	known bool
}

// spellings lists each operation's names, without the underscores that lookups ignore.
var spellings = map[trace.OpKind]string{
	trace.Enqueue:   "enqueue enq push pushback add addlast offer offerlast append insert emplace emplaceback",
	trace.Dequeue:   "dequeue deq pop popfront popleft poll pollfirst remove removefirst",
	trace.PushFront: "pushfront addfirst offerfirst appendleft",
	trace.PopBack:   "popback removelast polllast",
	trace.Front:     "front peek first peekfirst getfront getfirst",
	trace.Empty:     "empty isempty queueempty",
	trace.Destroy:   "destroy",
}

// ownQueueNames are operations that only someone's own queue has. Released scripts may hold these words
// as values, so they are operations only before a bracket, or where no value can stand.
var ownQueueNames = map[string]trace.OpKind{
	"size": trace.Size, "length": trace.Size, "display": trace.Display, "print": trace.Display, "clear": trace.Clear,
	"copy": trace.Copy, "assign": trace.Assign, "selfassign": trace.SelfAssign,
}

var meanings = func() map[string]meaning {
	table := map[string]meaning{}
	for kind, names := range spellings {
		for name := range strings.FieldsSeq(names) {
			table[name] = meaning{kind: kind, known: true}
		}
	}
	return table
}()

var (
	// suggestions are the names offered for a misspelling, the likelier first.
	suggestions = []string{
		"enqueue", "dequeue", "push_front", "front", "empty", "destroy", "enq", "deq", "push", "pop",
		"push_back", "pop_front", "pop_back", "peek", "first", "is_empty", "add", "offer", "poll", "remove",
	}
	// distinctive names are unlike everyday words, so a near miss is a typo and not a value.
	distinctive = []string{"enqueue", "dequeue", "pushfront", "pushback", "popfront", "isempty"}
	// missing are operations that the built-in queues lack. They must not pass for typos or values.
	missing = []string{
		"size", "length", "clear", "print", "display", "rear", "isfull",
	}
)

const longestName = 16

// nameSpan finds the operation's name in a word such as q.enqueue, q->pop!, •deq or "dequeue.".
func nameSpan(text string) (start, end int) {
	name := strings.TrimRightFunc(text, func(r rune) bool {
		r = narrow(r)
		return r == '.' || r == ':' || r == '?' || r == '!' || r == '。'
	})
	start = strings.LastIndexFunc(name, func(r rune) bool {
		r = narrow(r)
		return r == '.' || r == '>' || r == ':' || r == '=' || (r >= utf8.RuneSelf && isBullet(r))
	})
	if start < 0 {
		return 0, len(name)
	}
	_, size := utf8.DecodeRuneInString(name[start:])
	return start + size, len(name)
}

// appendFolded appends name in lower case, narrow, and without the marks that join or stress words.
// It stops once the name is too long to be an operation's.
func appendFolded(folded []byte, name string) []byte {
	for _, r := range name {
		if len(folded) > longestName {
			break
		}
		if r = narrow(r); r != '_' && r != '-' && r != '*' && !isLitter(r) {
			folded = utf8.AppendRune(folded, unicode.ToLower(r))
		}
	}
	return folded
}

func foldedName(text string) string {
	start, end := nameSpan(text)
	return string(appendFolded(nil, text[start:end]))
}

func meaningOf(text string) meaning {
	var buffer [longestName + utf8.UTFMax]byte
	start, end := nameSpan(text)
	found := meanings[string(appendFolded(buffer[:0], text[start:end]))]
	if found.kind == trace.Dequeue && strings.ContainsAny(text[end:], "!！") {
		found.kind = trace.ForcedDequeue
	}
	return found
}

func isMissingOp(text string) bool { return slices.Contains(missing, foldedName(text)) }

// isPlainTypo reports whether text is a misspelt operation even where a value could stand.
func isPlainTypo(text string) bool {
	name := foldedName(text)
	if len(name) < len("deque") {
		return false
	}
	return slices.ContainsFunc(distinctive, func(known string) bool {
		allowed := 1 // so that "queue" is a value
		if name[0] == known[0] {
			allowed = 2
		}
		return levenshtein.ComputeDistance(name, known) <= allowed
	})
}

func isIdentifier(text string) bool {
	return unicode.IsLetter(firstRune(text)) && !strings.ContainsFunc(text, func(r rune) bool {
		return r != '_' && !unicode.IsLetter(r) && !isDigit(r)
	})
}

// namesQueue reports whether t is what textbooks and programs call the queue: Q, q1, myQueue, &line.
func namesQueue(t token) bool {
	if t.kind != word {
		return false
	}
	if name, isAddress := strings.CutPrefix(t.text, "&"); isAddress {
		return isIdentifier(name)
	}
	name := strings.ToLower(strings.TrimRightFunc(t.text, isDigit))
	return name == "q" || name == "ｑ" || (isIdentifier(name) && strings.HasSuffix(name, "queue"))
}
