package queue_test

import (
	"fmt"
	"strings"
	"testing"

	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

const headers = `#include <cstring>
#include <climits>
#include <cmath>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
`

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
auto halved(double x) { if (x < 0) return 0.0; return x / 2; }
auto& same(int& n) { return n; }
int which(int) { return 1; }
int which(double) { return 2; }
int which(const char*) { return 3; }
int ticket() { static int last = 10; return last++; }
int copiesOf(Counted c) { return c.copies; }
void bump(int& a, int* b, int c) { a++; ++*b; c++; }
struct Shape { virtual int sides() const = 0; virtual int twice() { return 2 * sides(); } virtual ~Shape() {} };
struct Square : Shape { int* ended; Square(int* e) : ended(e) {} int sides() const override { return 4; } ~Square() { ++*ended; } };
struct Cube : Square { Cube(int* e) : Square(e) {} int sides() const { return 6; } int twice() { return Square::twice() + 1; } };
struct Money {
	int cents;
	Money operator+(const Money& o) const { return {cents + o.cents}; }
	Money& operator+=(int n) { cents += n; return *this; }
	Money& operator++() { cents += 10; return *this; }
	Money operator++(int) { Money old = *this; cents += 100; return old; }
	int operator[](int i) const { return cents * i; }
	int operator()(int a, int b) { return cents + a * b; }
	bool operator!() const { return cents == 0; }
	explicit operator bool() const { return cents != 0; }
	friend bool operator<(const Money& a, const Money& b) { return a.cents < b.cents; }
};
bool operator==(Money a, Money b) { return a.cents == b.cents; }
struct Upto { struct At { int n; int operator*() { return n; } At& operator++() { n++; return *this; } bool operator!=(const At& o) { return n != o.n; } };
	int last; At begin() { return At{1}; } At end() { return At{last + 1}; } };
struct Link { Logger logger; std::unique_ptr<Link> next; Link(int* log, int digit) : logger{log, digit} {} };
struct Peer { Logger logger; std::shared_ptr<Peer> next; std::weak_ptr<Peer> back; Peer(int* log, int digit) : logger{log, digit} {} };
struct Owner { int* n; Owner(int v) : n(new int(v)) {} Owner(const Owner& o) : n(new int(*o.n + 1)) {} Owner(Owner&& o) : n(o.n) { o.n = 0; }
	Owner& operator=(Owner o) { std::swap(n, o.n); return *this; } ~Owner() { delete n; } };
struct Holder { Owner owner; int k; };
struct Empty : std::runtime_error { Empty() : std::runtime_error("empty") {} };
Owner makeOwner(int v) { Owner local(v); return local; }
std::unique_ptr<Link> pass(std::unique_ptr<Link> link) { return link; }
std::optional<int> half(int n) { if (n % 2) return std::nullopt; return n / 2; }
void fail(int* log, int how) { Logger inner{log, 1}; if (how == 0) throw Empty(); if (how == 1) throw "text"; throw 7; }
int digits(int a, int b, int c) { return a * 100 + b * 10 + c; }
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
	"int ended = 0; Shape *a = new Square(&ended), *b = new Cube(&ended); r = a->twice() * 100 + b->twice(); delete a; delete b; r = r * 10 + ended;",
	"int ended = 0; Cube c(&ended); Shape& s = c; r = s.sides() * 10 + c.Square::sides();",
	"Money a{1}, b{2}; a += 3; ++a; Money c = a++ + b; r = c[2] * 1000 + a(2, 3);",
	"Money a{0}, b{2}; r = !a + 2 * (a < b) + 4 * (a == b); if (b) r += 8;",
	"int all[3] = {1, 2, 3}; for (int& n : all) n *= 2; for (auto n : all) r = r * 10 + n;",
	"Upto four{4}; for (int n : four) { if (n == 2) continue; r = r * 10 + n; }",
	"int log = 0; { auto a = std::make_unique<Link>(&log, 1); a->next.reset(new Link(&log, 2)); a->next->next = std::make_unique<Link>(&log, 3); a = std::move(a->next); log = log * 10 + 9; } r = log;",
	"int log = 0; { std::unique_ptr<Link> a(new Link(&log, 1)), b = pass(std::move(a)); r = !a + 2 * (b != nullptr); Link* raw = b.release(); r += 4 * !b.get(); delete raw; } r = r * 10 + log;",
	"int log = 0; { auto a = std::make_shared<Peer>(&log, 1); auto b = a; a->next = std::make_shared<Peer>(&log, 2); r = a.use_count(); a = a->next; r = r * 10 + log; b = nullptr; r = r * 10 + log; } r = r * 100 + log;",
	"int log = 0; auto a = std::make_shared<Peer>(&log, 1), b = std::make_shared<Peer>(&log, 2); b->back = a; { auto held = b->back.lock(); r = held.use_count(); } a.reset(); r = r * 100 + b->back.expired() * 10 + !b->back.lock();",
	"Owner a = makeOwner(1), b = a, c = std::move(a); b = c; c = c; r = *b.n * 100 + *c.n * 10 + !a.n;",
	"Holder a{Owner(1), 5}; Holder b = a; b = b; r = *b.owner.n * 10 + b.k;",
	"int a = 1; int* p = &a; int* old = std::exchange(p, nullptr); r = std::exchange(a, 5) * 100 + *old * 10 + !p;",
	"auto a = half(8), b = half(3); r = *a * 100 + b.value_or(7) * 10 + b.has_value(); if (a) r += a.value() * 1000;",
	"std::pair<bool, int> p = std::make_pair(1, 4), q{false, 2}; r = p.first * 100 + p.second * 10 + q.second;",
	"int log = 0; for (int how = 0; how < 3; how++) try { try { Logger outer{&log, 2}; fail(&log, how); } catch (const char* text) { log = log * 10 + 3; } } catch (std::exception& e) { log = log * 10 + 4; } catch (...) { log = log * 10 + 5; } r = log;",
	"again: r++; for (;;) { if (r < 3) goto again; if (r++ > 5) goto out; } r = 0; out: r *= 2;",
	`char s[16], t[4]; sprintf(s, "%d-%s", 12, "ab"); snprintf(t, sizeof t, "%s", s); strcat(s, t); r = strlen(s) * 1000 + atoi(t) * 10 + !strncmp(s, t, 3);`,
	"std::mutex m; { std::lock_guard<std::mutex> lock(m); r = std::max(3, 4) * 10 + std::min(1, 2); }",
	"r = pow(2, 10) + sqrt(81) * 1000 + floor(2.7) + ceil(0.2) * 10 + round(2.5) * 100 + fabs(-3);",
	"r = INT8_MIN + UINT8_MAX + UINT16_MAX + (INT64_MAX >> 40) + SHRT_MIN;",
	"int n = 3; same(n) += 4; r = halved(9.0) * 100 + n;",
	`std::string s; s.append("ab"); s.push_back('c'); r = s[1] * 1000 + s.at(2) + (s.compare("abd") < 0) * 1000000; s.clear(); r += s.size();`,
	"int ended = 0; Square s(&ended); Cube c(&ended); Shape *a = &s, *b = &c; r = !dynamic_cast<Cube*>(a) * 10 + dynamic_cast<Square*>(b)->sides();",
	"r = digits(ticket(), 0, ticket()) % 1000;",
}

func TestTheLanguageMeansWhatItDoesToTheCompiler(t *testing.T) {
	t.Parallel()
	var functions, calls string
	for i, snippet := range snippets {
		functions += fmt.Sprintf("void snippet%d() { long r = 0; %s fprintf(stderr, \"%%ld\\n\", r); }\n", i, snippet)
		calls += fmt.Sprintf("snippet%d(); ", i)
	}
	source := headers + declarations + functions + edited(t, "header", "R = p;", "R = p; "+calls)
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
