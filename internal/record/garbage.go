package record

import "queuelab/internal/machine"

// Where the language collects its garbage, the recorder counts the pointers that memory holds to each block.
// Between operations there are no locals, so a block with none is garbage, and finding it costs nothing however
// long the queue is. Only garbage that points round in a circle has to wait for a look at all of memory.

func (r *Recorder) countPointers(at machine.Address, to machine.Value) {
	if at.Block == 0 {
		return
	}
	if to.Kind == machine.Pointer {
		r.view(to.Ref).pointers++
	}
	r.letGo(r.m.At(at))
}

func (r *Recorder) letGo(old machine.Value) {
	if old.Kind != machine.Pointer {
		return
	}
	if r.view(old.Ref).pointers--; r.view(old.Ref).pointers == 0 {
		r.suspects = append(r.suspects, old.Ref)
	}
}

// Garbage returns the blocks that have gone out of reach since it was last called, among them any that are known to be lost.
func (r *Recorder) Garbage(lost ...int32) (garbage []int32) {
	for _, block := range lost {
		r.view(block).pointers, r.suspects = 0, append(r.suspects, block)
	}
	for i := 0; i < len(r.suspects); i++ {
		block := r.suspects[i]
		if v := r.view(block); v.pointers <= 0 && !v.isGarbage {
			v.isGarbage, garbage = true, append(garbage, block)
			for _, held := range r.m.Cells(block) {
				r.letGo(held)
			}
		}
	}
	r.suspects = r.suspects[:0]
	return garbage
}
