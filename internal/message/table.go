package message

import (
	"slices"
	"strings"
	"sync"

	"github.com/chai2010/gettext-go/po"
	"golang.org/x/text/language"
)

// table holds every message in one language, by key.
type table struct {
	entries []entry
	lang    string
	lacks   []string
}

type entry struct {
	texts   []string
	forms   [][]piece
	plurals *plurals // those of the language that the texts are in
	// unspaced is set for a language that has no spaces between its words.
	unspaced bool
}

func newEntry(plurals *plurals, texts ...string) entry {
	script, _ := plurals.tag.Script()
	made := entry{texts: texts, plurals: plurals, unspaced: slices.Contains([]string{"Hans", "Hant", "Jpan"}, script.String())}
	for _, text := range texts {
		made.forms = append(made.forms, parseForm(text))
	}
	return made
}

// gaps returns a bit for each gap of a form.
func gaps(form []piece) (bits uint) {
	for _, piece := range form {
		bits |= 1 << piece.gap
	}
	return bits
}

var (
	english     table
	englishOnce sync.Once
)

// englishTable is made on first use, when every message has been defined.
func englishTable() *table {
	englishOnce.Do(func() {
		plurals := pluralsOf(language.English)
		for _, definition := range definitions {
			texts := []string{definition.English}
			if definition.EnglishPlural != "" {
				texts = append(texts, definition.EnglishPlural)
			}
			english.entries = append(english.entries, newEntry(plurals, texts...))
		}
	})
	return &english
}

// translatedTable reads a catalogue. What it lacks, or has wrong, stays in English.
func translatedTable(tag string, source []byte) *table {
	made := &table{entries: slices.Clone(englishTable().entries)}
	file, err := po.Load(source)
	if err != nil {
		made.lacks = []string{"the catalogue cannot be read: " + err.Error()}
		return made
	}
	made.lang = strings.ReplaceAll(file.MimeHeader.Language, "_", "-")
	translations, plurals := map[string]*po.Message{}, pluralsOf(language.Make(tag))
	for i := range file.Messages {
		translations[file.Messages[i].MsgContext] = &file.Messages[i]
	}
	for key := 1; key < len(definitions); key++ {
		if translated, flaw := translate(Key(key), translations[definitions[key].ID], plurals); flaw == "" {
			made.entries[key] = translated
		} else {
			made.lacks = append(made.lacks, definitions[key].ID+" "+flaw)
		}
	}
	return made
}

func translate(key Key, translation *po.Message, plurals *plurals) (translated entry, flaw string) {
	if translation == nil {
		return entry{}, "is missing"
	}
	definition, texts, forms := definitions[key], []string{translation.MsgStr}, 1
	if definition.EnglishPlural != "" {
		texts, forms = translation.MsgStrPlural, len(plurals.forms)
	}
	switch {
	case len(texts) == 0 || slices.Contains(texts, ""):
		return entry{}, "is not translated"
	case translation.GetFuzzy() || translation.MsgId != definition.English || translation.MsgIdPlural != definition.EnglishPlural:
		return entry{}, "has changed in English"
	case len(texts) != forms:
		return entry{}, "does not have the language's plural forms"
	}
	translated = newEntry(plurals, texts...)
	original, number := englishTable().entries[key].forms, uint(0)
	if definition.EnglishPlural != "" {
		number = 1 << 1 // a form may spell it out
	}
	for i, form := range translated.forms {
		if gaps(form)|number != gaps(original[len(original)-1])|number {
			return entry{}, "does not have the gaps of the English"
		}
		if strings.Count(texts[i], "`")%2 != 0 {
			return entry{}, "has a backtick without its pair"
		}
	}
	return translated, ""
}
