// Package lesson reads lessons from Markdown files.
package lesson

// Library is the lessons that a server offers.
type Library struct{}

// Load returns the built-in lessons, followed by those in dir unless that is "".
func Load(string) (*Library, error) { return &Library{}, nil }
