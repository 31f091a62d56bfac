package diagram

import (
	"strconv"
	"strings"
)

// pen writes SVG. Attributes are in single quotes, which JSON need not escape.
type pen struct{ out []byte }

// put writes markup with each % replaced by the next number. It is several times quicker than fmt.
func (p *pen) put(markup string, numbers ...int) {
	out := p.out
	for _, number := range numbers {
		gap := strings.IndexByte(markup, '%')
		out = appendNumber(append(out, markup[:gap]...), number)
		markup = markup[gap+1:]
	}
	out = append(out, markup...)
	p.out = out
}

func appendNumber(out []byte, n int) []byte {
	switch {
	case n < 0 || n >= 1000:
		return strconv.AppendInt(out, int64(n), 10)
	case n >= 100:
		return append(out, byte('0'+n/100), byte('0'+n/10%10), byte('0'+n%10))
	case n >= 10:
		return append(out, byte('0'+n/10), byte('0'+n%10))
	}
	return append(out, byte('0'+n))
}

// class adds a class name to the open class attribute if it applies.
func (p *pen) class(applies bool, name string) {
	if applies {
		p.out = append(append(p.out, ' '), name...)
	}
}

var entities = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '\'': "&#39;", '"': "&#34;", '\\': "&#92;"}

// text writes text that has been through trace.Visible, in an element or an attribute.
func (p *pen) text(text string) { p.out = appendEscaped(p.out, text) }

func appendEscaped[Text string | []byte](out []byte, text Text) []byte {
	start := 0
	for i := range len(text) {
		if entity := entities[text[i]]; entity != "" {
			out = append(append(out, text[start:i]...), entity...)
			start = i + 1
		}
	}
	return append(out, text[start:]...)
}

// label writes a text element centred on x.
func (p *pen) label(class string, x, y int, text string) {
	p.out = append(append(p.out, "<text class='"...), class...)
	p.put("' x='%' y='%'>", x, y)
	p.text(text)
	p.put("</text>")
}
