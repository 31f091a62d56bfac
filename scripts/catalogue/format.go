package main

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/chai2010/gettext-go/po"
	"golang.org/x/text/language"

	"queuelab/internal/message"
)

// format writes a catalogue of the entries, with the old one's translations and its translator's comments.
// The library's own writer would sort the messages away from their neighbours.
func format(old *po.File, tag language.Tag, entries []entry) []byte {
	translations := map[string]po.Message{}
	for _, translation := range old.Messages {
		translations[translation.MsgContext] = translation
	}
	out := new(bytes.Buffer)
	writeHeader(out, &old.MimeHeader)
	for _, entry := range entries {
		writeEntry(out, entry, translations[entry.ID], tag)
	}
	return out.Bytes()
}

func writeHeader(out *bytes.Buffer, header *po.Header) {
	writeComment(out, "#", header.TranslatorComment)
	out.WriteString("msgid \"\"\nmsgstr \"\"\n")
	for _, field := range [][2]string{
		{"Project-Id-Version", "queuelab"}, {"Last-Translator", header.LastTranslator}, {"Language", header.Language},
		{"MIME-Version", "1.0"}, {"Content-Type", "text/plain; charset=UTF-8"}, {"Content-Transfer-Encoding", "8bit"},
		{"Plural-Forms", header.PluralForms},
	} {
		if field[1] != "" {
			fmt.Fprintln(out, quoted(field[0]+": "+field[1]+"\n"))
		}
	}
}

func writeEntry(out *bytes.Buffer, e entry, old po.Message, tag language.Tag) {
	out.WriteByte('\n')
	writeComment(out, "#", old.TranslatorComment)
	writeComment(out, "#.", e.note)
	if e.EnglishPlural != "" {
		writeComment(out, "#.", "The forms are for "+strings.Join(pluralExamples(tag), ", ")+".")
	}
	isTranslated := old.MsgStr+strings.Join(old.MsgStrPlural, "") != ""
	if isTranslated && (old.GetFuzzy() || old.MsgId != e.English || old.MsgIdPlural != e.EnglishPlural) {
		out.WriteString("#, fuzzy\n")
	}
	fmt.Fprintf(out, "msgctxt %s\nmsgid %s\n", quoted(e.ID), quoted(e.English))
	if e.EnglishPlural == "" {
		fmt.Fprintf(out, "msgstr %s\n", quoted(old.MsgStr))
		return
	}
	fmt.Fprintf(out, "msgid_plural %s\n", quoted(e.EnglishPlural))
	forms := make([]string, len(pluralExamples(tag)))
	copy(forms, old.MsgStrPlural)
	for i, form := range forms {
		fmt.Fprintf(out, "msgstr[%d] %s\n", i, quoted(form))
	}
}

// pluralExamples returns a number that takes each form.
func pluralExamples(tag language.Tag) []string {
	const largestExample = 100
	_, forms := message.PluralForm(tag, 0)
	examples := make([]string, forms)
	for i := range largestExample + 1 {
		n := (i + 1) % (largestExample + 1) // 0 comes last, as it often has words of its own
		if index, _ := message.PluralForm(tag, n); examples[index] == "" {
			examples[index] = fmt.Sprint(n)
		}
	}
	return examples
}

func writeComment(out *bytes.Buffer, mark, text string) {
	for line := range strings.Lines(text) {
		fmt.Fprintln(out, mark, strings.TrimSpace(line))
	}
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`)

func quoted(text string) string { return `"` + escapes.Replace(text) + `"` }
