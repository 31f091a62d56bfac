package machine

import (
	"encoding/binary"

	"queuelab/internal/ir"
	"queuelab/internal/trace"
)

// Fingerprint appends all that the globals reach, in a form that does not depend on where anything lies.
// Blocks are numbered as they are met, and an element is written as name writes it. A program can only
// compare addresses for equality, so two memories with one fingerprint behave alike from then on.
func (m *Machine) Fingerprint(key []byte, name func(key []byte, item trace.Item) []byte) []byte {
	m.numbers = trace.Zeroed(m.numbers, len(m.blocks))
	pending := m.pending[:0]
	number := func(block int32) int64 {
		if m.numbers[block] == 0 {
			pending = append(pending, block)
			m.numbers[block] = int32(len(pending))
		}
		return int64(m.numbers[block])
	}
	for _, v := range m.program.Globals {
		number(GlobalAddress(v).Block)
	}
	for i := 0; i < len(pending); i++ {
		b := &m.blocks[pending[i]]
		key = binary.AppendVarint(append(key, 'b', byte(ir.Truth(b.Dead))), int64(b.cells))
		if b.item != 0 {
			key = name(append(key, 'e'), b.item)
		}
		for cell, v := range m.setCells(pending[i]) {
			if m.work++; b.cells > manyCells {
				key = binary.AppendVarint(append(key, '@'), int64(cell))
			}
			switch {
			case v.Kind == Unset:
				key = append(key, '?')
			case v.Kind == Pointer:
				key = binary.AppendVarint(binary.AppendVarint(append(key, 'p'), number(v.Ref)), v.N)
			case v.Item() != 0:
				key = name(append(key, 'e'), v.Item())
			case b.Type.HasString && isString(b.Type, cell):
				key = append(append(append(key, 's'), m.text(v)...), 0)
			default:
				key = binary.AppendVarint(append(key, 'n'), v.N)
			}
		}
	}
	m.pending = pending
	return key
}

func isString(t *ir.Type, cell int) bool {
	leaf, _ := t.Leaf(cell)
	return leaf.Kind == ir.String
}
