package message_test

import (
	"encoding/json"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/message"
)

var (
	moves = message.Define(message.Definition{ID: "moves", English: "{1} moves to {2}."})
	setUp = message.Define(message.Definition{ID: "set-up", English: "the set-up"})
	cells = message.Define(message.Definition{ID: "cells", English: "{1} cell", EnglishPlural: "{1} cells"})
	watch = message.Define(message.Definition{ID: "watch", English: "Watch `a<b` & {x}."})
)

const header = "msgid \"\"\nmsgstr \"\"\n\"Language: zh_CN\\n\"\n\n"

func entry(id, english, translation string) string {
	return "msgctxt " + strconv.Quote(id) + "\nmsgid " + strconv.Quote(english) + "\nmsgstr " + strconv.Quote(translation) + "\n\n"
}

func countedEntry(forms ...string) string {
	text := "msgctxt \"cells\"\nmsgid \"{1} cell\"\nmsgid_plural \"{1} cells\"\n"
	for i, form := range forms {
		text += "msgstr[" + strconv.Itoa(i) + "] " + strconv.Quote(form) + "\n"
	}
	return text + "\n"
}

var chinese = message.NewLocale("zh", []byte(header+entry("moves", "{1} moves to {2}.", "移到 {2} 的是 {1}。")+entry("set-up", "the set-up", "初始化")+countedEntry("{1} 个单元")))

func TestOneSentenceIsPutIntoEachReadersWords(t *testing.T) {
	sentence := moves.With(message.Code("R"), cells.With("2")) + " " + moves.With("n1", setUp.With())
	for got, want := range map[string]string{
		sentence.Plain(message.English): "R moves to 2 cells. n1 moves to the set-up.",
		sentence.Plain(chinese):         "移到 2 个单元的是 R。移到初始化的是 n1。",
		sentence.HTML(chinese):          "移到 2 个单元的是 <code>R</code>。移到初始化的是 n1。",
		chinese.Lang():                  "zh-CN",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if encoded, _ := json.Marshal([]message.Sentence{setUp.With(), setUp.With().In(chinese)}); string(encoded) != `["the set-up","初始化"]` {
		t.Errorf("the JSON is %s", encoded)
	}
}

func TestBackticksMarkCodeAndAllElseInAMessageIsText(t *testing.T) {
	if got, want := watch.With().HTML(message.English), "Watch <code>a&lt;b</code> &amp; {x}."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestANumberTakesItsLanguagesForm(t *testing.T) {
	russian := message.NewLocale("ru", []byte(header+countedEntry("{1} ячейка", "{1} ячейки", "{1} ячеек")))
	for n, want := range map[message.Sentence]string{"0": "0 ячеек", "1": "1 ячейка", "3": "3 ячейки", "11": "11 ячеек", "21": "21 ячейка"} {
		if got := cells.With(n).Plain(russian); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := cells.With("1").String() + ", " + cells.With("21").String(); got != "1 cell, 21 cells" {
		t.Errorf("English has %q", got)
	}
}

func TestWhatACatalogueLacksOrHasWrongIsNamedAndStaysEnglish(t *testing.T) {
	const english = "{1} moves to {2}."
	for flaw, catalogue := range map[string]string{
		"moves is missing":                                entry("gone", "Gone.", "没了。"),
		"moves is not translated":                         entry("moves", english, ""),
		"moves has changed in English":                    entry("moves", "{1} goes to {2}.", "{1} 去 {2}。"),
		"moves does not have the gaps of the English":     entry("moves", english, "{1} 移到 {3}。"),
		"moves has a backtick without its pair":           entry("moves", english, "`{1} 移到 {2}。"),
		"cells does not have the language's plural forms": countedEntry("一个单元", "{1} 个单元"),
	} {
		locale := message.NewLocale("zh", []byte(header+catalogue))
		if got := moves.With("R", cells.With("1")).Plain(locale); got != "R moves to 1 cell." || !slices.Contains(locale.Lacks(), flaw) {
			t.Errorf("%s: it says %q, and lacks %q", flaw, got, locale.Lacks())
		}
	}
	if lacks := chinese.Lacks(); !slices.Equal(lacks, []string{"watch is missing"}) {
		t.Errorf("it lacks %q", lacks)
	}
}

func TestTypedTextNeverBecomesAMessageOrAGap(t *testing.T) {
	for _, pair := range [][2]string{{string(setUp.With()), "␄"}, {"{2}", "{2}"}, {"a\x05b\x06", "a␅b␆"}, {" 队 ", " 队 "}} {
		typed, want := pair[0], pair[1]
		got := []rune(moves.With(message.Text(typed), "n1").Plain(chinese))
		if opening := []rune("移到 n1 的是 " + want); !slices.Equal(got[:len(opening)], opening) {
			t.Errorf("%q gives %q", typed, string(got))
		}
	}
}

func TestAnyBytesGiveHTMLThatJSONHoldsAsItIs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bytes := rapid.SliceOf(rapid.SampledFrom([]byte("\x02\x03\x04\x05\x06 !\"#~\\\n1"))).Draw(t, "bytes")
		if html := message.Sentence(bytes).HTML(chinese); !json.Valid([]byte(`"` + html + `"`)) {
			t.Fatalf("%q gives %q", bytes, html)
		}
	})
}
