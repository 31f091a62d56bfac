package review_test

import (
	"archive/zip"
	"bytes"
	"os"
	"strings"
	"testing"

	"queuelab/internal/limits/limitstest"
	"queuelab/internal/problem"
	"queuelab/internal/review"
	"queuelab/internal/roles"
	"queuelab/internal/source"
	"queuelab/internal/wording"
	"queuelab/internal/wording/wordingtest"
)

func wantChineseError(t *testing.T, err error, text string) {
	t.Helper()
	found := problem.As(err)
	if found == nil {
		t.Fatalf("got %v, want a problem with: %.200s", err, text)
	}
	wordingtest.WantChinese(t, found.Sentence(), text)
}

func TestEachLimitOfASourceIsNamedInChinese(t *testing.T) {
	for _, c := range limitstest.PastLimits() {
		if c.Source != "" && c.Script == "enqueue 1" {
			_, err := review.Source(t.Context(), c.Source, "")
			wantChineseError(t, err, c.Source)
		}
	}
}

func TestQuestionsAboutRolesAreInChinese(t *testing.T) {
	text := limitstest.Queue("", "")
	for _, answers := range []string{"enqueue:absent", "full:absent", "nonsense"} {
		_, err := review.Source(t.Context(), text, answers)
		wantChineseError(t, err, text)
	}
	for r := range roles.Count {
		asked := roles.Ask([]roles.Choice{{Role: r.String(), Candidates: []string{"put", "add", "join"}, Asked: true}})
		if want := "Which is the queue's " + r.String() + ": put or add or join?"; asked.Error() != want {
			t.Errorf("got %v, want %s", asked, want)
		}
		wantChineseError(t, asked, "")
	}
}

func TestLooseVariablesAreJoinedInTheReadersLanguage(t *testing.T) {
	report, err := review.Source(t.Context(), limitstest.Queue("", ""), "")
	if err != nil {
		t.Fatal(err)
	}
	chinese, _ := wording.FindLocale("zh")
	state := report.Choices[roles.State].Chosen
	if label := roles.Label(state); state != "head and tail" || label.String() != state || label.Plain(chinese) != "head 和 tail" {
		t.Errorf("got %q, shown as %q", state, label.Plain(chinese))
	}
}

func TestAWarningQuotesACompilersErrorInChinese(t *testing.T) {
	for _, text := range []string{
		limitstest.Queue("int peek() { return head.data; }", ""),
		limitstest.JavaQueue("int second() { return head.nxet.data; }", ""),
	} {
		report, err := review.Source(t.Context(), text, "front:")
		if err != nil || len(report.Warnings) == 0 {
			t.Fatalf("got %v, want a warning of: %s", err, text)
		}
		for _, warning := range report.Warnings {
			wordingtest.WantChinese(t, warning.Says, text)
		}
	}
}

func TestWhyAFileIsNotReadIsInChinese(t *testing.T) {
	for _, saved := range []string{"PK\x03\x04", "\xd0\xcf\x11\xe0", "%PDF-", `{\rtf`, "\x89PNG", "\x7fELF", "a\x00b", "caf\xe9", "ééé\xe9"} {
		_, err := source.DecodeExact([]byte(saved))
		wantChineseError(t, err, "")
	}
	folder := t.TempDir()
	for _, name := range []string{folder, folder + "/absent"} {
		_, err := os.ReadFile(name)
		wantChineseError(t, source.Unreadable(err), "")
	}
	for _, header := range []zip.FileHeader{{CRC32: 1}, {Method: 99}, {Method: zip.Deflate}, {Flags: 1}} {
		const text = "\xff\xff\xff"
		var saved bytes.Buffer
		archive, set := zip.NewWriter(&saved), &source.Set{}
		header.Name, header.CompressedSize64, header.UncompressedSize64 = "q.c", uint64(len(text)), uint64(len(text))
		entry, _ := archive.CreateRaw(&header)
		_, _ = entry.Write([]byte(text))
		_ = archive.Close()
		if err := set.AddZip(saved.Bytes(), 1<<20, func(name string) bool { return strings.HasSuffix(name, ".c") }); err != nil {
			t.Fatal(err)
		}
		_, err := set.Text(0)
		wantChineseError(t, err, "")
	}
}
