package server

import (
	"strconv"
	"strings"

	"queuelab/internal/playback"
	"queuelab/internal/scenario"
)

// keepTyping serves a playground's form that is posted with no edit, as by the switch of languages.
// It takes the editors' code into the draft, and returns the fields that hold what a link cannot.
func keepTyping(draft playback.Draft, form playback.Form) (playback.Draft, playback.Form) {
	typed := playback.Form{}
	for i := range draft.Lanes {
		number := strconv.Itoa(i + 1)
		field := "source" + number
		if code, posted := form[field]; posted {
			if edited, err := draft.Edit(playback.Form{"do": "code:" + number, field: code}); err == nil {
				draft = edited
			} else {
				typed[field] = code
			}
		}
	}
	for field, offered := range map[string]string{"value": scenario.NextValue(draft.Ops), "script": scenario.FormatScript(draft.Ops, "\n")} {
		if text, posted := form[field]; posted && strings.ReplaceAll(text, "\r\n", "\n") != offered {
			typed[field] = text
		}
	}
	return draft, typed
}
