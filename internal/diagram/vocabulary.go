package diagram

import (
	"hash/crc32"
	"slices"
	"strconv"
	"strings"
	"sync"

	"queuelab/internal/message"
	"queuelab/internal/wording"
)

// vocabulary is what pictures are made of in one locale. Its sentences are forms, so that a step need not send their words.
type vocabulary struct {
	locale   message.Locale
	patterns []pattern      // the shapes, and then the sentences
	sayings  [][]sayingPart // by saying
	words    []string       // by phrase, for those without gaps
	forms    FormList
}

// saying is a sentence of the picture in words, with gaps for two texts and three numbers.
type saying int

// sayingPart is one of a sentence's marks. Each has at most one text, and a translation may have those in any order.
type sayingPart struct {
	form     form
	isSecond bool
}

// What stands in a saying's gaps. No message has the character that they begin with.
const (
	gapSign = "\x7f"

	text1, text2              message.Sentence = gapSign + "a", gapSign + "b"
	number1, number2, number3 message.Sentence = gapSign + "1", gapSign + "2", gapSign + "3"
	node1, node2, node3                        = "n" + number1, "n" + number2, "n" + number3
)

var sayings []message.Sentence

func newSaying(sentence message.Sentence) saying {
	sayings = append(sayings, sentence+" ")
	return saying(len(sayings) - 1)
}

var vocabularies sync.Map // by message.Locale

func vocabularyOf(locale message.Locale) *vocabulary {
	v, known := vocabularies.Load(locale)
	if !known {
		v, _ = vocabularies.LoadOrStore(locale, newVocabulary(locale))
	}
	return v.(*vocabulary)
}

func newVocabulary(locale message.Locale) *vocabulary {
	v := &vocabulary{locale: locale, patterns: slices.Clone(shapes)}
	for _, sentence := range sayings {
		v.sayings = append(v.sayings, v.addSentence(sentence.Plain(locale)))
	}
	for phrase := range wording.Phrase(len(message.Definitions()) + 1) {
		v.words = append(v.words, message.Visible(phrase.Plain(locale)))
	}
	for i := range v.patterns {
		v.forms.List = append(v.forms.List, v.patterns[i].markup)
	}
	v.forms.Version = strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(strings.Join(v.forms.List, "\n")))), 36)
	return v
}

var withoutGaps = strings.NewReplacer("$", "&#36;", "{", "&#123;")

// addSentence cuts a sentence into forms, before each text but the first.
func (v *vocabulary) addSentence(sentence string) (parts []sayingPart) {
	pieces := strings.Split(withoutGaps.Replace(string(appendEscaped(nil, sentence))), gapSign)
	markup, hasText, isSecond := pieces[0], false, false
	for _, piece := range pieces[1:] {
		gap := gapSign + message.Text(piece[:1])
		if gap != text1 && gap != text2 {
			markup += "{" + piece[:1] + "}" + piece[1:]
			continue
		}
		if hasText {
			parts, markup = append(parts, sayingPart{addForm(&v.patterns, markup), isSecond}), ""
		}
		markup, hasText, isSecond = markup+"$"+piece[1:], true, gap == text2
	}
	return append(parts, sayingPart{addForm(&v.patterns, markup), isSecond})
}

// FormList is every form, for a client that puts pictures together from their changes.
type FormList struct {
	Version string   `json:"version"` // changes with List
	List    []string `json:"list"`
}

// Forms returns this release's forms in a locale.
func Forms(locale message.Locale) FormList { return vocabularyOf(locale).forms }

// say adds a sentence to the picture in words.
func (l *Layout) say(s saying, first, second string, numbers ...int) {
	var n [numbersInWord]int
	copy(n[:], numbers)
	for _, part := range l.vocabulary.sayings[s] {
		f, text := part.form, first
		if part.isSecond {
			text = second
		}
		if l.vocabulary.patterns[f].numbers > 0 {
			f = f.with(n[0], n[1], n[2])
		}
		l.put(f, text)
	}
}

// word returns a caption or a label.
func (l *Layout) word(phrase wording.Phrase) string { return l.vocabulary.words[phrase] }

// inWords is word for a sentence with gaps.
func (l *Layout) inWords(sentence message.Sentence) string {
	var room [128]byte
	return message.Visible(string(sentence.AppendPlain(room[:0], l.vocabulary.locale)))
}

// typed returns a user's value as a sentence quotes it.
func (l *Layout) typed(value string) string {
	if typed := wording.Typed(value); typed != message.Text(value) {
		return l.inWords(typed)
	}
	return value
}
