package scenario

import (
	"strconv"
	"strings"
	"testing"
)

func BenchmarkParseLink(b *testing.B) {
	for _, link := range []struct{ name, query string }{
		{"short", example},
		{"code", example + "&code1=" + EncodeCode(longSource())},
		{"200 operations", "ops=" + strings.Repeat("enqueue+17,dequeue,", 100)},
		{"2000 operations", "ops=" + strings.Repeat("enqueue+17,dequeue,", 1000)},
	} {
		b.Run(link.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := ParseLink(link.query); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkEncode(b *testing.B) {
	for _, count := range []int{2, 200, 2000} {
		link, _ := ParseLink("ops=enqueue+1.." + strconv.Itoa(count))
		b.Run(strconv.Itoa(count)+" operations", func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				link.Encode()
			}
		})
	}
}

// BenchmarkCostliestScripts fills the size limit with what makes the parser look ahead or guess.
func BenchmarkCostliestScripts(b *testing.B) {
	for _, piece := range []string{"enqeue 1,", `"a” `, "- ", "1,", "and ", "/**/", "(", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa,"} {
		text := "enq " + strings.Repeat(piece, 65000/len(piece))
		b.Run(piece, func(b *testing.B) {
			for b.Loop() {
				_, _ = ParseScript(text)
			}
		})
	}
}
