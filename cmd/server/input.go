package main

import (
	"context"
	"fmt"
	"io"
	"os"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/source"
)

// readFile reads a file, or standard input for "-", and decodes it.
func readFile(ctx context.Context, name string, streams console, decode func([]byte) (string, error)) (string, error) {
	saved, err := readBytes(ctx, name, streams)
	if err != nil {
		return "", err
	}
	return decode(saved)
}

// readBytes gives up when the context ends. A read from a terminal or a pipe cannot itself be interrupted.
func readBytes(ctx context.Context, name string, streams console) ([]byte, error) {
	var saved []byte
	done := make(chan error, 1)
	go func() {
		var err error
		saved, err = readWhole(name, streams)
		done <- err
	}()
	select {
	case err := <-done:
		return saved, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func readWhole(name string, streams console) ([]byte, error) {
	if name == "-" {
		return source.ReadAtMost(streams.in)
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, source.Unreadable(err)
	}
	defer file.Close()
	return source.ReadAtMost(file)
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
func complain(ctx context.Context, out io.Writer, name string, found *problem.Error) {
	fmt.Fprintf(out, "%s: error: %s\n", position(name, found.Line, found.Column), found.Says.Plain(message.LocaleOf(ctx)))
}
