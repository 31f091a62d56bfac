package playback

import (
	"encoding/json"
	"strconv"
	"unicode/utf8"

	"queuelab/internal/diagram"
)

// AppendJSON adds the frame's members to an open JSON object. Frames are most of what the
// server sends, and writing them by hand costs a fraction of what encoding/json does.
func (f *Frame) AppendJSON(out []byte) []byte {
	out = f.appendHead(out)
	for i := range f.Lanes {
		out = append(f.Lanes[i].appendJSON(out), ',')
	}
	out[len(out)-1] = ']'
	return out
}

// appendHead leaves the array of lanes open.
func (f *Frame) appendHead(out []byte) []byte {
	out = append(f.At.Append(append(out, `"at":"`...)), '"')
	out = strconv.AppendInt(append(out, `,"frame":`...), int64(f.Index), 10)
	out = appendString(append(out, `,"where":`...), f.Where.Plain(f.Locale))
	if f.Summary != "" {
		out = append(f.Summary.AppendHTML(append(out, `,"summary":"`...), f.Locale), '"')
	}
	return append(out, `,"lanes":[`...)
}

func (f *LaneFrame) appendJSON(out []byte) []byte {
	// A picture needs no escaping: it has no double quote, backslash or control character.
	out = append(f.Picture.AppendSVG(append(out, `{"svg":"`...)), '"')
	out = strconv.AppendInt(append(out, `,"line":`...), int64(f.Line), 10)
	out = appendString(append(out, `,"says":`...), f.Says.Plain(f.Locale))
	out = f.appendHTML(append(out, `,"html":`...))
	out = appendString(append(out, `,"tone":`...), string(f.Tone))
	out = strconv.AppendInt(append(out, `,"function":`...), int64(f.Function), 10)
	out = appendString(append(out, `,"contents":`...), f.Contents)
	out = appendOptional(out, `,"mismatch":`, f.Mismatch)
	out = appendOptional(out, `,"facts":`, f.Facts)
	out = appendOptional(out, `,"cause":`, f.causeText())
	return append(f.appendQuestion(f.appendTests(f.appendCounters(out))), '}')
}

func (f *LaneFrame) appendHTML(out []byte) []byte {
	if f.Heading != "" {
		return appendString(out, f.HTML())
	}
	return append(f.Says.AppendHTML(append(out, '"'), f.Locale), '"')
}

func (f *LaneFrame) causeText() string {
	if f.Cause.Op == 0 {
		return ""
	}
	return f.Cause.String()
}

func (f *LaneFrame) appendCounters(out []byte) []byte {
	out = append(out, `,"counters":[`...)
	for _, count := range f.Counters() {
		if count < 10 {
			out = append(out, byte('0'+count), ',')
		} else {
			out = append(strconv.AppendInt(out, int64(count), 10), ',')
		}
	}
	out[len(out)-1] = ']'
	return out
}

func (f *LaneFrame) appendTests(out []byte) []byte {
	out = append(out, `,"tests":{`...)
	for i, test := range f.Tests {
		if i > 0 {
			out = append(out, ',')
		}
		out = strconv.AppendInt(append(out, '"'), int64(test.Line), 10)
		out = strconv.AppendBool(append(out, `":`...), test.Outcome)
	}
	return append(out, '}')
}

func (f *LaneFrame) appendQuestion(out []byte) []byte {
	question := f.Question
	if question == nil {
		return out
	}
	reads := make([]string, len(question.Reads))
	for i, place := range question.Reads {
		reads[i] = diagram.Key(place)
	}
	encoded, _ := json.Marshal(map[string]any{ // strings always encode
		"kind": question.Kind, "prompt": question.Prompt.HTML(f.Locale), "answer": question.Answer,
		"hint": question.Hint.HTML(f.Locale), "reads": reads,
	})
	return append(append(out, `,"question":`...), encoded...)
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
