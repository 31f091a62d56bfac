package capacity

import (
	"errors"
	"io"
)

const (
	// LightInputBytes is the longest input that is parsed at once, and not in turns.
	LightInputBytes = 8 << 10
	// FreeInputBytes of each request are not counted, so that a hall's ordinary requests never compete for room.
	FreeInputBytes = 32 << 10
	// An input takes several times its own size while it is decoded and parsed.
	copiesOfInput = 4
)

func (j *Job) hasLargeInput() bool { return j.inputWeight > copiesOfInput*FreeInputBytes }

// HoldInput accounts for bytes more of input in memory. It does not wait for room: inputs
// that had each half arrived would wait for one another.
func (j *Job) HoldInput(bytes int) error {
	j.inputWeight += int64(bytes)
	if j.hasLargeInput() && !j.capacity.inputs.tryGrow(j, j.inputWeight) {
		return Busy()
	}
	return nil
}

// HoldUnparsed is HoldInput for bytes that have just arrived.
func (j *Job) HoldUnparsed(bytes int) error { return j.HoldInput(copiesOfInput * bytes) }

// Reader accounts for input as it arrives, so a client holds only as much room as it has filled.
func (j *Job) Reader(from io.Reader) io.Reader { return inputReader{j, from, copiesOfInput} }

// ArchiveReader is a Reader for input that is read where it lies, and so counts only once.
func (j *Job) ArchiveReader(from io.Reader) io.Reader { return inputReader{j, from, 1} }

type inputReader struct {
	job    *Job
	from   io.Reader
	copies int
}

func (r inputReader) Read(into []byte) (n int, err error) {
	if r.job.hasLargeInput() {
		r.job.AwaitClient(func() { n, err = r.from.Read(into) })
	} else {
		n, err = r.from.Read(into)
	}
	if refusal := r.job.HoldInput(r.copies * n); refusal != nil {
		return 0, refusal
	}
	return n, err
}

// BodyReader is a Reader after whose end a long input is parsed in turns.
func (j *Job) BodyReader(from io.Reader) io.Reader {
	return bodyReader{inputReader{j, from, copiesOfInput}}
}

type bodyReader struct{ inputReader }

func (r bodyReader) Read(into []byte) (int, error) {
	n, err := r.inputReader.Read(into)
	if errors.Is(err, io.EOF) && r.job.inputWeight > copiesOfInput*LightInputBytes {
		r.job.TakeTurns()
	}
	return n, err
}
