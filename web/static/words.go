package static

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"

	"queuelab/internal/message"
)

var sayCall = regexp.MustCompile(`\bsay\(\s*"([^"]*)"`)

// withWords puts a message's text in the place of its id in each call of say (js/words.js).
// A bundle so holds only the messages that it uses, and only in its reader's language.
func withWords(script []byte, locale message.Locale) ([]byte, error) {
	var failure error
	script = sayCall.ReplaceAllFunc(script, func(call []byte) []byte {
		id := string(sayCall.FindSubmatch(call)[1])
		key := message.Find(id)
		if key == 0 || len(message.English.Forms(key)) > 1 {
			failure = errors.Join(failure, fmt.Errorf("%q is not the id of a phrase", id))
		}
		text, _ := json.Marshal(locale.Forms(key)[0]) // strings always encode
		return append([]byte("say("), text...)
	})
	return script, failure
}
