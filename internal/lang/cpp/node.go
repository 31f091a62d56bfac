package cpp

import (
	"slices"

	"queuelab/internal/lang/shape"
	"queuelab/internal/wording"

	"queuelab/internal/ir"
	"queuelab/internal/record"
	"queuelab/internal/roles"
)

// findNode takes for the node the linked struct that enqueue allocates, or failing that, one that is used.
// An enqueue that makes none, and writes to an array of something else, is an array queue's.
func (l *loader) findNode() {
	var made, used *ir.Type
	for _, r := range []roles.Role{roles.Enqueue, roles.Dequeue} {
		l.Roles[r].Function.Reach(func(e *ir.Expr) {
			if t := shape.Allocated(e); made == nil && t != nil && shape.IsLinked(t) {
				made = t
			}
			if core, _ := e.Type.Core(); (used == nil || used == l.home) && shape.IsLinked(core) {
				used = core
			}
		})
	}
	if l.Node = made; made == nil {
		l.Node = used
	}
	cell := shape.WrittenCell(l.Roles[roles.Enqueue].Function)
	if l.Node == nil {
		cell = shape.StorageCell(l.Queue)
	}
	l.GivenCapacity, l.pooled = roomyCapacity, cell.Slot != nil && cell.Slot == l.Node
	if line := l.chosen[roles.Enqueue].Line; made == nil && cell.Slot != nil && !l.pooled {
		l.Node, l.Slot, l.Data, l.GivenCapacity = shape.NoNode, cell.Slot, cell.Slot, smallCapacity
		if cell.Row.Op == ir.Member {
			l.stores[cell.Row.A.Type.Name] = true
		}
	} else if l.Node == nil {
		unsupported(line, wording.CppNoStorage.With())
	} else if len(l.Node.Fields) > record.MostParts {
		unsupported(line, wording.SourceWideNode.With())
	}
}

func (l *loader) nameFields() {
	var element *ir.Type
	if payload := l.payload(l.chosen[roles.Enqueue]); len(payload) > 0 {
		element = payload[0].Type.Referent()
	}
	shape.NameFields(&l.Picture, element)
}

// drawPicture says how the program's memory shows.
func (l *loader) drawPicture() {
	for _, global := range l.Program.Globals {
		if slices.Contains(l.state.globals, global.Name) || slices.Contains(l.state.counts, global.Name) {
			l.OwnBytes += global.Type.Size
		}
	}
	if l.home != nil {
		l.OwnBytes = l.home.Size
	}
	shape.Draw(l.Queue, l.leadsToNodes)
}
