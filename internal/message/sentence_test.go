package message_test

import (
	"testing"

	"queuelab/internal/message"
)

func TestOnlyOurOwnMarksBecomeMarkup(t *testing.T) {
	sentence := message.Code("p->next\x03<b>") + " & " + message.Text(message.Visible("\x02x"))
	if got, want := sentence.HTML(message.English), "<code>p-&gt;next␃&lt;b&gt;</code> &amp; ␂x"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got, want := sentence.String(), "p->next␃<b> & ␂x"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestClipCountsCharacters(t *testing.T) {
	for text, want := range map[string]string{"abc": "abc", "abcd": "ab…", "链式队": "链式队", "链式队列": "链式…"} {
		if got := message.Clip(text, 3); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}
