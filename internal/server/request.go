package server

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"net/http"
	"time"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
)

// writeLimit is how long a client may take over one batch of an answer.
const writeLimit = 10 * time.Second

// asJob makes each request a job, bounds its body, and records how it went.
func (s *Server) asJob(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		began, connection := time.Now(), http.NewResponseController(w)
		j := s.capacity.newJob(r.Context(), func() {
			_ = errors.Join(connection.SetReadDeadline(began), connection.SetWriteDeadline(began)) // or it is closed already
		})
		answer := &answerWriter{ResponseWriter: w, job: j}
		r = r.WithContext(j)
		r.Body = io.NopCloser(bodyReader{inputReader{j, http.MaxBytesReader(w, r.Body, limits.RequestBytes)}}) // net/http closes its own
		defer func() {
			j.end()
			s.observeRequest(r, cmp.Or(answer.status, http.StatusOK), time.Since(began))
		}()
		if len(r.URL.RawQuery) > lightInputBytes {
			j.takeTurns()
		}
		next.ServeHTTP(answer, r)
		answer.finish()
	})
}

func requestTooLarge() *problem.Error {
	return problem.New(problem.TooLarge, "This request is larger than the limit of %d KiB. A script or a source may have %d KiB.",
		limits.RequestBytes>>10, limits.SourceBytes>>10)
}

// inputReader accounts for input as it arrives, so a client holds only as much room as it has filled.
type inputReader struct {
	job  *job
	from io.Reader
}

func (r inputReader) Read(into []byte) (n int, err error) {
	if r.job.hasLargeInput() {
		r.job.awaitClient(func() { n, err = r.from.Read(into) })
	} else {
		n, err = r.from.Read(into)
	}
	if refusal := r.job.holdInput(copiesOfInput * n); refusal != nil {
		return 0, refusal
	}
	return n, err
}

// bodyReader has a long body parsed in turns.
type bodyReader struct{ inputReader }

func (r bodyReader) Read(into []byte) (int, error) {
	n, err := r.inputReader.Read(into)
	if errors.Is(err, io.EOF) && r.job.inputWeight > copiesOfInput*lightInputBytes {
		r.job.takeTurns()
	}
	return n, err
}

// answerWriter keeps an expensive job off its core while the client takes the answer.
type answerWriter struct {
	http.ResponseWriter
	job    *job
	status int
	// batch saves giving up the core for each of a compressor's small writes.
	batch *bufio.Writer
}

func (w *answerWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }

func (w *answerWriter) WriteHeader(status int) {
	w.status = cmp.Or(w.status, status)
	w.ResponseWriter.WriteHeader(status)
}

func (w *answerWriter) Write(part []byte) (int, error) {
	w.status = cmp.Or(w.status, http.StatusOK)
	if !w.job.expensive {
		return w.ResponseWriter.Write(part)
	}
	if w.batch == nil {
		w.batch = bufio.NewWriterSize(writerFunc(w.deliver), batchBytes/3)
	}
	return w.batch.Write(part)
}

func (w *answerWriter) deliver(batch []byte) (n int, err error) {
	w.job.awaitClient(func() {
		_ = http.NewResponseController(w.ResponseWriter).SetWriteDeadline(time.Now().Add(writeLimit)) // or the write fails too
		n, err = w.ResponseWriter.Write(batch)
	})
	return n, err
}

func (w *answerWriter) finish() {
	if w.batch != nil {
		w.job.expensive = false // it has no more use for a core
		_ = w.batch.Flush()     // the client has left
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(part []byte) (int, error) { return f(part) }
