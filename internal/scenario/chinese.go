package scenario

import (
	"slices"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/trace"
)

type chineseName struct {
	name string
	kind trace.OpKind
}

// chineseNames are the operations as Chinese textbooks call them. A name comes before any that it begins with.
var chineseNames = []chineseName{
	{"入队列", trace.Enqueue}, {"入队", trace.Enqueue}, {"进队", trace.Enqueue},
	{"出队列", trace.Dequeue}, {"出队", trace.Dequeue},
	{"队头插入", trace.PushFront}, {"队尾删除", trace.PopBack},
	{"取队头元素", trace.Front}, {"取队头", trace.Front},
	{"判队空", trace.Empty}, {"判空", trace.Empty},
	{"销毁队列", trace.Destroy}, {"销毁", trace.Destroy},
}

// cutChineseName returns the operation that a word begins with, and what follows its name.
func cutChineseName(text string) (found meaning, rest string) {
	for _, known := range chineseNames {
		if rest, begins := strings.CutPrefix(text, known.name); begins {
			return meaning{kind: known.kind, known: true}, rest
		}
	}
	return meaning{}, text
}

func isChineseName(text string) bool {
	found, rest := cutChineseName(text)
	return found.known && rest == ""
}

// withChineseOperations returns the tokens as Chinese is written, with no spaces: 入队5。出队3次 is six of them.
func withChineseOperations(tokens []token) (cut []token, named bool) {
	if !slices.ContainsFunc(tokens, mentionsChineseName) {
		return nil, false
	}
	for _, t := range tokens {
		for t.kind == word && t.text != "" && t.end-t.start == len(t.text) {
			var previous token
			if len(cut) > 0 {
				previous = cut[len(cut)-1]
			}
			head := chineseHead(t, previous)
			cut, t.text, t.start = append(cut, head), t.text[len(head.text):], head.end
		}
		if t.kind != word || t.text != "" {
			cut = append(cut, t)
		}
	}
	return cut, true
}

func mentionsChineseName(t token) bool {
	if t.kind != word || message.IsPlain(t.text) {
		return false
	}
	return slices.ContainsFunc(chineseNames, func(known chineseName) bool { return strings.Contains(t.text, known.name) })
}

// chineseHead returns the first token of a word.
func chineseHead(t, previous token) token {
	const fullStop, times = "。", "次"
	head := func(kind tokenKind, text string, found meaning) token {
		return token{kind: kind, text: text, start: t.start, end: t.start + len(text), meaning: found}
	}
	text, _, _ := strings.Cut(t.text, fullStop)
	if text == "" {
		return head(semicolon, fullStop, meaning{})
	}
	isValue := previous.namesOp() && previous.meaning.kind.Adds()
	if found, rest := cutChineseName(text); found.known && !isValue {
		if found.kind.Adds() { // 入队：5
			rest = strings.TrimLeft(rest, ":：")
		}
		return head(word, text[:len(text)-len(rest)], found)
	}
	if count, counted := strings.CutSuffix(text, times); counted && isDigits(count) && !isValue {
		return head(word, count, meaning{})
	}
	return head(word, text, meaningOf(text))
}

// DecodeScript returns the text of a saved script. It takes a guessed code page only if that brings out a Chinese
// operation, which no wrong guess would: Notepad on a Chinese Windows saves GBK.
func DecodeScript(saved []byte) (string, error) {
	text, err := source.DecodeExact(saved)
	if guess := problem.As(err); guess != nil && slices.ContainsFunc(tokenize(guess.Fix), mentionsChineseName) {
		return guess.Fix, nil
	}
	return text, err
}
