package grade_test

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"queuelab/internal/grade"
	"queuelab/internal/limits"
	"queuelab/internal/limits/limitstest"
)

const header = "struct Node { int data; Node* next; };\n"

var (
	sound  = limitstest.Queue("", "")
	stale  = strings.Replace(sound, "if (!head) tail = nullptr;", "", 1)
	split  = strings.Replace(sound, header, "#include \"node.h\"\n", 1)
	inJava = limitstest.JavaQueue("", "")
)

// zipOf takes names and texts in turn. A name that ends in a slash is a folder.
func zipOf(t testing.TB, namesAndTexts ...string) string {
	var saved bytes.Buffer
	archive := zip.NewWriter(&saved)
	for pair := range slices.Chunk(namesAndTexts, 2) {
		file, err := archive.Create(pair[0])
		if _, failure := file.Write([]byte(pair[1])); err != nil || failure != nil {
			t.Fatal(err, failure)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return saved.String()
}

func submissionsIn(saved string, bounds grade.Bounds) ([]*grade.Submission, error) {
	download, err := grade.OpenZip(strings.NewReader(saved), int64(len(saved)), bounds)
	if err != nil {
		return nil, err
	}
	return download.Submissions()
}

func classOf(t testing.TB, all []*grade.Submission, err error) (class grade.Class) {
	t.Helper()
	if err == nil {
		err = grade.Grader{}.Each(t.Context(), all, 2, func(row grade.Row) error { class = append(class, row); return nil })
	}
	if err != nil {
		t.Fatal(err)
	}
	return class
}

func graded(t testing.TB, namesAndTexts ...string) grade.Class {
	t.Helper()
	all, err := submissionsIn(zipOf(t, namesAndTexts...), grade.CommandBounds)
	return classOf(t, all, err)
}

// summary gives each row as "name/id verdict files", or with its reason.
func summary(class grade.Class) (lines []string) {
	for _, row := range class {
		line := fmt.Sprintf("%s/%s%s %s ", row.Name, row.ID, map[bool]string{true: " late"}[row.Late], row.Verdict)
		if row.Finding != nil {
			line += strings.Join(row.Files, "+")
		}
		lines = append(lines, line+row.Reason.String())
	}
	return lines
}

func TestEachLayoutGivesEachStudentOneRow(t *testing.T) {
	const attempt = "_attempt_2026-03-0%d-09-30-00"
	first, second := fmt.Sprintf(attempt, 1), fmt.Sprintf(attempt, 2)
	for layout, c := range map[string]struct{ files, want []string }{
		"Moodle, in folders": {[]string{
			"Student One_11_assignsubmission_file/queue.cpp", split, "Student One_11_assignsubmission_file/node.h", header,
			"Student One_11_assignsubmission_onlinetext/onlinetext.html", "<p>Here it is.",
			"Student One_12_assignsubmission_file/lab.zip", zipOf(t, "__MACOSX/._q.cpp", "\x00", "q.cpp", stale, "cmake-build-debug/id.c", "int main("),
			"Student Two_13_assignsubmission_file/", "",
			"Student Two_14_assignsubmission_file/work.pdf", "%PDF-",
		}, []string{"Student One/11 ok queue.cpp+node.h", "Student One/12 fails lab/q.cpp", "Student Two/13 unread Nothing was handed in.", "Student Two/14 unread No C, C++ or Java file was handed in, only work.pdf."}},
		"Moodle, flat": {[]string{
			"A_B C_5_assignsubmission_file_my_queue.cpp", split, "A_B C_5_assignsubmission_file_node.h", header, "D_6_assignsubmission_file_Queue (1).java", inJava,
		}, []string{"A_B C/5 ok my_queue.cpp+node.h", "D/6 ok Queue.java"}},
		"Canvas": {[]string{
			"onestudent_LATE_21_901_queue-2.cpp", split, "onestudent_LATE_21_902_node-1.h", header,
			"twostudent_22_903_Queue-1.java", inJava, "twostudent_23_text.html", "sorry", "anon_x7Kq_905_lab_3_4_q.cpp", stale,
			"zstudent_24_906_q.cpp", strings.Replace(split, "node.h", "lab-2.h", 1), "zstudent_24_907_lab-2.h", header,
		}, []string{"anon_x7Kq/x7Kq fails lab_3_4_q.cpp", "onestudent/21 late ok queue.cpp+node.h", "twostudent/22 ok Queue.java",
			"twostudent/23 unread No C, C++ or Java file was handed in, only text.html.", "zstudent/24 ok q.cpp+lab-2.h"}},
		"Blackboard": {[]string{
			"Lab_3_s_one" + first + "_queue.cpp", stale, "Lab_3_s_one" + first + ".txt", "Name: …",
			"Lab_3_s_one" + second + "_queue.cpp", split, "Lab_3_s_one" + second + "_node.h", header, "Lab_3_two" + first + ".txt", "Name: …",
		}, []string{"s_one/s_one ok queue.cpp+node.h", "two/two unread Nothing was handed in."}},
		"Gradescope": {[]string{
			"assignment_9_export/submission_metadata.yml", "---\nsubmission_31:\n  :submitters:\n  - :name: Student One\n    :sid: '007'\n  - :name: Student Two\n    :sid:\n    :email: two@example.org\n" +
				"  :created_at: 2026-03-01 09:30:00.000000000 Z\nsubmission_33:\n  :submitters:\n  - :name: Student Three\n",
			"assignment_9_export/submission_31/src/Queue.java", inJava, "assignment_9_export/submission_32/q.cpp", stale,
		}, []string{"Student One/007 ok src/Queue.java", "Student Three/33 unread Nothing was handed in.", "Student Two/two@example.org ok src/Queue.java", "submission_32/32 fails q.cpp"}},
		"a folder each, in a wrapper": {[]string{
			"lab3/.DS_Store", "\x00", "lab3/one/src/q.cpp", split, "lab3/one/include/node.h", header, "lab3/two.zip", zipOf(t, "again.zip", zipOf(t, "q.cpp", stale)),
			`lab3\three\work.rar`, "Rar!",
		}, []string{"one/ ok src/q.cpp+include/node.h", "three/ unread work.rar: This archive was not opened. Unpack it, or check a zip on its own.", "two/ fails two/again/q.cpp"}},
		"a file each":                  {[]string{"one.cpp", sound, "two.cpp", stale}, []string{"one/ ok one.cpp", "two/ fails two.cpp"}},
		"one student's folder":         {[]string{"one/q.cpp", split, "one/node.h", header}, []string{"one/ ok q.cpp+node.h"}},
		"names in GBK":                 {[]string{"\xd1\xa7\xc9\xfa\xd2\xbb/\xb6\xd3\xc1\xd0.cpp", sound, "\xd1\xa7\xc9\xfa\xb6\xfe/q.cpp", stale}, []string{"学生一/ ok 队列.cpp", "学生二/ fails q.cpp"}},
		"names from a Windows console": {[]string{"\x82l\x8ave un/q.cpp", sound, "Sch\x81ler/q.cpp", sound}, []string{"Schüler/ ok q.cpp", "élève un/ ok q.cpp"}},
	} {
		if got := summary(graded(t, c.files...)); !slices.Equal(got, c.want) {
			t.Errorf("%s:\n got %q\nwant %q", layout, got, c.want)
		}
	}
}

func TestOneStudentsTroubleCostsOnlyTheirRow(t *testing.T) {
	deep, many := sound, []string{}
	for range limits.ZipDepth + 1 {
		deep = zipOf(t, "q.zip", deep)
	}
	for i := range limits.StudentFiles + 1 {
		many = append(many, fmt.Sprintf("%d.c", i), "")
	}
	unnamed := strings.NewReplacer("enqueue", "add", "dequeue", "removeIt", "Node", "ListNode")
	class := graded(t,
		"a/q.cpp", limitstest.Queue("", "while (true) {}"), "b/q.cpp", sound+strings.Repeat(" ", 2*limits.RequestBytes), "c/q.zip", deep, "d/q.zip", "PK\x03\x04 cut short",
		"e/q.zip", zipOf(t, many...), "f/q.cpp", "\x7fELF", "g/q.cpp", sound[:len(sound)/2], "h/list.cpp", unnamed.Replace(stale), "i/list.cpp", unnamed.Replace(sound), "j/util.c", "int one() { return 1; }", "z/q.cpp", sound)
	for i, want := range []string{"fails", "far past the limit", "more than 3 zips deep", "cannot be opened", "more than 200 files", "a compiled program", "q.cpp, line", "If list.cpp is meant as one", " ok ", "No queue was found in util.c", " ok "} {
		if got := summary(class)[i]; !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestADownloadPastALimitIsRefused(t *testing.T) {
	three := zipOf(t, "a/q.c", "", "b/q.c", "", "c/q.c", "")
	for want, c := range map[string]struct {
		saved  string
		bounds grade.Bounds
	}{
		"larger than 0 MiB":    {three, grade.Bounds{ZipBytes: 10, Entries: 9, Students: 9}},
		"more than 2 files":    {three, grade.Bounds{ZipBytes: 999, Entries: 2, Students: 9}},
		"more than 2 students": {three, grade.Bounds{ZipBytes: 999, Entries: 9, Students: 2}},
		"cannot be opened":     {three[:len(three)-9], grade.PageBounds},
		"no student's work":    {zipOf(t, "__MACOSX/a", ""), grade.PageBounds},
	} {
		if _, err := submissionsIn(c.saved, c.bounds); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAFolderIsReadWithoutLeavingIt(t *testing.T) {
	folder, outside := t.TempDir(), filepath.Join(t.TempDir(), "q.cpp")
	err := errors.Join(
		os.Mkdir(filepath.Join(folder, "empty"), 0o700), os.Mkdir(filepath.Join(folder, "linked"), 0o700), os.WriteFile(outside, []byte(sound), 0o600),
		os.Symlink(outside, filepath.Join(folder, "linked", "q.cpp")), os.WriteFile(filepath.Join(folder, "S_3_assignsubmission_file_q.cpp"), []byte(stale), 0o600))
	root, failure := os.OpenRoot(folder)
	if err != nil || failure != nil {
		t.Fatal(err, failure)
	}
	defer root.Close()
	download, err := grade.OpenFolder(root, grade.CommandBounds)
	if err != nil {
		t.Fatal(err)
	}
	all, err := download.Submissions()
	got := summary(classOf(t, all, err))
	if len(got) != 3 || !strings.Contains(got[0], "Nothing was handed in") || !strings.Contains(got[1], "leads out of the folder") || got[2] != "S/3 fails q.cpp" {
		t.Errorf("got %q", got)
	}
}

func TestTheSameMistakeIsOneGroupInAnyLanguage(t *testing.T) {
	staleJava := strings.Replace(inJava, "if (head == null) tail = null;", "", 1)
	groups := graded(t, "a/q.cpp", strings.Replace(sound, "delete p;", "", 1), "b/q.cpp", stale, "c/Queue.java", staleJava, "d/q.cpp", sound).Groups()
	if len(groups) != 2 || groups[0].ID != "stale-end" || !slices.Equal(groups[0].Rows, []int{1, 2}) || groups[1].ID != "never-freed" {
		t.Errorf("got %+v", groups)
	}
}

func TestGradingEndsWithItsContextOrItsReader(t *testing.T) {
	var files []string
	for i := range 300 {
		files = append(files, fmt.Sprintf("%03d/q.c", i), "")
	}
	all, _ := submissionsIn(zipOf(t, files...), grade.CommandBounds)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if err := (grade.Grader{}).Each(ctx, all, 2, func(grade.Row) error { cancel(); return nil }); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	if err := (grade.Grader{}).Each(t.Context(), all, 2, func(grade.Row) error { return os.ErrClosed }); !errors.Is(err, os.ErrClosed) {
		t.Errorf("with a closed output: %v", err)
	}
}
