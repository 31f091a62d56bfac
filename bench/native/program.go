package main

import (
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

//go:embed driver/workloads.cpp
var driver []byte

//go:embed driver/library.hpp
var libraryQueue string

// The workloads that are timed as a whole.
const steady, emptying = "steady", "emptying"

// program is a listing compiled with the driver.
type program struct{ path string }

func compile(dir, name, listing string) (program, error) {
	built := program{filepath.Join(dir, name)}
	for path, text := range map[string][]byte{built.path + ".hpp": []byte(listing), built.path + ".cpp": driver} {
		if err := os.WriteFile(path, text, 0o600); err != nil {
			return built, err
		}
	}
	front := "-DFRONT=front"
	if strings.Contains(listing, " peek()") {
		front = "-DFRONT=peek"
	}
	return built, run(exec.Command("g++", "-O2", front, "-include", built.path+".hpp", "-o", built.path, built.path+".cpp"))
}

func run(command *exec.Cmd) error {
	if output, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", command.Args[0], err, output)
	}
	return nil
}

// cpuTime leaves out the time that other programs had the processor.
func (p program) cpuTime(workload string, pairs int) (time.Duration, error) {
	command := exec.Command(p.path, workload, strconv.Itoa(pairs))
	if err := run(command); err != nil {
		return 0, err
	}
	return command.ProcessState.UserTime() + command.ProcessState.SystemTime(), nil
}

// worstOperation fills the queue with so many elements and drains it.
func (p program) worstOperation(elements int) (time.Duration, error) {
	output, err := exec.Command(p.path, "worst", strconv.Itoa(elements)).Output()
	if err != nil {
		return 0, fmt.Errorf("%s: %w", p.path, err)
	}
	return time.ParseDuration(strings.TrimSpace(string(output)) + "ns")
}
