package server

import (
	"context"
	"errors"
	"runtime"
	"sync/atomic"
	"time"
)

const (
	// timeSlice is how long expensive work keeps a core while other expensive work waits for it.
	timeSlice = time.Millisecond
	// A longer input is parsed in turns.
	lightInputBytes = 8 << 10
	// An input takes several times its own size while it is decoded and parsed.
	copiesOfInput = 4
	// freeInputBytes of each request are not counted, so that a hall's ordinary requests never compete for room.
	freeInputBytes = 32 << 10
)

var errOutOfTime = errors.New("a quick attempt has used up its time")

// job is the context of one request or socket message, and what that holds of the server.
// A job runs freely until it proves expensive. From then on it computes only on its turn at
// one of the cores set aside for such work. One goroutine uses it.
type job struct {
	context.Context
	capacity *capacity
	cutOff   func() // makes a wait for the client fail; any goroutine may call it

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

func (c *capacity) newJob(ctx context.Context, cutOff func()) *job {
	return &job{Context: ctx, capacity: c, cutOff: cutOff}
}

// jobOf returns the job of a handler's context. Every request and message has one.
func jobOf(ctx context.Context) *job { return ctx.Value(jobKey{}).(*job) }

func (j *job) Value(key any) any {
	if key == (jobKey{}) {
		return j
	}
	return j.Context.Value(key)
}

// Err also passes the turn on. Long work asks for it often, to learn whether
// its client has left, and so shares the cores without knowing of them.
func (j *job) Err() error {
	if j.hasCore {
		j.giveWay()
	}
	if j.outOfTime() {
		return errOutOfTime
	}
	return j.Context.Err()
}

// giveWay lets light requests go first, while there are any: one that wakes on
// this core would otherwise wait ten times as long as it takes to answer.
func (j *job) giveWay() {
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

func (j *job) outOfTime() bool { return j.allowed > 0 && j.computed > j.allowed }

// end gives back all that the job holds.
func (j *job) end() {
	if j.turnBegan.IsZero() {
		j.capacity.lastLight.Store(time.Now().UnixNano())
	}
	j.leaveCore()
	j.leaveRoom()
	if j.hasLargeInput() {
		j.capacity.inputs.release(j)
	}
}

func (j *job) leaveRoom() {
	if j.hasRoom {
		j.hasRoom = false
		j.capacity.answers.release(j)
	}
}

// takeTurns marks the job as expensive for the rest of its life.
func (j *job) takeTurns() {
	j.expensive = true
	j.takeCore()
}

func (j *job) takeCore() {
	if !j.hasCore && j.capacity.cores.Acquire(j.Context, 1) == nil {
		j.hasCore, j.turnBegan = true, time.Now()
	}
}

func (j *job) leaveCore() {
	if j.hasCore {
		j.hasCore, j.computed = false, j.computed+time.Since(j.turnBegan)
		j.capacity.cores.Release(1)
	}
}

// resume follows anything that made the job leave its core, or lent it one.
func (j *job) resume() {
	if j.expensive {
		j.takeCore()
	} else {
		j.leaveCore()
	}
}

// awaitClient does a read or a write, which takes as long as the client likes, without a core.
func (j *job) awaitClient(transfer func()) {
	j.leaveCore()
	began := time.Now()
	j.waitingFrom.Store(&began)
	transfer()
	j.waitingFrom.Store(nil)
	j.waited.Add(int64(time.Since(began)))
	j.resume()
}

// stalledFor returns how long the client has kept the job waiting in all, or 0 if it is not doing so now.
func (j *job) stalledFor() time.Duration {
	began := j.waitingFrom.Load()
	if began == nil {
		return 0
	}
	return time.Duration(j.waited.Load()) + time.Since(*began)
}

func (j *job) hasLargeInput() bool { return j.inputWeight > copiesOfInput*freeInputBytes }

// holdInput accounts for bytes more of input in memory. It does not wait for room: inputs
// that had each half arrived would wait for one another.
func (j *job) holdInput(bytes int) error {
	j.inputWeight += int64(bytes)
	if j.hasLargeInput() && !j.capacity.inputs.tryGrow(j, j.inputWeight) {
		return busy()
	}
	return nil
}

// admit makes the job expensive, once there is room for an answer that keeps so many bytes alive.
func (j *job) admit(bytes int) error {
	j.leaveCore()
	j.hasRoom = true
	if err := j.capacity.answers.claim(j, int64(bytes)); err != nil {
		j.resume()
		return err
	}
	j.takeTurns()
	return nil
}
