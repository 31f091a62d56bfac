package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"time"

	"github.com/prometheus/procfs"
)

// process is a server under measurement.
type process struct {
	command *exec.Cmd
	address string
	proc    procfs.Proc
}

func (b *bench) startQueuelab() (*process, error) {
	return start(exec.Command(b.binary, "-addr", "127.0.0.1:0", "-log-level", "error", "-metrics-addr", b.metrics))
}

func startBare(script bareScript) (*process, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	input, err := json.Marshal(script)
	if err != nil {
		return nil, err
	}
	command := exec.Command(self, "-bare")
	command.Stdin = bytes.NewReader(input)
	return start(command)
}

func start(command *exec.Cmd) (*process, error) {
	command.Env, command.Stderr = []string{"GOMAXPROCS=2"}, os.Stderr // the targets are for two cores
	out, err := command.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := command.Start(); err != nil {
		return nil, err
	}
	line, _ := bufio.NewReader(out).ReadString('\n') // an error leaves no address
	p := &process{command: command, address: regexp.MustCompile(`127\.0\.0\.1:\d+`).FindString(line)}
	if p.proc, err = procfs.NewProc(command.Process.Pid); err != nil || p.address == "" {
		p.stop()
		return nil, fmt.Errorf("%s did not start, or this is not Linux (%w)", command.Path, err)
	}
	return p, nil
}

func (p *process) stop() {
	_ = p.command.Process.Kill()
	_ = p.command.Wait() // it was killed
}

// cpuOf returns the user and system time that a process takes while work runs, in steps of 10 ms.
func cpuOf(proc procfs.Proc, work func() error) (time.Duration, error) {
	before, err := proc.Stat()
	if err != nil {
		return 0, err
	}
	if err := work(); err != nil {
		return 0, err
	}
	after, err := proc.Stat()
	return time.Duration((after.CPUTime() - before.CPUTime()) * float64(time.Second)), err
}

// resident returns the memory that the process has now, and the most that it has had.
func (p *process) resident() (now, peak float64, err error) {
	status, err := p.proc.NewStatus()
	return float64(status.VmRSS), float64(status.VmHWM), err
}
