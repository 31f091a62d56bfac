package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
)

// readFile reads a file, or standard input for "-", and decodes it.
func readFile(name string, streams console, decode func([]byte) (string, error)) (string, error) {
	in := streams.in
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return "", withoutPath(err)
		}
		defer file.Close()
		in = file
	}
	saved, err := io.ReadAll(io.LimitReader(in, limits.RequestBytes+1))
	if err != nil {
		return "", withoutPath(err)
	}
	if len(saved) > limits.RequestBytes {
		return "", problem.New(problem.TooLarge, "This file is far past the limit of %d KiB for a script or a source.", limits.SourceBytes>>10)
	}
	return decode(saved)
}

func withoutPath(err error) error {
	if failure, found := errors.AsType[*fs.PathError](err); found {
		err = failure.Err
	}
	return problem.New(problem.NotFound, "This file cannot be read: %v.", err)
}

// position returns a place as compilers write it, so that editors can jump to it.
func position(name string, line, column int) string {
	switch {
	case line == 0:
		return name
	case column == 0:
		return fmt.Sprintf("%s:%d", name, line)
	}
	return fmt.Sprintf("%s:%d:%d", name, line, column)
}

// complain writes a problem with a file, compiler-style.
func complain(out io.Writer, name string, found *problem.Error) {
	fmt.Fprintf(out, "%s: error: %s\n", position(name, found.Line, found.Column), found.Says)
}
