package playback_test

import (
	"strings"
	"testing"

	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
)

// edited returns the parameters of a lane whose listing has some text replaced.
func edited(t *testing.T, id string, oldAndNew ...string) string {
	t.Helper()
	listing, _ := queue.Lookup(id)
	source := strings.NewReplacer(oldAndNew...).Replace(listing.Source)
	if source == listing.Source {
		t.Fatalf("%s has no %q", id, oldAndNew[0])
	}
	return "&lanes=" + id + "&code1=" + scenario.EncodeCode(source)
}

func asOwn(lane string) string {
	_, code, _ := strings.Cut(lane, "&code1=")
	return "&lanes=own&code1=" + code
}

func TestTheHeadingAndTheBracket(t *testing.T) {
	unlinked := edited(t, "header", "R->next = p;", "")
	storedInNew := edited(t, "blank", "right->data = item;", "", "right->next = p;", "p->data = item; right->next = p;")
	movingHeader := edited(t, "blank", "right->data = item;", "", "right->next = p;", "p->data = item; right->next = p;", "return left->data", "return left->next->data")
	noTest := edited(t, "header", "if (F == R)", "", "      R = H;", "")
	for _, c := range []struct{ link, heading, bracket string }{
		{"ops=enqueue+0,enqueue+1,dequeue&at=3.1", "Q = (0, 1)", "(H, R]"},
		{"ops=enqueue+0,enqueue+1,dequeue&at=3.2", "Q = (1)", "(H, R]"},
		{"ops=enqueue+0,dequeue&at=2.2", "Q = ()", "no path from H to R"},
		{"ops=enqueue+0,dequeue&at=2.2&lanes=blank", "Q = ()", "[left, right) is empty"},
		{"ops=&lanes=plain", "Q = ()", "[F, R] is empty"},
		{"ops=enqueue+0,enqueue+1&at=2.4&lanes=circular", "Q = (0)", "[right->next, right) is changing"},
		{"ops=enqueue+0,dequeue,dequeue!&lanes=lazy", "should be (); holds (0)", "[left, right)"},
		{"ops=enqueue+1,enqueue+2,dequeue" + noTest, "Q = (2)", "(H, R]"},
		{"ops=enqueue+1,dequeue" + noTest, "Q = ()", "no path from H to R"},
		{"ops=enqueue+1" + unlinked, "should be (1); holds ()", "no path from H to R"},
		{"ops=enqueue+1" + asOwn(unlinked), "should be (1); holds ()", ""},
		{"ops=enqueue+1,enqueue+2" + storedInNew, "should be (1, 2); holds (?, 1)", "[left, right)"},
		{"ops=enqueue+1,enqueue+2" + movingHeader, "Q = (1, 2)", ""},
		{"ops=enqueue+1,enqueue+2" + edited(t, "plain", "if (F == NULL)\n      F = p;", "if (true)\n      F = p;"), "should be (1, 2); holds (2)", "[F, R]"},
	} {
		scene := mustStage(t, mustParse(t, c.link))
		lane := scene.Player(playback.Options{}).Frame(scene.Start).Lanes[0]
		bracket := lane.Picture.Note
		for _, band := range lane.Picture.Bands {
			bracket += band.Label
		}
		if lane.Holding() != c.heading || bracket != c.bracket {
			t.Errorf("%.70s shows %q and %q, want %q and %q", c.link, lane.Holding(), bracket, c.heading, c.bracket)
		}
	}
}

func TestACountingViewTellsNoNumberOfSteps(t *testing.T) {
	scene := mustStage(t, mustParse(t, "ops=enqueue+1,dequeue&counting=1"))
	player := scene.Player(scene.Options(0))
	for index := range scene.Last + 1 {
		frame := player.Frame(index)
		if said := (frame.Where + frame.Summary + frame.Lanes[0].Says + frame.Lanes[1].Says).String(); strings.Contains(said, "step") {
			t.Errorf("%s says %q", frame.At, said)
		}
	}
}

func TestCodeTooCostlyToTryOutIsStillRead(t *testing.T) {
	slow := edited(t, "header", "R = p;", "R = p; for (int i = 0; i < 400; i++) R = p;")
	for link, want := range map[string]string{"ops=" + slow: "Q = ()", "ops=enqueue+1..12,dequeue+x11" + slow: "Q = (12)"} {
		scene := mustStage(t, mustParse(t, link))
		if lane := scene.Player(playback.Options{}).Frame(scene.Last).Lanes[0]; lane.Holding() != want || len(lane.Picture.Bands) != 1 {
			t.Errorf("%.40s shows %q and %d brackets", link, lane.Holding(), len(lane.Picture.Bands))
		}
	}
}
