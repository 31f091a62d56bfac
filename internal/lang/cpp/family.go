package cpp

import (
	"regexp"
	"slices"
	"strings"

	"queuelab/internal/lang/cpp/sema"
	"queuelab/internal/roles"
)

// A file may hold two queues side by side, told apart by how their functions' names end: enqueue1 and enqueue2,
// or insert and insert_list.

var enqueueVerb = regexp.MustCompile(`(?i)^.*?en_?queue`)

// familyOf returns what follows the verb in an enqueue's name, unless that only names an end of the queue.
func (l *loader) familyOf(enqueue *sema.Function) string {
	if stem, storage := roles.CutStorage(enqueue.Name); storage != "" && l.rate(roles.Enqueue, enqueue) > possible && slices.ContainsFunc(l.functions, func(twin *sema.Function) bool {
		other, _ := roles.CutStorage(twin.Name)
		return twin.Name != enqueue.Name && other == stem
	}) {
		return storage
	}
	verb := enqueueVerb.FindString(enqueue.Name)
	suffix := enqueue.Name[len(verb):]
	n := roles.Split(suffix)
	if verb == "" || l.isBackByLetter(enqueue) || (n.Has(roles.RearWords) || n.Has(roles.Words("*front f"))) {
		return ""
	}
	return suffix
}

// inFamily reports whether a function's name ends as the chosen enqueue's does.
func (l *loader) inFamily(f *sema.Function) bool {
	return l.chosen[roles.Enqueue] == nil || strings.HasSuffix(f.Name, l.familyOf(l.chosen[roles.Enqueue]))
}

// inOtherFamily reports whether a function's name ends as another enqueue's does.
func (l *loader) inOtherFamily(f *sema.Function) bool {
	own := l.familyOf(l.chosen[roles.Enqueue])
	if l.families == nil {
		l.families = []string{""}
		for _, other := range l.functions {
			if suffix := l.familyOf(other); suffix != "" {
				l.families = append(l.families, suffix)
			}
		}
	}
	return slices.ContainsFunc(l.families, func(suffix string) bool { return !strings.HasSuffix(own, suffix) && strings.HasSuffix(f.Name, suffix) })
}

// isBackByLetter tells enqueueB beside enqueueF, which is an end, from enqueueB beside enqueueA, which is another queue's.
func (l *loader) isBackByLetter(f *sema.Function) bool {
	n, stem := roles.Split(f.Name), f.Name[:len(f.Name)-1]
	return len(n) > 1 && n[len(n)-1] == "b" && (l.named[stem+"F"] != nil || l.named[stem+"f"] != nil)
}
