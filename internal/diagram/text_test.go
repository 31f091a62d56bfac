package diagram_test

import (
	"net/url"
	"strings"
	"testing"

	"queuelab/internal/diagram"
)

func TestThePictureInWordsGivesEveryPointerAndLink(t *testing.T) {
	for query, want := range map[string]string{
		"ops=&lanes=plain": "F is NULL. R is NULL. There are no nodes.",
		"ops=enqueue+0,enqueue+1&lanes=header": "H points to n1. R points to n3. n1 (header) holds nothing; next points to n2. " +
			"n2 (front) holds 0; next points to n3. n3 (rear) holds 1; next is NULL.",
		"ops=enqueue+0&lanes=blank": "left points to n1. right points to n2. n1 (front, rear) holds 0; next points to n2. " +
			"n2 (blank) holds nothing; next is not set.",
		"ops=enqueue+0,dequeue&lanes=lazy": "left points to n2. right points to n2. n1 (spare) holds a stale 0; next points to n2. " +
			"n2 (blank) holds nothing; next points to n1. The dequeue hands out 0.",
		"ops=enqueue+0,dequeue&lanes=header&at=2.5": "H points to n1. R points to n1. Local F points to the freed n2. " +
			"n1 (header) holds nothing; next is NULL. n2 is freed. The dequeue hands out 0.",
		// The step that brings a value into the interval already calls it the rear.
		"ops=enqueue+0,enqueue+1&lanes=header&at=2.5": "H points to n1. R points to n3. Local p points to n3. " +
			"n1 (header) holds nothing; next points to n2. n2 (front) holds 0; next points to n3. n3 (rear) holds 1; next is NULL.",
	} {
		layout := layoutAt(t, query, 0)
		if got := string(layout.AppendText(nil)); got != want {
			t.Errorf("%s\n got %s\nwant %s", query, got, want)
		}
		if label := draw(t, layout).root.Label; strings.TrimSpace(label) != want {
			t.Errorf("%s is labelled %s", query, label)
		}
	}
}

func TestTheBandCoversJustTheElements(t *testing.T) {
	for lane, brackets := range map[string]string{"plain": "[]", "header": "(]", "blank": "[)", "circular": "[)", "lazy": "[)"} {
		layout := layoutAt(t, "ops=enqueue+1..3&lanes="+lane, 0)
		band := layout.Bands[0]
		if got := string([]byte{band.Opens, band.Ends}); got != brackets {
			t.Errorf("%s: brackets %s, want %s", lane, got, brackets)
		}
		for _, box := range layout.Boxes {
			if inside := band.Left <= box.X && box.X+box.Width <= band.Right; inside != box.Holds {
				t.Errorf("%s: %v is inside the band: %t", lane, box.Nodes, inside)
			}
		}
	}
	if label := layoutAt(t, "ops=&lanes=blank", 0).Bands[0].Label; label != "[left, right) is empty" {
		t.Errorf("an empty band is labelled %q", label)
	}
}

func TestAValueStaysTextAndIsWholeAtHand(t *testing.T) {
	const value = `<script>alert('&')</script>`
	layout := layoutAt(t, "lanes=plain&ops="+url.QueryEscape(`enqueue "`+value+`"`), 0)
	if svg := string(layout.AppendSVG(nil)); strings.Contains(svg, "<script") || strings.ContainsAny(svg, `"\`) {
		t.Fatalf("unescaped: %s", svg)
	}
	for _, child := range draw(t, layout).root.Children[1].Children {
		if strings.HasPrefix(child.Class, "value") {
			if !strings.Contains(child.Children[1].Text, "…") || child.Children[0].Text != value {
				t.Errorf("shown as %q, with the title %q", child.Text, child.Children[0].Text)
			}
			return
		}
	}
	t.Error("the node has no value")
}

func TestWrapKeepsEveryCharacter(t *testing.T) {
	for _, text := range []string{strings.Repeat("a few words ", 20), strings.Repeat("队", 90), strings.Repeat("x", 200)} {
		lines := diagram.Wrap(text, 300, 14)
		if strings.Join(lines, "") != text || len(lines) < 4 {
			t.Errorf("%q is wrapped as %q", text, lines)
		}
	}
}
