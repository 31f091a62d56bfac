package source

import (
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"queuelab/internal/problem"
)

func save(t *testing.T, as encoding.Encoding, text string) []byte {
	t.Helper()
	raw, err := as.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return raw
}

func TestEveryUnicodeFormIsReadExactly(t *testing.T) {
	forms := []encoding.Encoding{unicode.UTF8, unicode.UTF8BOM}
	for _, mark := range []bool{false, true} {
		for _, order := range []bool{false, true} {
			policy16, policy32 := unicode.IgnoreBOM, utf32.IgnoreBOM
			if mark {
				policy16, policy32 = unicode.UseBOM, utf32.UseBOM
			}
			forms = append(forms, unicode.UTF16(unicode.Endianness(order), policy16), utf32.UTF32(utf32.Endianness(order), policy32))
		}
	}
	for _, want := range []string{"deq", "enqueue é 😀\n\ndequeue\n", "enq 一二三四五六七八九十\n"} {
		for _, form := range forms {
			for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
				raw := save(t, form, strings.ReplaceAll(want, "\n", lineEnd))
				if got, err := DecodeExact(raw); err != nil || got != want {
					t.Errorf("%v with %q: got %q, %v", form, lineEnd, got, err)
				}
			}
		}
	}
}

func TestCodePagesAreToldApart(t *testing.T) {
	for page, texts := range map[encoding.Encoding][]string{
		simplifiedchinese.GBK: {"// 链式队列的入队操作\nint x;", "int x; // 队\n", "// 隊列運算\nint x;", "// 删除p结点\n"},
		japanese.ShiftJIS:     {"// キューを表示する表\nint x;", "// リストの機能\nint x;"},
		charmap.Windows1252: {
			"// Größe\n", "// élément supprimé\n", `printf("é\n");`, "\u00a0\u00a0\u00a0\u00a0int\u00a0x;\n",
			"puts(“empty”);", "// remoção da posição\n", "// don’t\n",
		},
	} {
		for _, want := range texts {
			if got, err := Decode(save(t, page, want)); err != nil || got != want {
				t.Errorf("%v: got %q, %v; want %q", page, got, err, want)
			}
		}
	}
}

func TestASecondByteIsNeverABackslash(t *testing.T) {
	for page, comment := range map[encoding.Encoding]string{
		simplifiedchinese.GBK: "運", japanese.ShiftJIS: "表", traditionalchinese.Big5: "成功",
	} {
		raw := save(t, page, "// "+comment+"\nint x;")
		got, err := Decode(raw)
		if !strings.Contains(string(raw), "\\\n") || err != nil || strings.Contains(got, `\`) || !strings.HasSuffix(got, "\nint x;") {
			t.Errorf("%v: %q became %q, %v", page, raw, got, err)
		}
	}
}

func TestLeftoversOfOtherEditors(t *testing.T) {
	for raw, want := range map[string]string{
		"":                    "",
		"a\r\r\nb\r\n\x1a":    "a\nb\n",
		"\ufeff\ufeffa":       "a",
		"// 链式队列\n// caf\xe9": "// 链式队列\n// café",
	} {
		if got, err := Decode([]byte(raw)); err != nil || got != want {
			t.Errorf("%q: got %q, %v", raw, got, err)
		}
	}
}

func TestDecodeExactDoesNotGuess(t *testing.T) {
	_, err := DecodeExact([]byte("deq\r\nenq caf\xe9\r\n"))
	got := problem.As(err)
	if got == nil || got.Line != 2 || got.Column != 8 || got.Fix != "deq\nenq café\n" || !strings.Contains(got.Says.String(), "UTF-8") {
		t.Errorf("got %#v", got)
	}
}

func TestWhatIsNotTextIsNamed(t *testing.T) {
	for raw, want := range map[string]string{
		"PK\x03\x04\x14\x00":                 "office document",
		"%PDF-1.7\n":                         "PDF",
		`{\rtf1\ansi deq}`:                   "RTF",
		"MZ\x90\x00\x03\x00\x00\x00\x04\x00": "binary",
		"\x01\x02\x03\x04\x05":               "binary",
		"\x00\x00\x00\x00":                   "binary",
	} {
		if _, err := Decode([]byte(raw)); problem.As(err) == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", raw, err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"a\r\n", "\xff\xfea\x00", "a\x00b\x00", "// \x95\\\n", "caf\xe9"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, raw []byte) {
		if text, err := Decode(raw); err == nil && (!utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00")) {
			t.Errorf("got %q", text)
		}
	})
}
