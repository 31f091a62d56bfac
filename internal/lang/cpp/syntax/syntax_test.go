package syntax_test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/lang/phasetest"
)

func TestErrors(t *testing.T) {
	phasetest.Run(t, "testdata/errors.txt", func(source string) error {
		file, err := syntax.Parse(lex.Source(source))
		return cmp.Or(err, lex.Catch(func() {
			for i := 0; err == nil && i < len(file.Decls); i++ {
				if f := file.Decls[i].Func; f != nil && f.Body != nil {
					file.Body(f.Body)
				}
			}
		}))
	})
}

func bracketed(e *syntax.Expr) string {
	switch e.Kind {
	case syntax.Ident:
		return e.Name.Last()
	case syntax.Prefix:
		return "(" + e.Op + bracketed(e.X) + ")"
	case syntax.Postfix:
		return "(" + bracketed(e.X) + e.Op + ")"
	case syntax.Member:
		return bracketed(e.X) + e.Op + e.Name.Last()
	case syntax.Conditional:
		return "(" + bracketed(e.X) + "?" + bracketed(e.Y) + ":" + bracketed(e.Z) + ")"
	default:
		return "(" + bracketed(e.X) + e.Op + bracketed(e.Y) + ")"
	}
}

func TestPrecedence(t *testing.T) {
	file, _ := syntax.Parse("")
	for text, want := range map[string]string{
		"a = b = c->d":        "(a=(b=c->d))",
		"a - b - c * d":       "((a-b)-(c*d))",
		"*a++ == b || !c & d": "(((*(a++))==b)||((!c)&d))",
		"a ? b : c = d":       "(a?b:(c=d))",
	} {
		if got := bracketed(file.Body(lex.Scan("{" + text + ";}")).List[0].X); got != want {
			t.Errorf("%s: got %s", text, got)
		}
	}
}

func TestAMenuUnfoldsIntoFunctions(t *testing.T) {
	for _, menu := range []string{
		"do { cin >> c;\nswitch (c) { case 1: x = 1;\ncase 2: x++; break; default: return 0; } } while (c);",
		"again: while (cin >> c) {\nif (c == 1) { x = 1; continue; }\nelse if (c == 2) x++; }",
	} {
		file, err := syntax.Parse(lex.Source("int main() { int c, x; x = 0; puts(\"hi\"); " + menu + "}"))
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, decl := range file.Unfolded().Decls {
			got = append(got, fmt.Sprint(decl.Name.Last(), "@", decl.Line))
		}
		if want := "c@1 x@1 main_case_1@2 main_case_2@3 main_start@1"; strings.Join(got, " ") != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
