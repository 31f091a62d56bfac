package java

import (
	"slices"
	"strings"

	"queuelab/internal/lang/java/sema"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/machine"
	"queuelab/internal/message"
	"queuelab/internal/queue"
	"queuelab/internal/roles"
	"queuelab/internal/wording"
)

// review fills in what only a check needs: the queue's methods, and what their text shows.
func (l *loader) review() {
	l.Standing, l.ClassLine = l.standing(), int(l.home.Line)
	l.listRivals()
	l.listTwins()
	l.noteConventions()
	l.noteShadowing()
	l.noteStubs()
	members := slices.DeleteFunc(slices.Concat(l.home.Constructors(), l.methods), func(m *sema.Method) bool {
		return m.Line == 0 || m.Name == "main" || m.Body != nil && len(m.Body.List) == 0
	})
	for _, m := range members {
		l.Members = append(l.Members, queue.Member{Name: spell(m, members), Code: m.Compiled()})
	}
	l.noteMistakes(members)
}

// spell adds the parameters to an overloaded name.
func spell(m *sema.Method, among []*sema.Method) string {
	if !slices.ContainsFunc(among, func(other *sema.Method) bool { return other != m && other.Name == m.Name }) {
		return m.Name
	}
	types := make([]string, len(m.Takes))
	for i, t := range m.Takes {
		types[i] = t.String()
	}
	return m.Name + "(" + strings.Join(types, ", ") + ")"
}

func (l *loader) warn(line int, says wording.Phrase, fills ...message.Sentence) {
	const mostWarnings = 8
	if len(l.Warnings) < mostWarnings {
		l.Warnings = append(l.Warnings, queue.Note{Line: line, Says: says.With(fills...)})
	}
}

// noteMistakes passes on the errors that javac would find in the methods that a check may not run.
func (l *loader) noteMistakes(members []*sema.Method) {
	for _, m := range members {
		mistake := m.Err
		if mistake == nil {
			mistake = l.unit.MistakeIn(m)
		}
		if mistake != nil {
			l.warn(mistake.Line, wording.CheckWillNotCompile, message.Code(m.Name), mistake.Says)
		}
	}
}

// listRivals finds the other queues of the same file. What this one is built on is none, nor is a menu round it.
func (l *loader) listRivals() {
	own := syntax.WordsIn(l.home.Tokens)
	for _, c := range l.homes() {
		isMeant := isQueueClass(c) || isStackClass(c) || l.bestRating(roles.Enqueue, c) == certain && !syntax.WordsIn(c.Tokens)[l.home.Name]
		isPart := own[c.Name] && !l.words[l.caller()][c.Name] || l.home.Extends(c)
		if l.inFocus(c) && isMeant && !isPart && min(l.bestRating(roles.Enqueue, c), l.bestRating(roles.Dequeue, c)) > possible {
			l.Rivals = append(l.Rivals, "state:"+c.Name)
		}
	}
}

// synonyms are the names that java.util.Queue and Deque have for one operation.
var synonyms = map[roles.Role]syntax.Words{
	roles.Enqueue: syntax.WordsOf("add offer addLast offerLast"), roles.Dequeue: syntax.WordsOf("remove poll removeFirst pollFirst"),
	roles.Front: syntax.WordsOf("element peek getFirst peekFirst"), roles.PushFront: syntax.WordsOf("addFirst offerFirst"),
	roles.PopBack: syntax.WordsOf("removeLast pollLast"),
}

func (l *loader) twinsOf(r roles.Role) []*sema.Method {
	first := l.chosen[r]
	return slices.DeleteFunc(l.candidates(r, l.methods), func(m *sema.Method) bool {
		if _, answered := l.given[r]; answered || first == nil || m.Name == first.Name || m.Private || m.Err != nil || l.rate(r, m) == possible || !l.suits(r, m) {
			return true
		}
		isSynonym := synonyms[r][m.Name] && (synonyms[r][first.Name] || calls(m, first)) && len(m.Takes) == len(first.Takes) && m.Owner == first.Owner
		return !isSynonym && (r != roles.Display || m.Name != "toString" && !isIterator(m))
	})
}

