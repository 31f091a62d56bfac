package export_test

import (
	"encoding/xml"
	"net/url"
	"strings"
	"testing"

	"queuelab/internal/export"
	"queuelab/internal/problem"
)

func TestAnAnimationHasEachFrameOfItsRangeAndNoScript(t *testing.T) {
	const markup = `<script>alert(1)</script>`
	scene := sceneOf(t, "ops=enqueue+"+url.QueryEscape(`"`+markup+`"`)+",enqueue+2,dequeue,dequeue&range=3&at=3.2&title="+url.QueryEscape(markup))
	picture, style, err := export.Animation(scene)
	if err != nil {
		t.Fatal(err)
	}
	var svg struct {
		Style  string `xml:"style"`
		Frames []struct {
			Where string `xml:"text"`
		} `xml:"g>g"`
	}
	if err := xml.Unmarshal(picture, &svg); err != nil || svg.Style != style || strings.Contains(string(picture), "<script") {
		t.Fatalf("%v in %.300s", err, picture)
	}
	var places []string
	for _, frame := range svg.Frames {
		places = append(places, frame.Where[strings.LastIndex(frame.Where, "· ")+len("· "):])
	}
	if got := strings.Join(places, ", "); got != "done, step 1 of 4, step 2 of 4, step 3 of 4, step 4 of 4, done" {
		t.Errorf("the frames are %s", got)
	}
}

func TestALongAnimationAsksForARange(t *testing.T) {
	_, _, err := export.Animation(sceneOf(t, "ops=enqueue+1..40"))
	if found := problem.As(err); found == nil || found.Kind != problem.TooLarge || !strings.Contains(found.Says.String(), "at most 200 frames, and this one would have 241") {
		t.Errorf("got %v", err)
	}
}
