package main

import (
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"time"
)

//go:embed driver/steady.cpp
var driver []byte

// program is a listing compiled with the driver.
type program struct{ path string }

func compile(dir, name, listing string) (program, error) {
	built := program{filepath.Join(dir, name)}
	for path, text := range map[string][]byte{built.path + ".hpp": []byte(listing), built.path + ".cpp": driver} {
		if err := os.WriteFile(path, text, 0o600); err != nil {
			return built, err
		}
	}
	return built, run(exec.Command("g++", "-O2", "-include", built.path+".hpp", "-o", built.path, built.path+".cpp"))
}

func run(command *exec.Cmd) error {
	if output, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", command.Args[0], err, output)
	}
	return nil
}

// cpuTime leaves out the time that other programs had the processor.
func (p program) cpuTime(pairs int) (time.Duration, error) {
	command := exec.Command(p.path, strconv.Itoa(pairs))
	if err := run(command); err != nil {
		return 0, err
	}
	return command.ProcessState.UserTime() + command.ProcessState.SystemTime(), nil
}
