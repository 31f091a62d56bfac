package playback

import (
	"encoding/json"
	"strconv"
	"unicode/utf8"

	"queuelab/internal/diagram"
	"queuelab/internal/predict"
)

// AppendJSON adds the frame's members to an open JSON object. Frames are most of what the
// server sends, and writing them by hand costs a fraction of what encoding/json does.
func (f *Frame) AppendJSON(out []byte) []byte {
	out = appendString(append(out, `"at":`...), f.At.String())
	out = strconv.AppendInt(append(out, `,"frame":`...), int64(f.Index), 10)
	out = appendString(append(out, `,"where":`...), string(f.Where))
	out = appendOptional(out, `,"summary":`, f.Summary.HTML())
	out = append(out, `,"lanes":[`...)
	for i := range f.Lanes {
		if i > 0 {
			out = append(out, ',')
		}
		out = f.Lanes[i].appendJSON(out)
	}
	return append(out, ']')
}

func (f *LaneFrame) appendJSON(out []byte) []byte {
	// A picture needs no escaping: it has no double quote, backslash or control character.
	out = append(f.Picture.AppendSVG(append(out, `{"svg":"`...)), '"')
	out = strconv.AppendInt(append(out, `,"line":`...), int64(f.Line), 10)
	out = appendString(append(out, `,"says":`...), f.Says.Plain())
	out = appendString(append(out, `,"html":`...), f.HTML())
	out = appendString(append(out, `,"tone":`...), string(f.Tone))
	out = strconv.AppendInt(append(out, `,"function":`...), int64(f.Function), 10)
	out = appendString(append(out, `,"contents":`...), f.Contents)
	out = appendOptional(out, `,"facts":`, f.Facts)
	if f.Cause.Op > 0 {
		out = appendString(append(out, `,"cause":`...), f.Cause.String())
	}
	out = append(out, `,"counters":[`...)
	for i, count := range f.Counters() {
		if i > 0 {
			out = append(out, ',')
		}
		out = strconv.AppendInt(out, int64(count), 10)
	}
	out = append(out, `],"tests":{`...)
	for i, test := range f.Tests {
		if i > 0 {
			out = append(out, ',')
		}
		out = strconv.AppendInt(append(out, '"'), int64(test.Line), 10)
		out = strconv.AppendBool(append(out, `":`...), test.Outcome)
	}
	out = append(out, '}')
	if f.Question != nil {
		out = appendQuestion(append(out, `,"question":`...), f.Question)
	}
	return append(out, '}')
}

func appendQuestion(out []byte, question *predict.Question) []byte {
	reads := make([]string, len(question.Reads))
	for i, place := range question.Reads {
		reads[i] = diagram.Key(place)
	}
	encoded, _ := json.Marshal(map[string]any{ // strings always encode
		"kind": question.Kind, "prompt": question.Prompt.HTML(), "answer": question.Answer,
		"hint": question.Hint.HTML(), "reads": reads,
	})
	return append(out, encoded...)
}

func appendOptional(out []byte, key, text string) []byte {
	if text == "" {
		return out
	}
	return appendString(append(out, key...), text)
}

// What a byte of a JSON string may call for.
const escaping, validating = 1, 2

var needsCare = func() (marks [256]byte) {
	for char := range marks {
		if char < ' ' || char == '"' || char == '\\' {
			marks[char] = escaping
		} else if char >= utf8.RuneSelf {
			marks[char] = validating
		}
	}
	return marks
}()

func appendString(out []byte, text string) []byte {
	var care byte
	for i := range len(text) {
		care |= needsCare[text[i]]
	}
	if care == 0 || care == validating && utf8.ValidString(text) {
		return append(append(append(out, '"'), text...), '"')
	}
	encoded, _ := json.Marshal(text) // strings always encode
	return append(out, encoded...)
}
