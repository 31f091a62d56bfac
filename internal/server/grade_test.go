package server_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"queuelab/internal/limits"
	"queuelab/internal/limits/limitstest"
	"queuelab/internal/server"
)

// classZip has a failing queue for each student, and so many bytes that are no code.
func classZip(t *testing.T, students, padding int) string {
	var saved bytes.Buffer
	archive := zip.NewWriter(&saved)
	for i := range students {
		file, _ := archive.CreateHeader(&zip.FileHeader{Name: fmt.Sprintf("Student %d_%[1]d_assignsubmission_file/queue.cpp", i)})
		fmt.Fprint(file, strings.Replace(limitstest.Queue("", ""), "if (!head) tail = nullptr;", "", 1))
	}
	file, _ := archive.CreateHeader(&zip.FileHeader{Name: "Student 0_0_assignsubmission_file/photo.jpg"})
	if _, _ = file.Write(make([]byte, padding)); archive.Close() != nil {
		t.Fatal("the zip cannot be written")
	}
	return saved.String()
}

func TestAClassZipGetsItsReport(t *testing.T) {
	got := newVisitor(t, server.Config{}).call("/grade", classZip(t, 3, 2*limits.RequestBytes), http.StatusOK)
	wantWords(t, got.byID("stale-end").text(), "Student 2", "enqueue 1, dequeue, enqueue 2", "queue.cpp, line 17")
	if got.header.Get("Access-Control-Allow-Origin") != "" || got.header.Get("Cache-Control") != "no-store" || strings.Count(got.body, `class="figure"`) != 3 {
		t.Errorf("%d pictures, and the headers %v", strings.Count(got.body, `class="figure"`), got.header)
	}
}

func TestAClassPastThePagesLimitsIsSentToTheCommand(t *testing.T) {
	v := newVisitor(t, server.Config{})
	wantWords(t, v.call("/grade", classZip(t, limits.PageStudents+1, 0), http.StatusRequestEntityTooLarge).byID("problem").text(), "500 students", "queuelab grade")
	wantWords(t, v.call("/grade", classZip(t, 1, limits.PageClassZipBytes+limits.RequestBytes), http.StatusRequestEntityTooLarge).byID("problem").text(), "12 MiB", "queuelab grade")
	wantWords(t, v.call("/grade", "%PDF-", http.StatusBadRequest).byID("problem").text(), "Download all submissions")
}

func TestAClassIsReportedInTheChosenLocale(t *testing.T) {
	v := newVisitor(t, server.Config{})
	got := v.call("/grade?locale=zh", classZip(t, 2, 0), http.StatusOK)
	wantWords(t, got.byID("stale-end").text(), "队列变空时", "Student 1", "enqueue 1, dequeue, enqueue 2", "修改位置：queue.cpp")
	if !strings.Contains(got.body, `<html lang="zh-CN">`) || strings.Count(got.body, "<desc>你的队列") != 2 {
		t.Errorf("the report or its pictures are not in Chinese: %s", got.body)
	}
	wantWords(t, v.call("/grade?locale=zh", classZip(t, limits.PageStudents+1, 0), http.StatusRequestEntityTooLarge).byID("problem").text(), "500 人的上限。命令")
}