// listTwins puts the second method of each role in one further check, the third in another, and so on.
func (l *loader) listTwins() {
	const most = 3
	for r := roles.Enqueue; r < roles.Count; r++ {
		twins := l.twinsOf(r)
		for i, m := range twins[:min(len(twins), most)] {
			if i == len(l.Twins) {
				l.Twins = append(l.Twins, "state:"+l.home.Name)
			}
			l.Twins[i] += "," + r.String() + ":" + m.Name
		}
	}
}

// noteConventions holds java.util.Queue's names to what they promise of an empty queue, in a class that means them so.
func (l *loader) noteConventions() {
	for r, names := range map[roles.Role][2]string{roles.Dequeue: {"poll", "remove"}, roles.Front: {"peek", "element"}} {
		lenient, strict := names[0], names[1]
		m := l.chosen[r]
		if m == nil || m.Gives.Class == nil || l.isStack() || !l.home.Derives("Queue") && (!declares(m.Owner, "poll") || !declares(m.Owner, lenient) || !declares(m.Owner, strict)) {
			continue
		}
		if answer, returns := l.OnEmpty(r); m.Name == lenient && (!returns || answer != machine.Value{Kind: machine.Scalar}) {
			l.warn(int(m.Line), wording.CheckShouldNull, message.Code(lenient), message.Code(strict))
		} else if m.Name == strict && returns {
			l.warn(int(m.Line), wording.CheckShouldThrow, message.Code(strict), message.Code(lenient))
		}
	}
	slices.SortStableFunc(l.Warnings, func(a, b queue.Note) int { return a.Line - b.Line })
}

// noteStubs suspects a method that was never written.
func (l *loader) noteStubs() {
	for _, r := range []roles.Role{roles.Size, roles.Empty, roles.Front} {
		if m := l.chosen[r]; m != nil && isStub(m) && owesAnswer(r, m, nameOf(m)) {
			only := m.Body.List[0]
			l.Suspects[r] = &queue.Note{Line: int(only.Head.Line), Says: wording.MendUnwritten.With(message.Code(m.Name), message.Code(only.X.Text)), Rule: wording.MendUnwritten}
		}
	}
}

// noteShadowing suspects a parameter that is assigned to itself, and a local that hides the field that it was meant to set.
func (l *loader) noteShadowing() {
	for _, class := range l.unit.Classes {
		for _, m := range class.Own {
			if note := hiddenField(m); note != nil && m.Compiled() != nil && l.Suspects[roles.Setup] == nil {
				l.Suspects[roles.Setup] = note
			}
		}
	}
}

func hiddenField(m *sema.Method) (note *queue.Note) {
	isField := func(name string) bool {
		return slices.ContainsFunc(m.Owner.Fields, func(f *syntax.Field) bool { return f.Name == name && f.Value == nil })
	}
	m.Body.Walk(func(s *syntax.Stmt) {
		name, says := "", wording.MendAssignsItself
		if x := s.X; s.Kind == syntax.Do && x.Kind == syntax.Assign && x.Text == "" && x.A.Kind == syntax.Name && x.B.Kind == syntax.Name && x.A.Text == x.B.Text {
			name = x.A.Text
		} else if s.Kind == syntax.Declare && m.IsConstructor() && s.Vars[0].Value != nil && s.Vars[0].Value.Kind >= syntax.New && !setsField(m, s.Vars[0].Name) {
			name, says = s.Vars[0].Name, wording.MendHidesField
		}
		if name != "" && isField(name) && note == nil {
			note = &queue.Note{Line: int(s.Head.Line), Says: says.With(message.Code(m.Name), message.Code(name)), Rule: says}
		}
	})
	return note
}

func setsField(m *sema.Method, name string) (sets bool) {
	walkExprs(m.Body, func(e *syntax.Expr) {
		sets = sets || e.Kind == syntax.Assign && e.A.Kind == syntax.Select && e.A.Text == name
	})
	return sets
}
