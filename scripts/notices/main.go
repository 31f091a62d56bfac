// Command notices prints the licence notices of Go and of each module that is compiled into a package.
// It reads only the module cache, so it also runs in an image build that has no network.
//
// Usage: go run ./scripts/notices [-os GOOS] [-arch GOARCH] PACKAGE
package main

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

const preface = `queuelab is built with the software below, each under the terms that follow its name.
The source of a module, which queuelab uses unchanged, is fetched by: go mod download NAME@VERSION
`

var noticeName = regexp.MustCompile(`(?i)^((un)?licen[cs]e|copying|notice|patents)([-_][\w-]+)?(\.(md|txt))?$`)

// component is a module, or Go itself.
type component struct {
	root    string
	folders map[string]bool // of its packages in use and their parents, as any of them may have terms of its own
}

func main() {
	system := flag.String("os", runtime.GOOS, "the `GOOS` of the binary")
	processor := flag.String("arch", runtime.GOARCH, "the `GOARCH` of the binary")
	flag.Parse()
	components, err := componentsOf(flag.Arg(0), *system, *processor)
	if err == nil {
		err = writeNotices(os.Stdout, components)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "notices:", err)
		os.Exit(1)
	}
}

func componentsOf(program, system, processor string) (map[string]component, error) {
	list := exec.Command("go", "list", "-deps", "-json=Dir,Root,Module", program)
	list.Env, list.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
	listed, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("go list: %w", err)
	}
	components := map[string]component{}
	for packages := json.NewDecoder(bytes.NewReader(listed)); packages.More(); {
		var used struct {
			Dir, Root string
			Module    *struct {
				Path, Version string
				Main          bool
			}
		}
		if err := packages.Decode(&used); err != nil {
			return nil, err
		}
		name := "Go " + strings.TrimPrefix(runtime.Version(), "go")
		if used.Module != nil {
			if used.Module.Main {
				continue
			}
			name = used.Module.Path + "@" + used.Module.Version
		}
		if _, known := components[name]; !known {
			components[name] = component{used.Root, map[string]bool{used.Root: true}}
		}
		for folder := used.Dir; len(folder) > len(used.Root); folder = filepath.Dir(folder) {
			components[name].folders[folder] = true
		}
	}
	return components, nil
}

// writeNotices refuses a component that has no notice, as its terms would be unknown.
func writeNotices(out io.Writer, components map[string]component) error {
	text := bytes.NewBufferString(preface)
	for _, name := range slices.Sorted(maps.Keys(components)) {
		files, err := components[name].noticeFiles()
		if err != nil {
			return err
		}
		if len(files) == 0 {
			return fmt.Errorf("%s has no licence file in %s", name, components[name].root)
		}
		for _, file := range files {
			notice, err := os.ReadFile(file)
			if err != nil {
				return err
			}
			within := filepath.ToSlash(file[len(components[name].root)+1:])
			fmt.Fprintf(text, "\n==== %s: %s ====\n\n%s", name, within, notice)
		}
	}
	_, err := text.WriteTo(out)
	return err
}

func (c component) noticeFiles() ([]string, error) {
	var files []string
	for _, folder := range slices.Sorted(maps.Keys(c.folders)) {
		entries, err := os.ReadDir(folder)
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if !entry.IsDir() && noticeName.MatchString(entry.Name()) {
				files = append(files, filepath.Join(folder, entry.Name()))
			}
		}
	}
	return files, nil
}
