package trace_test

import (
	"testing"

	"queuelab/internal/trace"
)

func TestOnlyOurOwnMarksBecomeMarkup(t *testing.T) {
	sentence := trace.Code("p->next\x03<b>") + " & " + trace.Sentence(trace.Visible("\x02x"))
	if got, want := sentence.HTML(), "<code>p-&gt;next␃&lt;b&gt;</code> &amp; ␂x"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got, want := sentence.Plain(), "p->next␃<b> & ␂x"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestClipCountsCharacters(t *testing.T) {
	for text, want := range map[string]string{"abc": "abc", "abcd": "ab…", "链式队": "链式队", "链式队列": "链式…"} {
		if got := trace.Clip(text, 3); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}
