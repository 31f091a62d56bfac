package diagram_test

import (
	"fmt"
	"html"
	"regexp"
	"strings"
	"testing"

	"queuelab/internal/diagram"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/wording"
)

func inChinese(t *testing.T) playback.Options {
	t.Helper()
	locale, known := wording.FindLocale("zh")
	if !known {
		t.Fatal("there is no Chinese")
	}
	return playback.Options{Locale: locale}
}

// The property tests may not meet a rare caption at the narrowest scale, so each is also held to its room.
func TestEveryCaptionFitsItsRoomInEveryLocale(t *testing.T) {
	const underNode, underCell, inBox = 42, 32, 36
	rooms := map[wording.Phrase]int{
		wording.CaptionFrontAndRear: 66, wording.CaptionOut: inBox, wording.LabelFreed: inBox, wording.LabelMore: inBox,
		wording.CaptionFirst: underCell, wording.CaptionLast: underCell, wording.CaptionOnly: underCell, wording.CaptionSpare: underCell, wording.CaptionNew: underCell,
	}
	for _, definition := range message.Definitions() {
		if phrase := wording.Phrase(message.Find(definition.ID)); strings.HasPrefix(definition.ID, "caption-") && rooms[phrase] == 0 {
			rooms[phrase] = underNode
		}
	}
	for _, locale := range wording.Locales() {
		for phrase, room := range rooms {
			if text := phrase.Plain(locale); textWidth(text, 6) > room {
				t.Errorf("%s in %s: %q is wider than %d pixels", message.Key(phrase).ID(), locale.Tag(), text, room)
			}
		}
	}
}

func TestThePictureInChineseWords(t *testing.T) {
	for query, want := range map[string]string{
		"ops=enqueue+0,enqueue+1&lanes=header&at=2.5": "H 指向 n1。R 指向 n3。局部变量 p 指向 n3。n1（头结点）没有存放值；next 指向 n2。" +
			"n2（队头）存有 0；next 指向 n3。n3（队尾）存有 1；next 为 NULL。",
		"ops=enqueue+0,enqueue+1,dequeue&lanes=growing": "data 有 4 个单元。front=1。rear=2。单元 0 存有残留值 0。单元 1（唯一）存有 1。" +
			"单元 2（备用）没有存放值。单元 3 没有存放值。出队的值是 0。",
	} {
		if got := string(layoutWith(t, query, inChinese(t)).AppendText(nil)); got != want {
			t.Errorf("%s\n got %s\nwant %s", query, got, want)
		}
	}
}

func TestAChinesePictureHasNoWordButThoseOfItsCode(t *testing.T) {
	markup, word := regexp.MustCompile(`<[^>]*>`), regexp.MustCompile(`[A-Za-z]{2,}`)
	ops, err := scenario.ParseLink("ops=enqueue+1,dequeue,enqueue+1..9,push_front+1,dequeue+x10,dequeue!,destroy")
	if err != nil {
		t.Fatal(err)
	}
	for _, listing := range queue.AllListings() {
		show := run(t, scenario.Link{Language: listing.Language, Ops: ops.Ops, Lanes: []scenario.Lane{{ID: listing.ID}}})
		player, code := show.Player(inChinese(t)), "NULL null "+regexp.MustCompile(`//.*`).ReplaceAllString(listing.Source, "")
		for index := range show.Timeline.Last() + 1 {
			lane := player.Frame(index).Lanes[0]
			text := html.UnescapeString(markup.ReplaceAllString(string(lane.Picture.AppendSVG(nil)), " ")) + string(lane.Picture.AppendText(nil)) + lane.Holding()
			for _, found := range word.FindAllString(text, -1) {
				if !strings.Contains(code, found) {
					t.Fatalf("%s has %q in %s", show.QueryAt(index), found, text)
				}
			}
		}
	}
}

func TestATranslationMayReorderGapsAndHoldAnySign(t *testing.T) {
	catalogue := "msgid \"\"\nmsgstr \"Language: de\\n\"\n"
	for id, text := range map[string]string{"text-holds": "{2} <$'{x}> {1} {2}!", "text-points": "{2} ← {1}."} {
		catalogue += fmt.Sprintf("\nmsgctxt %q\nmsgid %q\nmsgstr %q\n", id, message.English.Forms(message.Find(id))[0], text)
	}
	locale := message.NewLocale("de", []byte(catalogue))
	const want = "n1 ← F. n1 ← R. 7 <$'{x}> n1 (front, rear) 7! next is NULL. "
	if got := draw(t, layoutWith(t, "ops=enqueue+7&lanes=plain", playback.Options{Locale: locale})).root.Label; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if diagram.Forms(locale).Version == diagram.Forms(message.English).Version {
		t.Error("a client with the English forms would not be sent these")
	}
}

func TestChineseWrapsBetweenCharactersButNotBeforePunctuation(t *testing.T) {
	text := "R 指向" + strings.Repeat("新的结点（header），", 12)
	for width := 200; width < 300; width++ {
		lines := diagram.Wrap(text, width, 14)
		for _, line := range lines[:len(lines)-1] {
			if strings.IndexAny(line, "），") == 0 || strings.HasSuffix(line, "（") || strings.Count(line, "h") != strings.Count(line, "header") || diagram.Letters(line) < 14 {
				t.Fatalf("at %d: %q", width, lines)
			}
		}
	}
}

func TestRareStatesHaveNoFlaw(t *testing.T) {
	listing, _ := queue.Lookup("doubly")
	unlinked := "&lanes=doubly&code1=" + scenario.EncodeCode(strings.Replace(listing.Source, "p->next = head;", ";", 1))
	listing, _ = queue.Lookup("growing")
	unwrapped := "&lanes=growing&code1=" + scenario.EncodeCode(strings.Replace(listing.Source, "rear = (rear + 1) % capacity;", "rear = rear + 4;", 1))
	for name, query := range map[string]string{
		"a long caption beside a link back": "ops=enqueue+7+x3,dequeue,enqueue+abcdefghijkl,enqueue+1,pop_back,push_front+3,dequeue&at=9.2" + unlinked,
		"the longest note":                  "ops=enqueue+1" + unwrapped,
	} {
		for _, locale := range wording.Locales() {
			if flaw := draw(t, layoutWith(t, query, playback.Options{Width: diagram.MinWidth, Locale: locale})).flaw(); flaw != "" {
				t.Errorf("%s in %s: %s", name, locale.Tag(), flaw)
			}
		}
	}
}
