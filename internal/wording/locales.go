package wording

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"queuelab/internal/message"
)

// LocaleName is the name of the catalogue's own language, as its readers write it. The switch on a page shows it.
var LocaleName = say("locale-name", "English")

//go:embed catalogues/*.po
var catalogues embed.FS

var locales = func() []message.Locale {
	all := []message.Locale{message.English}
	names, _ := fs.Glob(catalogues, "catalogues/*.po") // the pattern is well formed
	for _, name := range names {
		source, _ := catalogues.ReadFile(name) // it is embedded
		all = append(all, message.NewLocale(strings.TrimSuffix(path.Base(name), ".po"), source))
	}
	return all
}()

// Locales returns English, and then each language that has a catalogue.
func Locales() []message.Locale { return slices.Clone(locales) }

var matcher = sync.OnceValue(func() language.Matcher {
	tags := make([]language.Tag, len(locales))
	for i, locale := range locales {
		tags[i] = language.Make(locale.Tag())
	}
	return language.NewMatcher(tags)
})

// FindLocale returns the locale that a name such as "zh" or "zh_CN" asks for. One that we lack is English.
func FindLocale(name string) (locale message.Locale, known bool) {
	name = strings.Trim(name, " .,;:!?)]>") // what a sentence round a link leaves on its last parameter
	if index := slices.IndexFunc(locales, func(l message.Locale) bool { return l.Tag() == name }); index >= 0 || name == "" {
		return locales[max(index, 0)], index >= 0
	}
	tag, err := language.Parse(name)
	if err != nil {
		return message.English, false
	}
	return localeFor(tag)
}

// PreferredLocale returns the first locale that an Accept-Language header asks for and that we have, or else English.
func PreferredLocale(accepted string) message.Locale {
	const mostRead = 16
	// One by one, as the parser gives up on a whole header for one tag that it does not know.
	best, heaviest, read := message.English, float32(0), 0
	for choice := range strings.SplitSeq(accepted, ",") {
		if read++; read > mostRead {
			break
		}
		tags, weights, _ := language.ParseAcceptLanguage(choice) // a damaged one asks for nothing
		if len(tags) == 0 || weights[0] <= heaviest {
			continue
		}
		if locale, known := localeFor(tags[0]); known {
			best, heaviest = locale, weights[0]
		}
	}
	return best
}

// localeFor takes another script or region of a language, but not the neighbouring languages that the matcher would offer.
func localeFor(tag language.Tag) (message.Locale, bool) {
	_, index, _ := matcher().Match(tag)
	asked, sure := tag.Base()
	if offered, _ := language.Make(locales[index].Tag()).Base(); offered != asked || sure != language.Exact {
		return message.English, false
	}
	return locales[index], true
}
