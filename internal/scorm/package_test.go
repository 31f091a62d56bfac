package scorm_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"strconv"
	"strings"
	"testing"

	"queuelab/internal/lesson"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/scorm"
	"queuelab/internal/site"
)

var campus = site.Site{Origin: "https://example.edu", Prefix: "/cs2"}

type manifest struct {
	XMLName       xml.Name `xml:"http://www.imsproject.org/xsd/imscp_rootv1p1p2 manifest"`
	Version       string   `xml:"metadata>schemaversion"`
	Organizations struct {
		Default string `xml:"default,attr"`
		Only    struct {
			ID   string `xml:"identifier,attr"`
			Item struct {
				Resource string `xml:"identifierref,attr"`
				Title    string `xml:"title"`
			} `xml:"item"`
		} `xml:"organization"`
	} `xml:"organizations"`
	Resource struct {
		ID    string `xml:"identifier,attr"`
		Type  string `xml:"http://www.adlnet.org/xsd/adlcp_rootv1p2 scormtype,attr"`
		Href  string `xml:"href,attr"`
		Files []struct {
			Href string `xml:"href,attr"`
		} `xml:"file"`
	} `xml:"resources>resource"`
}

func unpacked(t *testing.T, title string) (*zip.Reader, manifest) {
	t.Helper()
	activity, err := scorm.OfLesson(campus, message.English, &lesson.Lesson{Name: "own", Title: title, Parts: []*lesson.Part{{ID: "one", Title: title}}}, 0, "")
	if err != nil {
		t.Fatal(err)
	}
	packed, err := activity.Zip()
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	var parsed manifest
	if err := xml.Unmarshal([]byte(read(t, archive, "imsmanifest.xml")), &parsed); err != nil {
		t.Fatal(err)
	}
	return archive, parsed
}

func read(t *testing.T, archive fs.FS, name string) string {
	t.Helper()
	body, err := fs.ReadFile(archive, name)
	if err != nil {
		t.Fatal(err)
	}
	return string(body)
}

func TestManifestLeadsToThePageAndListsEveryFile(t *testing.T) {
	archive, got := unpacked(t, "Queues")
	course, resource := got.Organizations, got.Resource
	if got.Version != "1.2" || course.Default != course.Only.ID || course.Only.Item.Resource != resource.ID || resource.Type != "sco" {
		t.Errorf("the manifest does not lead to one SCO: %+v", got)
	}
	if len(resource.Files) != len(archive.File)-1 {
		t.Errorf("the manifest lists %d of %d other files", len(resource.Files), len(archive.File)-1)
	}
	for _, file := range resource.Files {
		if read(t, archive, file.Href) == "" {
			t.Errorf("%s is empty", file.Href)
		}
	}
	if page := read(t, archive, resource.Href); !strings.Contains(page, "https://example.edu/cs2/lessons/own/embed?") {
		t.Errorf("the page does not frame the lesson: %s", page)
	}
}

func TestTitlesStayText(t *testing.T) {
	const title = `</title></script><b x="1">&amp; ]]> 100%s 队列`
	archive, got := unpacked(t, title)
	if item := got.Organizations.Only.Item; item.Title != title {
		t.Errorf("the title is %q", item.Title)
	}
	if page := read(t, archive, "index.html"); strings.Contains(page, "<b ") || strings.Contains(page, `x="1"`) {
		t.Errorf("the title is markup in %s", page)
	}
	if _, got = unpacked(t, "\x01"+strings.Repeat("é", 300)); len([]rune(got.Organizations.Only.Item.Title)) != 200 {
		t.Errorf("a long title is %q", got.Organizations.Only.Item.Title)
	}
}

func TestLessonWhoseCreditCannotFitIsRefused(t *testing.T) {
	long := &lesson.Lesson{Name: "long"}
	for i := range 40 {
		long.Parts = append(long.Parts, &lesson.Part{ID: strings.Repeat("队", 20) + strconv.Itoa(i)})
	}
	if _, err := scorm.OfLesson(campus, message.English, long, 0, ""); problem.As(err) == nil || problem.As(err).Kind != problem.TooLarge {
		t.Errorf("the whole lesson gives %v", err)
	}
	if _, err := scorm.OfLesson(campus, message.English, long, 40, ""); err != nil {
		t.Errorf("one part gives %v", err)
	}
}
