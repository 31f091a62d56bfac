package capacity

import (
	"context"
	"errors"
	"runtime"
	"sync/atomic"
	"time"
)

// timeSlice is how long expensive work keeps a core while other expensive work waits for it.
const timeSlice = time.Millisecond

// ErrOutOfTime ends a quick attempt.
var ErrOutOfTime = errors.New("a quick attempt has used up its time")

// Job is the context of one request or socket message, and what that holds of the server.
// A job runs freely until it proves expensive. From then on it computes only on its turn at
// one of the cores set aside for such work. One goroutine uses it.
type Job struct {
	context.Context
	capacity *Capacity
	cutOff   func()

	inputWeight int64
	hasRoom     bool // for its answer

	expensive, hasCore bool
	turnBegan, yielded time.Time
	// computed is the time it has had on a core. Past allowed, if that is set, it is out of time.
	computed, allowed time.Duration

	waited      atomic.Int64 // nanoseconds, for the client, before the present wait
	waitingFrom atomic.Pointer[time.Time]
}

type jobKey struct{}

// JobOf returns the job of a handler's context. Every request and message has one.
func JobOf(ctx context.Context) *Job { return ctx.Value(jobKey{}).(*Job) }

// Value lets JobOf find the job under any context made from it.
func (j *Job) Value(key any) any {
	if key == (jobKey{}) {
		return j
	}
	return j.Context.Value(key)
}

// Err also passes the turn on. Long work asks for it often, to learn whether
// its client has left, and so shares the cores without knowing of them.
func (j *Job) Err() error {
	if j.hasCore {
		j.giveWay()
	}
	if j.outOfTime() {
		return ErrOutOfTime
	}
	return j.Context.Err()
}

// giveWay lets light requests go first, while there are any: one that wakes on
// this core would otherwise wait ten times as long as it takes to answer.
func (j *Job) giveWay() {
	const yieldEvery, lately = timeSlice / 4, 100 * time.Millisecond
	now := time.Now()
	if now.Sub(j.yielded) > yieldEvery && now.Sub(time.Unix(0, j.capacity.lastLight.Load())) < lately {
		runtime.Gosched()
		yieldThread()
		j.yielded = time.Now()
		j.turnBegan = j.turnBegan.Add(j.yielded.Sub(now)) // that time was not its own
	}
	if time.Since(j.turnBegan) > timeSlice {
		j.leaveCore()
		j.takeCore()
	}
}

func (j *Job) outOfTime() bool { return j.allowed > 0 && j.computed > j.allowed }

// End gives back all that the job holds.
func (j *Job) End() {
	if j.turnBegan.IsZero() {
		j.capacity.lastLight.Store(time.Now().UnixNano())
	}
	j.leaveCore()
	j.leaveRoom()
	if j.hasLargeInput() {
		j.capacity.inputs.release(j)
	}
}

func (j *Job) leaveRoom() {
	if j.hasRoom {
		j.hasRoom = false
		j.capacity.answers.release(j)
	}
}

// Expensive reports whether the job takes turns.
func (j *Job) Expensive() bool { return j.expensive }

// DoneComputing says that only writing is left, so the job takes no core again.
func (j *Job) DoneComputing() { j.expensive = false }

// TakeTurns marks the job as expensive from now on.
func (j *Job) TakeTurns() {
	j.expensive = true
	j.takeCore()
}

func (j *Job) takeCore() {
	if !j.hasCore && j.capacity.cores.Acquire(j.Context, 1) == nil {
		j.hasCore, j.turnBegan = true, time.Now()
	}
}

func (j *Job) leaveCore() {
	if j.hasCore {
		j.hasCore, j.computed = false, j.computed+time.Since(j.turnBegan)
		j.capacity.cores.Release(1)
	}
}

// resume follows anything that made the job leave its core, or lent it one.
func (j *Job) resume() {
	if j.expensive {
		j.takeCore()
	} else {
		j.leaveCore()
	}
}

// AwaitClient does a read or a write, which takes as long as the client likes, without a core.
func (j *Job) AwaitClient(transfer func()) {
	j.leaveCore()
	began := time.Now()
	j.waitingFrom.Store(&began)
	transfer()
	j.waitingFrom.Store(nil)
	j.waited.Add(int64(time.Since(began)))
	j.resume()
}

// stalledFor returns how long the client has kept the job waiting in all, or 0 if it is not doing so now.
func (j *Job) stalledFor() time.Duration {
	began := j.waitingFrom.Load()
	if began == nil {
		return 0
	}
	return time.Duration(j.waited.Load()) + time.Since(*began)
}

// Admit makes the job expensive, once there is room for an answer that keeps so many bytes alive.
func (j *Job) Admit(bytes int) error {
	j.leaveCore()
	j.hasRoom = true
	if err := j.capacity.answers.claim(j, int64(bytes)); err != nil {
		j.resume()
		return err
	}
	j.TakeTurns()
	return nil
}
