package static

import (
	"regexp"
	"strings"
	"sync"

	"queuelab/internal/message"
)

var (
	paletteEntry = regexp.MustCompile(`(--[\w-]+):\s*(?:light-dark\(([^,]+),([^)]+)\)|([^;}]+))`)
	paletteRule  = regexp.MustCompile(`:root[^{]*\{[^}]*\}`)
)

// FigureStyle returns the style sheet of a picture that stands alone, by whether it is dark.
// Renderers other than browsers know no CSS variables, so each is replaced by its value.
var FigureStyle = map[bool]func() string{
	false: sync.OnceValue(func() string { return figureStyle(false) }),
	true:  sync.OnceValue(func() string { return figureStyle(true) }),
}

func figureStyle(dark bool) string {
	sheet := Find("figure.css", message.English).Body
	var replacements []string
	for _, entry := range paletteEntry.FindAllStringSubmatch(sheet, -1) {
		name, inLight, inDark, always := entry[1], entry[2], entry[3], entry[4]
		value := inLight
		if dark {
			value = inDark
		}
		replacements = append(replacements, "var("+name+")", strings.TrimSpace(value+always))
	}
	return strings.NewReplacer(replacements...).Replace(paletteRule.ReplaceAllString(sheet, ""))
}
