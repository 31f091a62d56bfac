package scorm

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/xml"
	"fmt"
	"html/template"
	"strings"
	"time"

	"queuelab/internal/message"
	"queuelab/internal/wording"
	"queuelab/web/static"
)

var (
	//go:embed imsmanifest.xml
	manifestFormat string
	//go:embed index.html
	pageSource   string
	pageTemplate = template.Must(template.New("index.html").Parse(pageSource))
)

// Zip returns the package. The same activity always gives the same bytes.
func (a Activity) Zip() ([]byte, error) {
	page, err := a.page()
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, file := range []struct{ name, body string }{
		{"imsmanifest.xml", a.manifest()},
		{"index.html", page},
		{"scorm.js", static.Find("scorm.js", a.Locale).Body},
		{"scorm.css", static.Find("scorm.css", a.Locale).Body},
	} {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: file.name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)})
		if err != nil {
			return nil, err
		}
		_, _ = entry.Write([]byte(file.body)) // into memory
	}
	err = archive.Close()
	return packed.Bytes(), err
}

func (a Activity) manifest() string {
	const longestTitle = 200 // by the schema
	var title strings.Builder
	_ = xml.EscapeText(&title, []byte(message.Clip(a.Title, longestTitle))) // into memory
	return fmt.Sprintf(manifestFormat, sha256.Sum256([]byte(a.Address)), title.String())
}

func (a Activity) page() (string, error) {
	var page strings.Builder
	err := pageTemplate.Execute(&page, map[string]any{
		"Lang": a.Locale.Lang(), "Title": a.Title, "Theme": a.Theme,
		"NeedsScript": wording.ScormNeedsScript.Plain(a.Locale), "Retry": wording.ScormRetry.Plain(a.Locale),
		"FullScreen": wording.ScormFullScreen.Plain(a.Locale), "LeaveScreen": wording.ScormLeaveScreen.Plain(a.Locale),
		"Activity": map[string]any{
			"address": a.Address, "parts": a.Parts, "scenario": a.Scenario, "server": a.Site.In("").URL("", ""),
		},
	})
	return page.String(), err
}
