package server_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"queuelab/internal/limits"
	"queuelab/internal/scenario"
	"queuelab/internal/server"
)

type checkAnswer struct {
	File, Verdict, Link string
	Files, Untried      []string
	Holds               int
	Fault               struct {
		File string
		Line int
		Mend struct {
			File, Says string
			Line       int
		}
	}
	Error struct {
		File, Says string
		Line       int
		NoQueue    bool
	}
	Queues []checkAnswer
}

type namedFile struct {
	Name string `json:"name"`
	Code string `json:"code"`
}

func till(t *testing.T) (files []namedFile) {
	for _, name := range []string{"till.h", "till.c"} {
		code, err := os.ReadFile("../../testdata/homework/split-header/" + name)
		must(t, err)
		files = append(files, namedFile{"lab/" + name, string(code)})
	}
	return files
}

func posted(t *testing.T, route, how string, files []namedFile) *http.Request {
	var body bytes.Buffer
	form, archive := multipart.NewWriter(&body), zip.NewWriter(&body)
	create, end, kind := archive.Create, archive.Close, "application/zip"
	if how == "form" {
		create, end, kind = func(name string) (io.Writer, error) { return form.CreateFormFile("file", name) }, form.Close, form.FormDataContentType()
	}
	for _, file := range files {
		part, err := create(file.Name)
		must(t, err)
		_, err = io.WriteString(part, file.Code)
		must(t, err)
	}
	must(t, end())
	request := httptest.NewRequest(http.MethodPost, route, &body)
	request.Header.Set("Content-Type", kind)
	return request
}

func TestFilesAreCheckedTogetherHoweverTheyAreSent(t *testing.T) {
	v, files := newVisitor(t, server.Config{}), append(till(t), namedFile{"lab/util.c", "int twice(int n) { return 2 * n; }"})
	for how, sent := range map[string]reply{
		"JSON": v.call("/api/check", map[string]any{"files": files}, http.StatusOK),
		"form": v.send(posted(t, "/api/check", "form", files), http.StatusOK),
		"zip":  v.send(posted(t, "/api/check", "zip", files), http.StatusOK),
	} {
		var got checkAnswer
		sent.decode(&got)
		where := fmt.Sprint(got.Verdict, got.Files, got.Fault.File, ":", got.Fault.Line, " ", got.Fault.Mend.File, ":", got.Fault.Mend.Line)
		if where != "fails[lab/till.c lab/till.h]lab/till.c:8 lab/till.c:18" || len(got.Queues) != 2 || !got.Queues[1].Error.NoQueue {
			t.Errorf("%s: %s, with %d answers", how, where, len(got.Queues))
		}
		wantWords(t, v.get(got.Link, http.StatusOK).byID("lanes").text(), "Use after free")
	}
}

func TestAProblemNamesItsFile(t *testing.T) {
	files := till(t)
	files[0].Code = strings.Replace(files[0].Code, "Basket basket", "Bucket basket", 1)
	var got checkAnswer
	newVisitor(t, server.Config{}).call("/api/check", map[string]any{"files": files}, http.StatusBadRequest).decode(&got)
	if got.Error.File != "lab/till.h" || got.Error.Line != 4 {
		t.Errorf("got %+v", got.Error)
	}
}

func TestTheServerIncludesNothingFromItsDisk(t *testing.T) {
	header, _ := filepath.Abs("../../testdata/homework/split-header/till.h")
	code := strings.Replace(till(t)[1].Code, `"till.h"`, strconv.Quote(header), 1)
	var got checkAnswer
	newVisitor(t, server.Config{}).call("/api/check", map[string]string{"code": code}, http.StatusUnprocessableEntity).decode(&got)
	wantWords(t, got.Error.Says, "that file is missing")
}

func TestTheLimitsOfAHandIn(t *testing.T) {
	v, many := newVisitor(t, server.Config{}), []namedFile{}
	for i := range limits.FilesInRequest + 1 {
		many = append(many, namedFile{fmt.Sprint(i, ".c"), strings.Repeat(" ", 30_000)})
	}
	for says, files := range map[string][]namedFile{"more than 2 MiB": many, "more than 100 files of code": slices.Repeat(till(t), 51)} {
		var got checkAnswer
		v.send(posted(t, "/api/check", "zip", files), http.StatusRequestEntityTooLarge).decode(&got)
		wantWords(t, got.Error.Says, says)
	}
}

func TestAFileNameStaysText(t *testing.T) {
	files := till(t)
	files[1].Name = "lab/<img src=x>.c"
	page := newVisitor(t, server.Config{}).send(posted(t, "/check", "form", files), http.StatusOK)
	if wantWords(t, page.byID("mend").text(), "<img src=x>.c, line 18"); len(page.all("src", "x")) > 0 {
		t.Error("the name became markup")
	}
}

func TestAHeaderNodesFillerIsNotDrawnAsAnElement(t *testing.T) {
	code, err := os.ReadFile("../../testdata/cases/header-drawn-as-zero.cpp")
	must(t, err)
	picture := newVisitor(t, server.Config{}).get("/frame.svg?ops=enqueue+7&lanes=own&code1="+scenario.EncodeCode(string(code)), http.StatusOK).body
	if !strings.Contains(picture, ">header<") || !strings.Contains(picture, ">7<") || strings.Contains(picture, ">0<") {
		t.Error(picture)
	}
}
