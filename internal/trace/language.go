package trace

// Language is the one that a program is written in, as a link names it.
type Language string

// The languages. C counts as C++.
const (
	Cpp  Language = ""
	Java Language = "java"
)

// Languages are those of the built-in queues.
var Languages = [...]Language{Cpp, Java}

// Name returns the language as a reader knows it.
func (l Language) Name() string {
	if l == Java {
		return "Java"
	}
	return "C++"
}

// Collects reports whether memory that nothing reaches is garbage, and so no leak.
func (l Language) Collects() bool { return l == Java }

// Null returns how the null pointer is spelled.
func (l Language) Null() string {
	if l == Java {
		return "null"
	}
	return "NULL"
}

// IsNothing reports whether a place that is meant for an element holds none.
func (l Language) IsNothing(v Value) bool { return v.Kind == Unset || v.Kind == Null && l == Java }
