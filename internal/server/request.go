package server

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"net/http"
	"time"

	"queuelab/internal/capacity"
	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// writeLimit is how long a client may take over one batch of an answer.
const writeLimit = 10 * time.Second

// asJob makes each request a job, bounds its body, and records how it went.
func (s *Server) asJob(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		began, connection := time.Now(), http.NewResponseController(w)
		j := s.capacity.NewJob(r.Context(), func() {
			_ = errors.Join(connection.SetReadDeadline(began), connection.SetWriteDeadline(began)) // or it is closed already
		})
		answer := &answerWriter{ResponseWriter: w, job: j}
		r = r.WithContext(j)
		r.Body = io.NopCloser(boundedBody(w, r, j)) // net/http closes its own
		defer func() {
			j.End()
			s.observeRequest(r, cmp.Or(answer.status, http.StatusOK), time.Since(began))
		}()
		if len(r.URL.RawQuery) > capacity.LightInputBytes {
			j.TakeTurns()
		}
		next.ServeHTTP(answer, r)
		answer.finish()
	})
}

func boundedBody(w http.ResponseWriter, r *http.Request, j *capacity.Job) io.Reader {
	if r.URL.Path == gradeRoute {
		const formBytes = 4 << 10
		return j.ArchiveReader(http.MaxBytesReader(w, r.Body, limits.PageClassZipBytes+formBytes))
	}
	return j.BodyReader(http.MaxBytesReader(w, r.Body, limits.RequestBytes))
}

func requestTooLarge() *problem.Error {
	return problem.New(problem.TooLarge, wording.RequestTooLarge.With(wording.Number(limits.RequestBytes>>10), wording.Number(limits.SourceBytes>>10)))
}

// answerWriter keeps an expensive job off its core while the client takes the answer.
type answerWriter struct {
	http.ResponseWriter
	job    *capacity.Job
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
	if !w.job.Expensive() {
		return w.ResponseWriter.Write(part)
	}
	if w.batch == nil {
		w.batch = bufio.NewWriterSize(writerFunc(w.deliver), batchBytes/3)
	}
	return w.batch.Write(part)
}

func (w *answerWriter) deliver(batch []byte) (n int, err error) {
	w.job.AwaitClient(func() {
		_ = http.NewResponseController(w.ResponseWriter).SetWriteDeadline(time.Now().Add(writeLimit)) // or the write fails too
		n, err = w.ResponseWriter.Write(batch)
	})
	return n, err
}

func (w *answerWriter) finish() {
	if w.batch != nil {
		w.job.DoneComputing()
		_ = w.batch.Flush() // the client has left
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(part []byte) (int, error) { return f(part) }
