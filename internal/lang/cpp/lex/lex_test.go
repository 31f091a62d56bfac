package lex_test

import (
	"slices"
	"strings"
	"testing"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/phasetest"
	"queuelab/internal/source"
)

func TestErrors(t *testing.T) {
	phasetest.Run(t, "testdata/errors.txt", func(source string) error {
		_, err := lex.Read(lex.Source(source))
		return err
	})
}

func spell(tokens []lex.Token) string {
	var texts []string
	for _, token := range tokens {
		texts = append(texts, token.Text)
	}
	return strings.Join(texts, " ")
}

func TestTokens(t *testing.T) {
	for text, want := range map[string]string{
		"a->b>>=1.5e-3/*x*/;// y":                                    "a -> b >>= 1.5e-3 ;",
		"p –> next = “x”":                                            "p -> next = x",
		"#define A(x, y) x##y #x\nA(a, b)":                           "ab a",
		"#define A A + 1\nA":                                         "A + 1",
		"#define N 2\n#if N > 1 && !defined(M)\nx\n#else\ny\n#endif": "x",
		"not a and b":                                                "! a && b",
	} {
		if got, err := lex.Read(lex.Source(text)); err != nil || spell(got.Tokens) != want {
			t.Errorf("%q: got %q, %v", text, spell(got.Tokens), err)
		}
	}
}

func TestEachFileIsReadOnceWhereItIsIncluded(t *testing.T) {
	text := source.Join([]source.File{
		{Name: "q.tpp", Text: "#include \"q.h\"\nbodies N"},
		{Name: "q.h", Text: "#define N 3\nhead\n#include \"Q.TPP\"\n#include \"gone.h\"\n#include \"stdio.h\"\nfoot"},
		{Name: "string.h", Text: "own"},
		{Name: "main.c", Text: "first\n#include <string.h>\n#include <q.h>\n#include \"q.h\"\nlast"},
	})
	got, err := lex.Read(lex.Source(text))
	if err != nil || spell(got.Tokens) != "own first head bodies 3 foot last" || !slices.Equal(got.Headers, []string{"gone.h"}) {
		t.Fatalf("got %q without %q, %v", spell(got.Tokens), got.Headers, err)
	}
	if at := got.Files.Locate(int(got.Tokens[3].Line)); at != (source.Position{File: "q.tpp", Line: 2}) {
		t.Errorf("bodies is at %v", at)
	}
}

func TestStatements(t *testing.T) {
	want := []string{
		"int a [ ] = { 1 } ;", "if ( a ) if ( b ) c ; else { d ; } else e ;", "do x ; while ( y ) ;", "for ( ; ; ) while ( z ) { }",
		"case 1 :", "try { } catch ( ... ) { } catch ( e ) { }", "if ( a ) b ;", "unfinished (",
	}
	var got []string
	for _, statement := range lex.Statements(lex.Scan(strings.Join(want, "\n"))) {
		got = append(got, spell(statement))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
