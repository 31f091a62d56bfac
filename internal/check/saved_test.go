package check_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"queuelab/internal/source"
)

func TestFilesAreReadAsTheyAreSaved(t *testing.T) {
	saved := func(as encoding.Encoding, comment string) func(string) string {
		return func(code string) string {
			raw, err := as.NewEncoder().String("// " + comment + "\n" + code)
			if err != nil {
				t.Fatal(err)
			}
			return raw
		}
	}
	typed := func(pairs ...string) func(string) string {
		return func(code string) string { return strings.NewReplacer(pairs...).Replace("\n" + code) }
	}
	// Each form puts one line before the code.
	forms := map[string]func(string) string{
		"byte-order mark":       saved(unicode.UTF8BOM, "é"),
		"UTF-16":                saved(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "队列"),
		"UTF-16, big, unmarked": saved(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "queue"),
		"GBK":                   saved(simplifiedchinese.GBK, "链式队列的实现 乗"), // the last byte is a backslash
		"Windows-1252":          saved(charmap.Windows1252, "“file d’attente” à compléter"),
		"CRLF":                  typed("\n", "\r\n"),
		"CR":                    typed("\n", "\r"),
		"tabs":                  typed("    ", "\t"),
		"no-break spaces":       typed(" ", "\u00a0"),
		"zero-width spaces":     typed(";", ";\u200b"),
		"terminal colours":      typed("return", "\x1b[1;34mreturn\x1b[0m"),
		"decomposed accents":    typed("front", "te\u0302te"),
		"slides":                typed(`("`, "(“", `")`, "”)", `",`, "”,", "->", "–>"),
		"fence":                 func(code string) string { return "```cpp\n" + code + "\n```\nWhy doesn't this work?" },
	}
	for _, c := range readCases(t) {
		if c.Name != "stale-rear.c" && c.Name != "macros-everywhere.c" && c.Name != "never-frees.cpp" {
			continue
		}
		want := mustCheck(t, "\n"+c.code)
		for name, form := range forms {
			t.Run(c.Name+"/"+name, func(t *testing.T) {
				text, err := source.Decode([]byte(form(c.code)))
				if err != nil {
					t.Fatal(err)
				}
				got := mustCheck(t, text)
				if verdictOf(got) != c.verdict || got.Fault != nil && got.Fault.Line != want.Fault.Line {
					t.Errorf("got %s, %+v; want %s, %+v", verdictOf(got), got.Fault, c.verdict, want.Fault)
				}
			})
		}
	}
}
