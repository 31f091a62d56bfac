// Package wordingtest finds English that a translation cannot reach.
package wordingtest

import (
	"regexp"
	"strings"
	"testing"
	"unicode"

	"queuelab/internal/message"
	"queuelab/internal/wording"
)

var wordRun = regexp.MustCompile(`[A-Za-z]+(?:[,:]? [A-Za-z]+)+`)

// codeInMessages is what a message spells out as it is typed.
var codeInMessages = []string{"queuelab check", "pragma pack", "unsigned char", "unsigned short", "unsigned int", "unsigned long"}

// WantChinese fails a test unless a sentence about a source comes out in Chinese.
// Two words in a row that are not both the source's are the sign of English.
func WantChinese(t *testing.T, says message.Sentence, source string) {
	t.Helper()
	chinese, _ := wording.FindLocale("zh")
	said := says.Plain(chinese)
	if !strings.ContainsFunc(said, func(r rune) bool { return unicode.Is(unicode.Han, r) }) {
		t.Errorf("there is no Chinese in: %s", said)
		return
	}
	words := map[string]bool{}
	for _, word := range strings.FieldsFunc(source, isNoLetter) {
		words[word] = true
	}
	rest := said
	for _, code := range codeInMessages {
		rest = strings.ReplaceAll(rest, code, "…")
	}
	for _, run := range wordRun.FindAllString(rest, -1) {
		for _, word := range strings.FieldsFunc(run, isNoLetter) {
			if !words[word] {
				t.Errorf("%q is left in English in: %s", run, said)
				return
			}
		}
	}
}

func isNoLetter(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) }
