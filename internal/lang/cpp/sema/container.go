package sema

import (
	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
)

// The sequence containers are all one class here, since they differ only in cost. Its row is the machine's.
const containers = `template <class T> class vector {
		T* __row;
	public:
		typedef T* iterator, *const_iterator; typedef size_t size_type; typedef T value_type;
		vector() { __row = __open(__row); }
		vector(size_t n) { __row = __open(__row); resize(n); }
		vector(size_t n, const T& v) { __row = __open(__row); resize(n, v); }
		vector(const vector& other) { __row = __open(__row); *this = other; }
		vector& operator=(const vector& other) {
			if (this == &other) return *this;
			clear();
			for (size_t i = 0; i < other.size(); i++) push_back(other.__row[i]);
			return *this;
		}
		~vector() { clear(); __close(__row); }
		size_t size() const { return __length(__row); }
		size_t capacity() const { return __length(__row); }
		bool empty() const { return __length(__row) == 0; }
		T* begin() { return __row; }
		T* end() { return __row + __length(__row); }
		T* data() { return __row; }
		T& operator[](size_t i) { return __existing(__row[i]); }
		T& at(size_t i) { if (i >= size()) throw out_of_range(); return __row[i]; }
		T& front() { return __existing(__row[0]); }
		T& back() { return __existing(__row[(long)__length(__row) - 1]); }
		T* insert(T* before, T v) { __splice(__row, before - __row, 1); __construct(*before, std::move(v)); return before; }
		T* erase(T* at) { __end(__existing(*at)); __splice(__row, at - __row, -1); return at; }
		void push_back(T v) { insert(end(), std::move(v)); }
		void emplace_back(T v) { insert(end(), std::move(v)); }
		void push_front(T v) { insert(__row, std::move(v)); }
		void emplace_front(T v) { insert(__row, std::move(v)); }
		void pop_back() { erase(end() - 1); }
		void pop_front() { erase(__row); }
		void clear() { while (!empty()) pop_back(); }
		void resize(size_t n, T v) { while (size() > n) pop_back(); while (size() < n) push_back(v); }
		void resize(size_t n) { resize(n, T()); }
		void assign(size_t n, T v) { clear(); resize(n, v); }
		void reserve(size_t n) {}
		void shrink_to_fit() {}
		void swap(vector& other) { std::swap(__row, other.__row); }
	};
	template <class T> using deque = vector<T>;
	template <class T> using list = vector<T>;
	template <class T, class C> class stack : public vector<T> {
	public:
		T& top() { return back(); }
		void push(T v) { push_back(std::move(v)); }
		void emplace(T v) { push_back(std::move(v)); }
		void pop() { pop_back(); }
	};
	template <class T, class C> class queue : public vector<T> {
	public:
		void push(T v) { push_back(std::move(v)); }
		void emplace(T v) { push_back(std::move(v)); }
		void pop() { pop_front(); }
	};
	template <class T, int N> struct array {
		T cells[N];
		T& operator[](size_t i) { return cells[i]; }
		T& at(size_t i) { if (i >= N) throw out_of_range(); return cells[i]; }
		size_t size() const { return N; }
		size_t max_size() const { return N; }
		T* begin() { return cells; }
		T* end() { return cells + N; }
		void fill(const T& v) { for (int i = 0; i < N; i++) cells[i] = v; }
	};`

const rowField = "__row"

// rowCall lowers the calls that only containers make. It returns nil for any other.
func (b *body) rowCall(name string, e *syntax.Expr) *ir.Expr {
	if e.Line != 0 || len(e.Args) == 0 {
		return nil
	}
	switch name {
	case "__open":
		row := b.value(e.Args[0]).Type
		b.complete(row.Elem, e.Span)
		return library(ir.OpenRow, row)
	case "__close":
		return &ir.Expr{Op: ir.Delete, Type: ir.VoidType, A: b.value(e.Args[0]), Implicit: true}
	case "__length":
		return library(ir.RowLength, ir.ULongType, b.value(e.Args[0]))
	case "__splice":
		return library(ir.Splice, ir.ULongType, b.value(e.Args[0]), b.valueAs(e.Args[1], ir.LongType), b.valueAs(e.Args[2], ir.LongType))
	case "__existing": // reading it halts if it does not
		place := b.place(e.Args[0])
		return then(load(member(place, ir.Field{Type: ir.IntType}, "")), place)
	case "__construct":
		return b.initializeFrom(b.place(e.Args[0]), b.expr(e.Args[1]), e.Span)
	case "__end":
		place := b.place(e.Args[0])
		if destructor := b.destructorOf(place.Type, e.Span); destructor != nil {
			return callOf(destructor, address(place))
		}
		return place
	}
	return nil
}

// onEach returns a function that does some work on an element, given its address, or nil if there is no work.
func (u *Unit) onEach(t *ir.Type, at lex.Span, work func(b *body, place *ir.Expr) *ir.Expr) *ir.Func {
	b := u.newBody(&ir.Func{Result: ir.VoidType}, u.global)
	done := work(b, deref(load(variable(b.parameter("", ir.PointerTo(t), at)))))
	if done == nil {
		return nil
	}
	b.fn.Body = &ir.Stmt{Kind: ir.Block, List: []*ir.Stmt{{Kind: ir.Do, X: done}}}
	return b.fn
}

func (u *Unit) constructorOfEach(t *ir.Type, at lex.Span) *ir.Func {
	return u.onEach(t, at, func(b *body, place *ir.Expr) *ir.Expr { return b.initializeByDefault(place, at) })
}

// overArray returns a function that, given an array's address, calls another with that of each element.
func (u *Unit) overArray(t *ir.Type, each *ir.Func, at lex.Span) *ir.Func {
	b := u.newBody(&ir.Func{Result: ir.VoidType}, u.global)
	array := deref(load(variable(b.parameter("", ir.PointerTo(t), at))))
	start, i := b.saved(constant(ir.IntType, 0), at)
	b.fn.Body = &ir.Stmt{Kind: ir.Block, List: []*ir.Stmt{{Kind: ir.Do, X: start}, {
		Kind: ir.Loop, X: b.combine("<", i, constant(ir.IntType, int64(t.Length)), at),
		Body: &ir.Stmt{Kind: ir.Do, X: callOf(each, address(element(array, i)))},
		Else: &ir.Stmt{Kind: ir.Do, X: b.update(i.A, "+", constant(ir.IntType, 1), at)},
	}}}
	return b.fn
}
