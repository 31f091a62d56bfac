package wording

import (
	"strconv"

	"queuelab/internal/message"
	"queuelab/internal/trace"
)

// What joins and quotes the things that fill a gap.
var (
	ListComma = say("list-comma", ", ")
	listAnd   = say("list-and", "{1} and {2}")
	listOr    = say("list-or", "{1} or {2}")
	listMore  = say("list-more", "{1} more")
	inQuotes  = say("in-quotes", "“{1}”")
)

// What joins clauses, as in "front is 0, rear is 1 and size is 1".
var (
	clauseComma = say("clause-comma", ", ")
	clauseAnd   = say("clause-and", "{1} and {2}")
)

// Number fills a gap with a number.
func Number(n int) message.Sentence { return message.Sentence(strconv.Itoa(n)) }

// Node fills a gap with a node's name.
func Node(node trace.NodeID) message.Sentence { return message.Sentence(node.String()) }

// Typed fills a gap with a user's value. Anything but a number is quoted.
func Typed(text string) message.Sentence {
	if isNumeral(text) {
		return message.Sentence(text)
	}
	return inQuotes.With(message.Sentence(message.Visible(message.Clip(text, 64))))
}

// Quoted fills a gap with a user's text as a program would write it, so that what is invisible shows.
func Quoted(text string) message.Sentence { return message.Sentence(strconv.Quote(text)) }

func isNumeral(text string) bool {
	for _, char := range []byte(text) {
		if (char < '0' || char > '9') && char != '-' && char != '.' {
			return false
		}
	}
	return text != ""
}

// Names returns names that are the same in every language, for a list.
func Names(names []string) []message.Sentence {
	sentences := make([]message.Sentence, len(names))
	for i, name := range names {
		sentences[i] = message.Text(name)
	}
	return sentences
}

// List joins names as in "F, R, p".
func List(names []message.Sentence) message.Sentence { return message.Join(names, ListComma.With()) }

// Together joins names as in "F, R and p", and names only the first few of many.
func Together(names []message.Sentence) message.Sentence {
	const most = 4
	if len(names) > most {
		names = append(names[:most-1:most-1], listMore.With(Number(len(names)-most+1)))
	}
	return All(names)
}

// All joins names as Together does, however many there are.
func All(names []message.Sentence) message.Sentence { return listWith(ListComma, listAnd, names) }

// Any joins names as in "F, R or p".
func Any(names []message.Sentence) message.Sentence { return listWith(ListComma, listOr, names) }

// Clauses is All for statements, which some languages join in another way than names.
func Clauses(clauses []message.Sentence) message.Sentence {
	return listWith(clauseComma, clauseAnd, clauses)
}

func listWith(comma, conjunction Phrase, names []message.Sentence) message.Sentence {
	last := len(names) - 1
	if last < 1 {
		return List(names)
	}
	return conjunction.With(message.Join(names[:last], comma.With()), names[last])
}

// FullStop ends a sentence that is made of clauses, and Explained puts what is said after where it applies.
var (
	FullStop  = say("full-stop", "{1}.")
	Explained = say("explained", "{1}: {2}")
)
