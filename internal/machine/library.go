package machine

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/trace"
)

func (m *Machine) library(e *ir.Expr) Value {
	var args [3]Value
	for i, arg := range e.Args {
		args[i] = m.known(arg)
	}
	switch ir.Routine(e.N) {
	case ir.Malloc:
		return m.malloc(args[0].N, false)
	case ir.Calloc:
		if uint64(args[0].N|args[1].N) >= 1<<31 {
			m.outOfCells()
		}
		return m.malloc(args[0].N*args[1].N, true)
	case ir.Realloc:
		return m.realloc(args[0], args[1].N, e.Args[0].Text)
	case ir.Distance, ir.OpenRow, ir.RowLength, ir.Splice:
		return m.rowRoutine(e, args)
	case ir.RowLike:
		return m.bornZero(m.blocks[m.follow(args[0], e.Args[0].Text).Block].Type, args[1].N, FromNewArray).pointer()
	case ir.CopyRow:
		m.copyCells(m.follow(args[0], ""), m.follow(args[1], ""), int(max(0, args[2].N)), "", "", false)
	case ir.IsElement:
		return number(ir.Truth(m.blocks[m.follow(args[0], "").Block].item != 0))
	case ir.Join, ir.Cut, ir.Units, ir.UnitAt, ir.FromUnit, ir.FromReal, ir.ToNumber, ir.ToUpper, ir.ToLower, ir.Describe:
		return m.textRoutine(e, args)
	case ir.Free:
		if m.freeable(args[0], e.Args[0].Text) {
			m.free(args[0].Ref, FromMalloc, e.Args[0].Text, false)
		}
	case ir.Memset:
		m.memset(e, args[0], args[1].N, args[2].N)
	case ir.Memcpy:
		m.memcpy(e, args[0], args[1], args[2].N)
	case ir.Share:
		if args[0].Kind == Pointer {
			m.changeBlock(m.follow(args[0], e.Args[0].Text).Block).sharers++
		}
	case ir.Owners:
		if args[0].Kind != Pointer || m.blocks[args[0].Ref].Dead {
			return number(0)
		}
		return number(1 + int64(m.blocks[args[0].Ref].sharers))
	case ir.Pow:
		return number(ir.Bits(math.Pow(ir.Float(args[0].N), ir.Float(args[1].N))))
	case ir.Sqrt, ir.Floor, ir.Ceil, ir.Round, ir.Fabs:
		apply := [...]func(float64) float64{math.Sqrt, math.Floor, math.Ceil, math.Round, math.Abs}[ir.Routine(e.N)-ir.Sqrt]
		return number(ir.Bits(apply(ir.Float(args[0].N))))
	case ir.Disarm:
		m.disarm(args[0].Target())
	case ir.Downcast:
		return m.downcast(args[0], e)
	case ir.MakeString:
		return m.newString(m.show(args[0], e.Args[0]))
	case ir.StringLength:
		return number(int64(len(m.text(args[0]))))
	case ir.StringChars:
		return m.newChars(m.text(args[0]), args[0].Item(), Static)
	default:
		return m.cString(e, args)
	}
	return args[0]
}

// cString runs the routines of string.h.
func (m *Machine) cString(e *ir.Expr, args [3]Value) Value {
	read := func(i int, most int64) (string, trace.Item) { return m.readChars(args[i], e.Args[i].Text, most) }
	switch ir.Routine(e.N) {
	case ir.Strlen:
		text, _ := read(0, MaxCells)
		return number(int64(len(text)))
	case ir.Strdup:
		text, item := read(0, MaxCells)
		return m.newChars(text, item, FromMalloc)
	case ir.Strcmp:
		a, _ := read(0, MaxCells)
		b, item := read(1, MaxCells)
		m.judge(Value{Kind: Scalar, Ref: int32(item)})
		return number(int64(strings.Compare(a, b)))
	case ir.ParseNumber:
		text, item := read(0, MaxCells)
		var n int32
		_, _ = fmt.Sscan(text, &n) // what is no number gives 0
		return Value{Scalar, int32(item), int64(n)}
	case ir.Strcspn:
		text, _ := read(0, MaxCells)
		stops, _ := read(1, MaxCells)
		if i := strings.IndexAny(text, stops); i >= 0 {
			text = text[:i]
		}
		return number(int64(len(text)))
	case ir.Strcpy:
		text, item := read(1, MaxCells)
		m.writeChars(args[0], e.Args[0].Text, text, item, len(text)+1)
	default:
		count := int64(min(uint64(args[2].N), MaxCells))
		text, item := read(1, count)
		m.writeChars(args[0], e.Args[0].Text, text, item, int(count))
	}
	return args[0]
}

// charAt returns the address of a character, which must lie in the same array as the first.
func (m *Machine) charAt(first Address, i int, pointer string) Address {
	at := first.plus(i)
	m.cell(at, pointer)
	if leaf, _ := m.blocks[at.Block].Type.Leaf(int(at.Cell)); !leaf.IsChar() {
		m.halt(PastArray, pointer, at.Block)
	}
	return at
}

// readChars returns a C string, or its first characters, and the element that it is a copy of.
func (m *Machine) readChars(v Value, pointer string, most int64) (string, trace.Item) {
	first := m.follow(v, pointer)
	var text []byte
	var item trace.Item
	for i := 0; int64(i) < most; i++ {
		c := m.At(m.charAt(first, i, pointer))
		if c.Kind != Scalar {
			m.halt(UnsetTested, pointer, 0)
		}
		if i == 0 {
			item = c.Item()
		}
		if c.N == 0 {
			break
		}
		text = append(text, byte(c.N))
	}
	m.spend(len(text))
	return string(text), item
}

// writeChars writes count characters: the text, then zeros.
func (m *Machine) writeChars(v Value, pointer, text string, item trace.Item, count int) {
	first := m.follow(v, pointer)
	m.spend(count)
	for i := range count {
		c := Value{Kind: Scalar, Ref: int32(item)}
		if i < len(text) {
			c.N = int64(int8(text[i]))
		}
		m.store(m.charAt(first, i, pointer), c, pointer, i > 0)
	}
}

func (m *Machine) newChars(text string, item trace.Item, storage Storage) Value {
	v := Address{Block: m.allocate(ir.CharType, int64(len(text)+1), storage)}.pointer()
	m.writeChars(v, "", text, item, len(text)+1)
	return v
}

// Spell returns the text of a scalar, whatever element it may be a copy of.
func (m *Machine) Spell(v Value, t *ir.Type) string {
	switch {
	case t.Kind == ir.String:
		return m.text(v)
	case t.Kind == ir.Bool:
		return strconv.FormatBool(v.N != 0)
	case t.Kind == ir.Real:
		return strconv.FormatFloat(ir.Float(v.N), 'g', 6, 64)
	case t == ir.CharType && v.N >= ' ':
		return string(rune(v.N))
	case t.Unsigned:
		return strconv.FormatUint(uint64(v.N), 10)
	}
	return strconv.FormatInt(v.N, 10)
}
