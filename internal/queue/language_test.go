package queue_test

import (
	"fmt"
	"strings"
	"testing"

	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

const declarations = `
#define TWICE(x) ((x) + (x))
#define GLUE(a, b) a##b
enum Colour { RED, GREEN = 5, BLUE };
struct Mixed { char c; double d; short s[3]; };
struct Base { int n = 4; int twice() const { return 2 * n; } };
struct Derived : Base { int m; Derived(int m = 7) : m(m) {} };
struct Logger { int* log; int digit; ~Logger() { *log = *log * 10 + digit; } };
struct Counted { int copies = 0; Counted() {} Counted(const Counted& o) : copies(o.copies + 1) {} };
namespace maths { int gcd(int a, int b) { return b ? gcd(b, a % b) : a; } }
template <class T> T larger(T a, T b) { return a > b ? a : b; }
int which(int) { return 1; }
int which(double) { return 2; }
int which(const char*) { return 3; }
int ticket() { static int last = 10; return last++; }
int copiesOf(Counted c) { return c.copies; }
void bump(int& a, int* b, int c) { a++; ++*b; c++; }
`

// Each leaves its answer in the long r.
var snippets = []string{
	"r = 1 + 2 * 3 - 8 / 3 % 2 << 1 | 1 ^ 6 & 3;",
	"int a = -7; r = a / 2 * 100 + a % 2 * 10 + (a >> 1);",
	"unsigned a = 0; r = a - 1;",
	"int a = -1; unsigned b = 1; r = a < b;",
	"char c = 200; unsigned char u = c; r = c * 1000 + u;",
	"short s = 32767; s++; r = s;",
	"size_t n = 0; r = n - 1 > 5;",
	"double d = 7; r = d / 2 * 10 + int(2.9);",
	"bool b = 5; r = b + !b + true;",
	`r = 0x1F + 017 + 0b11 + 'a' + '\n' + 1'000;`,
	"int i = 5; r = i++; r = r * 10 + --i; r *= 3; r -= 4; r %= 100;",
	"int i = 0; r = (i && ++i) + (1 || ++i) + i;",
	"int a = 1, b = 2; (a > b ? a : b) = 9; r = (a, b);",
	"for (int i = 0; i < 9; i++) { if (i == 2) continue; if (i == 5) break; r = r * 10 + i; }",
	"do r++; while (0); while (r < 40) r *= 3;",
	"for (int i = 0; i < 4; i++) switch (i) { case 0: r += 1; case 1: r += 10; break; default: r += 100; continue; case 3: r += 1000; }",
	"int x = 1; { int x = 2; r = x; } r = r * 10 + x;",
	"r = TWICE(3) * GLUE(1, 0) + BLUE;",
	"r = sizeof(Mixed) * 1000 + sizeof(Derived) * 10 + sizeof(Mixed*);",
	"Mixed a = {'x', 2}, b = a; b.s[1] = 3; r = a.s[1] * 10 + b.s[1] + b.c;",
	"Derived d; Base* b = &d; r = b->twice() * 10 + d.m;",
	"int log = 0; { Logger a{&log, 1}; Logger b{&log, 2}; } r = log;",
	"Counted a; Counted b = a; r = copiesOf(b);",
	"r = maths::gcd(84, 36) + larger(3, 9) + larger('a', 'b');",
	`r = which(1) * 100 + which(1.5) * 10 + which("x");`,
	"ticket(); r = ticket();",
	"int a = 0, b = 0, c = 0; bump(a, &b, c); r = a * 100 + b * 10 + c;",
	"int a[4] = {1, 2, 3}, *p = a + 1, **pp = &p; (*pp)++; r = *p * 10 + p[1];",
	"int* p = (int*)calloc(3, sizeof *p); int* q = new int[3](); p[2] = 4; memcpy(q, p, 12); r = q[2] + q[0]; free(p); delete[] q;",
	`char s[8]; strcpy(s, "abc"); r = strlen(s) * 100 + (strcmp(s, "abd") < 0) * 10 + strcspn(s, "c");`,
	`std::string s = "ab"; s += 'c'; s = s + std::to_string(12); r = s.size() * 10 + (s == "abc12");`,
	"int a = 1, b = 2; std::swap(a, b); auto& c = a; c += 5; r = a * 10 + b;",
}

func TestTheLanguageMeansWhatItDoesToTheCompiler(t *testing.T) {
	t.Parallel()
	var functions, calls string
	for i, snippet := range snippets {
		functions += fmt.Sprintf("void snippet%d() { long r = 0; %s fprintf(stderr, \"%%ld\\n\", r); }\n", i, snippet)
		calls += fmt.Sprintf("snippet%d(); ", i)
	}
	source := "#include <cstring>\n#include <string>\n" + declarations + functions + edited(t, "header", "R = p;", "R = p; "+calls)
	var printed []string
	for _, step := range run(t, load(t, source), "E").Runs[0].Steps {
		if output := step.Find(trace.Print); output != nil {
			printed = append(printed, output.Expr)
		}
	}
	program := nativetest.NewWorkshop(t).Build(t, nativetest.Sanitizer, nativetest.Listing("snippets", source))
	native := strings.SplitAfter(program.Run(t, nativetest.Scenario{Subject: "snippets", Letters: "E"})[0].Log, "\n")
	if len(printed) != len(snippets) || len(native) < len(snippets) {
		t.Fatalf("printed %q, and natively %q", printed, native)
	}
	for i, snippet := range snippets {
		if printed[i] != native[i] {
			t.Errorf("%s gives %q, but natively %q", snippet, printed[i], native[i])
		}
	}
}
