package sema

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
)

// Parts of the standard library that are simplest to give in the subset itself. They make no steps,
// and each is read only for a source that mentions one of its words.
var preludes = []struct{ words, code string }{
	{"optional nullopt", `struct nullopt_t {}; nullopt_t nullopt;
		template <class T> struct optional {
			T held; bool has;
			optional() : held(), has(false) {}
			optional(nullopt_t) : held(), has(false) {}
			optional(const T& v) : held(v), has(true) {}
			bool has_value() const { return has; }
			operator bool() const { return has; }
			T& value() { if (!has) throw bad_optional_access(); return held; }
			T value_or(T other) { return has ? held : other; }
			T& operator*() { return held; }
			T* operator->() { return &held; }
			void reset() { has = false; }
		};
		template <class T> optional<T> make_optional(T v) { return v; }`},
	{"pair", `template <class A, class B> struct pair {
			A first; B second;
			pair() : first(), second() {}
			template <class C, class D> pair(const pair<C, D>& p) : first(p.first), second(p.second) {}
			pair(const A& a, const B& b) : first(a), second(b) {}
		};
		template <class A, class B> pair<A, B> make_pair(A a, B b) { return pair<A, B>(a, b); }`},
	{"exchange", `template <class T, class U> T exchange(T& place, U value) { T old = std::move(place); place = std::move(value); return old; }`},
	{"min( max( abs(", `template <class T> T min(T a, T b) { return b < a ? b : a; }
		template <class T> T max(T a, T b) { return a < b ? b : a; }
		template <class T> T abs(T a) { return a < 0 ? -a : a; }`},
	// With one thread a lock is always free, and a wait for another thread never ends.
	{"mutex", `struct mutex { void lock() {} void unlock() {} bool try_lock() { return true; } };
		typedef mutex recursive_mutex, shared_mutex;
		template <class M> struct unique_lock { template <class U> unique_lock(U& m) {} void lock() {} void unlock() {} };
		template <class M> using lock_guard = unique_lock<M>;
		template <class M> using scoped_lock = unique_lock<M>;
		template <class M> using shared_lock = unique_lock<M>;
		struct condition_variable {
			void notify_one() {} void notify_all() {}
			template <class L> void wait(L& lock) { abort(); }
			template <class L> void wait(L& lock, bool ready) { assert(ready); }
		};`},
	{"vector< deque< list< stack< queue< array<", containers},
	{"atomic<", `template <class T> using atomic = T;`},
	{"strcat strncmp bzero", `char* strcat(char* to, const char* from) { strcpy(to + strlen(to), from); return to; }
		int strncmp(const char* a, const char* b, size_t n) {
			for (; n > 1 && *a && *a == *b; n--) { a++; b++; }
			return n ? *a - *b : 0;
		}
		void bzero(void* at, size_t bytes) { memset(at, 0, bytes); }`},
}

func (u *Unit) declarePreludes() {
	for _, prelude := range preludes {
		if !slices.ContainsFunc(strings.Fields(prelude.words), u.mentions) {
			continue
		}
		for _, decl := range u.file.Declarations(lex.Synthetic(prelude.code)) {
			u.declare(decl, u.library, u.library)
		}
	}
}

func (u *Unit) mentions(word string) bool {
	return strings.Contains(string(u.Source), word) || strings.HasSuffix(word, "<") && strings.Contains(string(u.Source), word[:len(word)-1]+" <")
}

// lockCall lowers a call of C's libraries for threads, on the same terms. It returns nil for any other.
func (b *body) lockCall(name string, e *syntax.Expr) *ir.Expr {
	hasPrefix := func(prefix string) bool { return strings.HasPrefix(name, prefix) }
	switch {
	case name == "pthread_cond_wait" || name == "cnd_wait":
		return &ir.Expr{Op: ir.Quit, Type: ir.VoidType, Text: b.Spelling(e.Span)}
	case strings.Contains(name, "timed"):
	case slices.ContainsFunc([]string{"pthread_mutex", "pthread_cond", "pthread_rwlock_", "pthread_spin_", "mtx_", "cnd_"}, hasPrefix):
		return constant(ir.IntType, 0)
	}
	return nil
}
