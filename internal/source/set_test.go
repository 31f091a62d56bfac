package source_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/problem"
	"queuelab/internal/source"
)

func isC(name string) bool { return strings.HasSuffix(name, ".c") }

func TestABundleKeepsItsFilesAndTheirLines(t *testing.T) {
	files := []source.File{{Name: "a.h", Text: "one\ntwo\n"}, {Name: "empty.h"}, {Name: "in/b\n.c", Text: "three"}}
	bundle := source.Split(source.Join(files))
	want := []source.File{files[0], {Name: "empty.h", Text: "\n"}, {Name: "in/b\uFFFD.c", Text: "three\n"}}
	if got := bundle.Files(); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	for line, want := range map[int]source.Position{2: {File: "a.h", Line: 1}, 3: {File: "a.h", Line: 2}, 7: {File: want[2].Name, Line: 1}} {
		if got := bundle.Locate(line); got != want {
			t.Errorf("line %d is %v, want %v", line, got, want)
		}
	}
}

func TestAReleasedSourceIsOneFile(t *testing.T) {
	text := "int a;\n// queuelab file: b.c\nint b;"
	if bundle := source.Split(text); len(bundle) != 1 || source.Join(bundle.Files()) != text || bundle.Locate(3).Line != 3 {
		t.Errorf("got %+v", bundle)
	}
}

func TestNothingOutsideAFolderIsReadOrSkippedInSilence(t *testing.T) {
	outside, folder := t.TempDir(), t.TempDir()
	if err := errors.Join(
		os.WriteFile(filepath.Join(outside, "far.c"), []byte("far"), 0o600), os.Mkdir(filepath.Join(folder, "real"), 0o700),
		os.WriteFile(filepath.Join(folder, "real", "near.c"), []byte("near"), 0o600), os.WriteFile(filepath.Join(folder, "more.zip"), nil, 0o600),
		os.Symlink(outside, filepath.Join(folder, "away")), os.Symlink(filepath.Join(outside, "far.c"), filepath.Join(folder, "far.c")),
		os.Symlink("real", filepath.Join(folder, "again")),
	); err != nil {
		t.Fatal(err)
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		t.Fatal(err)
	}
	defer root.Close()
	set := &source.Set{}
	set.AddFolder(root, 5, isC)
	var skipped []string
	for _, s := range set.Skipped {
		skipped = append(skipped, s.Name)
	}
	if !slices.Equal(set.All(), []source.File{{Name: "real/near.c", Text: "near"}}) || !slices.Equal(skipped, []string{"again", "away", "far.c", "more.zip"}) {
		t.Errorf("read %v, and skipped %v", set.All(), skipped)
	}
	if found := set.Find(0, "../../"+filepath.Base(outside)+"/far.c"); found >= 0 {
		t.Errorf("found %s", set.Names[found])
	}
}

func zipOf(t *testing.T, files ...source.File) []byte {
	var saved bytes.Buffer
	archive := zip.NewWriter(&saved)
	for _, file := range files {
		entry, err := archive.Create(file.Name)
		if err == nil {
			_, err = entry.Write([]byte(file.Text))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return saved.Bytes()
}

func TestAZipGivesItsCode(t *testing.T) {
	saved := zipOf(t,
		source.File{Name: `lab\q.c`, Text: "a\r\nb"}, source.File{Name: "__MACOSX/lab/._q.c", Text: "\x00"}, source.File{Name: "../up.c", Text: "up"},
		source.File{Name: "\xb6\xd3\xc1\xd0.c", Text: "gbk"}, source.File{Name: "lab/a.exe", Text: strings.Repeat("x", 5000)})
	set := &source.Set{}
	want := []source.File{{Name: "lab/q.c", Text: "a\nb"}, {Name: "up.c", Text: "up"}, {Name: "队列.c", Text: "gbk"}}
	if err := set.AddZip(saved, 1000, isC); err != nil || !slices.Equal(set.All(), want) {
		t.Errorf("got %q, %v", set.All(), err)
	}
	if err := new(source.Set).AddZip(saved, 5, isC); err == nil || problem.As(err).Kind != problem.TooLarge {
		t.Errorf("past the limit: %v", err)
	}
	if err := new(source.Set).AddZip(saved[:len(saved)/2], 1000, isC); problem.As(err) == nil {
		t.Errorf("cut short: %v", err)
	}
}
