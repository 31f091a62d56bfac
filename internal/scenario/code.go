package scenario

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"io"
	"strings"
	"sync"

	"queuelab/internal/limits"
	"queuelab/internal/problem"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

// A flate writer holds about a megabyte and a reader forty kilobytes: too much to make per request.
var (
	deflaters = sync.Pool{New: func() any {
		writer, _ := flate.NewWriter(nil, flate.DefaultCompression) // fails only for an unknown level
		return writer
	}}
	inflaters = sync.Pool{New: func() any { return flate.NewReader(bytes.NewReader(nil)) }}
)

// EncodeCode returns source as a link holds it: unpadded base64url of raw DEFLATE.
func EncodeCode(source string) string {
	var packed bytes.Buffer
	writer := deflaters.Get().(*flate.Writer)
	defer deflaters.Put(writer)
	writer.Reset(&packed)
	// Writing to memory cannot fail.
	_, _ = io.WriteString(writer, source)
	_ = writer.Close()
	return base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// DecodeCode is the inverse of EncodeCode. It also reads padded and standard base64, and text that
// a mail program has wrapped. Of code that was cut short or damaged it returns the readable part.
func DecodeCode(text string) (string, error) {
	text = strings.TrimRight(text, sentencePunctuation+"=")
	source, err := decodeBase64(text, "")
	if !strings.Contains(text, " ") || strings.ContainsAny(text, "-_") {
		return source, err
	}
	// In a query, standard base64's + turns into a space, and DEFLATE has no checksum to tell by.
	standard, standardErr := decodeBase64(text, "-")
	switch {
	case standardErr != nil:
		return source, err
	case err != nil || source == standard || strings.Contains(text, "/"):
		return standard, nil
	}
	return source, problem.New(problem.Invalid, wording.LinkAmbiguousSpaces.With()+" "+wording.LinkAskAgain.With())
}

// decodeBase64 reads text in either alphabet, with space standing for each of its spaces.
func decodeBase64(text, space string) (string, error) {
	digits := make([]byte, 0, len(text))
	foreign := false
	for i := 0; i < len(text) && !foreign; i++ {
		switch c := text[i]; {
		case isLetter(rune(c)) || isDigit(rune(c)) || c == '-' || c == '_':
			digits = append(digits, c)
		case c == '+':
			digits = append(digits, '-')
		case c == '/':
			digits = append(digits, '_')
		case c == ' ':
			digits = append(digits, space...)
		case c != '\n' && c != '\r' && c != '\t' && c != '>': // > quotes a wrapped line in a reply
			foreign = true
		}
	}
	if len(digits)%4 == 1 { // too few bits for a byte
		digits = digits[:len(digits)-1]
	}
	packed, _ := base64.RawURLEncoding.AppendDecode(nil, digits) // only valid digits are left
	raw, err := inflate(packed)
	switch {
	case len(raw) > limits.SourceBytes:
		return "", sourceTooLarge()
	case errors.Is(err, io.ErrUnexpectedEOF) && !foreign:
		return readablePart(raw), problem.New(problem.Invalid, wording.LinkCodeCut.With()+" "+wording.LinkAskAgain.With())
	case err != nil || foreign:
		return readablePart(raw), problem.New(problem.Invalid, wording.LinkCodeDamaged.With()+" "+wording.LinkAskAgain.With())
	}
	source, err := source.Decode(raw)
	if len(source) > limits.SourceBytes {
		return "", sourceTooLarge()
	}
	return source, err
}

var errTrailingData = errors.New("data after the end of the DEFLATE stream")

// inflate stops one byte past the limit.
func inflate(packed []byte) ([]byte, error) {
	input := bytes.NewReader(packed)
	reader := inflaters.Get().(io.Reader)
	defer inflaters.Put(reader)
	if err := reader.(flate.Resetter).Reset(input, nil); err != nil {
		return nil, err
	}
	raw, err := io.ReadAll(io.LimitReader(reader, limits.SourceBytes+1))
	if err == nil && input.Len() > 0 {
		err = errTrailingData
	}
	return raw, err
}

func readablePart(raw []byte) string {
	source, err := source.Decode(wholeCharacters(raw))
	if err != nil || len(source) > limits.SourceBytes {
		return ""
	}
	return source
}

func sourceTooLarge() error {
	return problem.New(problem.TooLarge, wording.LinkCodeTooLong.With(wording.Number(limits.SourceBytes>>10)))
}
