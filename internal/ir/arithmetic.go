package ir

import (
	"cmp"
	"math"
)

// Operator is a binary operator.
type Operator uint8

// The operators.
const (
	Add Operator = iota
	Subtract
	Multiply
	Divide
	Remainder
	BitAnd
	BitOr
	BitXor
	ShiftLeft
	ShiftRight
	Equal
	NotEqual
	Less
	LessOrEqual
	Greater
	GreaterOrEqual
)

// Wrap cuts an integer down to the width of t.
func (t *Type) Wrap(n int64) int64 {
	spare := 64 - 8*t.Size
	if t.Unsigned {
		return int64(uint64(n) << spare >> spare)
	}
	return n << spare >> spare
}

// Float reads a number of type Real.
func Float(bits int64) float64 { return math.Float64frombits(uint64(bits)) }

// Bits writes a number of type Real.
func Bits(f float64) int64 { return int64(math.Float64bits(f)) }

// Truth returns a bool as a number.
func Truth(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

// ConvertNumber changes the type of a number.
func ConvertNumber(n int64, from, to *Type) int64 {
	switch {
	case to.Kind == Bool:
		return Truth(from.Order(n, 0) != 0)
	case to.Kind == Real && from.Kind == Real:
		return n
	case to.Kind == Real:
		return Bits(float64(n))
	case from.Kind == Real:
		return to.Wrap(int64(Float(n)))
	}
	return to.Wrap(n)
}

// Order compares two numbers of type t.
func (t *Type) Order(a, b int64) int {
	switch {
	case t.Kind == Real:
		return cmp.Compare(Float(a), Float(b))
	case t.Unsigned:
		return cmp.Compare(uint64(a), uint64(b))
	}
	return cmp.Compare(a, b)
}

// Accepts reports whether a comparison holds of operands in the given order.
func (o Operator) Accepts(order int) bool {
	switch o {
	case Equal:
		return order == 0
	case NotEqual:
		return order != 0
	case Less:
		return order < 0
	case LessOrEqual:
		return order <= 0
	case Greater:
		return order > 0
	default:
		return order >= 0
	}
}

// Apply computes with two numbers of type t. It fails on an integer division by zero.
func (o Operator) Apply(t *Type, a, b int64) (result int64, ok bool) {
	switch {
	case t.Kind == Real:
		x, y := Float(a), Float(b)
		return Bits([...]float64{Add: x + y, Subtract: x - y, Multiply: x * y, Divide: x / y}[o]), true
	case o != Divide && o != Remainder:
		return t.Wrap(o.total(t, a, b)), true
	case b == 0:
		return 0, false
	}
	quotient := a / b
	if t.Unsigned {
		quotient = int64(uint64(a) / uint64(b))
	}
	if o == Remainder {
		return a - quotient*b, true
	}
	return t.Wrap(quotient), true
}

// total computes the operators that cannot fail.
func (o Operator) total(t *Type, a, b int64) int64 {
	const shiftMask = 63
	switch o {
	case Add:
		return a + b
	case Subtract:
		return a - b
	case Multiply:
		return a * b
	case BitAnd:
		return a & b
	case BitOr:
		return a | b
	case BitXor:
		return a ^ b
	case ShiftLeft:
		return a << (b & shiftMask)
	default:
		if t.Unsigned {
			return int64(uint64(a) >> (b & shiftMask))
		}
		return a >> (b & shiftMask)
	}
}
