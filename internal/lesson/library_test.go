package lesson

import (
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/message"
	"queuelab/internal/wording"

	"golang.org/x/text/encoding/unicode"
)

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(markdownOf(text)), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestLoadAddsAFolderInOrder(t *testing.T) {
	sound := withSettings(twoOps)
	library, err := Load(folderOf(t, map[string]string{
		"10-Last One.md": sound, "2 début.MD": sound, "week_3.markdown": sound,
		"README.md": "notes", "._2 début.md": "\x00", "_draft.md": "", "notes.txt": "",
	}), message.English)
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, lesson := range library.Lessons[len(Builtin().Lessons):] {
		names = append(names, lesson.Name)
	}
	if want := []string{"début", "last-one", "week-3"}; !slices.Equal(names, want) || len(Builtin().Lessons) != 9 {
		t.Errorf("got %q after %d built in, want %q", names, len(Builtin().Lessons), want)
	}
}

func TestAnInstructorsLessonKeepsAnAddressThatABuiltInOneAlsoHas(t *testing.T) {
	library, err := Load(folderOf(t, map[string]string{"Circular array.md": withSettings(twoOps)}), message.English)
	if err != nil {
		t.Fatal(err)
	}
	ours, _ := Builtin().Find("circular-array")
	if found, _ := library.Find("circular-array"); ours == nil || found == ours || len(library.Lessons) != len(Builtin().Lessons) {
		t.Errorf("found %q among %d", found.Title, len(library.Lessons))
	}
}

func TestLoadNamesEveryFaultyFile(t *testing.T) {
	dir := folderOf(t, map[string]string{
		"a.md": withSettings("ops: enqeue 1"), "fine.md": withSettings(twoOps), "3-fine.md": withSettings(twoOps), "z.md": "# Caf\xe9\n",
	})
	_, err := Load(dir, message.English)
	if err == nil {
		t.Fatal("it loaded")
	}
	got := strings.ReplaceAll(err.Error(), dir+string(filepath.Separator), "")
	if !regexp.MustCompile(`^a\.md:8: .*enqueue\?\nfine\.md:1: .*/lessons/fine.*\nz\.md:1: .*UTF-8\.$`).MatchString(got) {
		t.Errorf("got\n%s", got)
	}
}

func TestLoadSaysWhatIsWrongInALocale(t *testing.T) {
	chinese, _ := wording.FindLocale("zh")
	_, err := Load(folderOf(t, map[string]string{"a.md": withSettings(twoOps + "range: 2-9")}), chinese)
	if err == nil || !strings.HasSuffix(err.Error(), "a.md:10: 范围超出了操作序列的 2 个操作。") {
		t.Errorf("got %v", err)
	}
}

func TestLoadRefusesWhatIsNoFolderOfLessons(t *testing.T) {
	dir := folderOf(t, map[string]string{"lesson.txt": ""})
	for path, says := range map[string]string{dir: "has no lesson", filepath.Join(dir, "lesson.txt"): "give the folder", filepath.Join(dir, "gone"): "gone"} {
		if _, err := Load(path, message.English); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("%s: got %v, want %q", path, err, says)
		}
	}
}

func TestFilesAsTheyAreSaved(t *testing.T) {
	text := builtinTexts(t)["2-header-node.md"]
	want, _ := Builtin().Find("header-node")
	windows := strings.ReplaceAll(text, "\n", "\r\n")
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(windows)
	for form, saved := range map[string]string{
		"CRLF and a mark": "\ufeff" + windows, "UTF-16": wide, "no last line end": strings.TrimSpace(text),
		"no-break spaces": strings.NewReplacer("# ", "#\u00a0", "ops: ", "ops:\u00a0").Replace(text),
		"trailing spaces": strings.ReplaceAll(text, "\n", " \n"),
	} {
		library, err := Load(folderOf(t, map[string]string{"mine.md": saved}), message.English)
		if err != nil {
			t.Fatalf("%s: %v", form, err)
		}
		got, _ := library.Find("mine")
		for i, part := range got.Parts {
			if wanted := want.Parts[i]; part.Text != wanted.Text || part.Explanation != wanted.Explanation || !reflect.DeepEqual(part.Draft, wanted.Draft) {
				t.Errorf("%s: part %d differs", form, i+1)
			}
		}
	}
}

func TestTheExampleInTheDocsLoads(t *testing.T) {
	docs, err := os.ReadFile("../../docs/lessons.md")
	if err != nil {
		t.Fatal(err)
	}
	_, writing, _ := strings.Cut(string(docs), "## Writing a lesson")
	example := strings.TrimPrefix(strings.Split(writing, "````")[1], "markdown")
	if parts := mustParse(t, example).Parts; len(parts) != 2 || !judge(t, parts[1], solution{listing: "blank"}).Done {
		t.Errorf("got %d parts, or a repair that cannot be done", len(parts))
	}
}
