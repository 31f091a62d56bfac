package message

import (
	"cmp"
	"context"
	"sync"
)

// Locale is a language that people read. It may be compared and used as a key. The zero Locale is English.
type Locale struct{ catalogue *catalogue }

// English is the language that every other falls back to.
var English Locale

type catalogue struct {
	tag   string
	table func() *table
}

// NewLocale returns the locale of a gettext catalogue, which is read when it is first needed.
func NewLocale(tag string, po []byte) Locale {
	return Locale{&catalogue{tag, sync.OnceValue(func() *table { return translatedTable(tag, po) })}}
}

// Tag returns the locale's name in an address, such as "zh".
func (l Locale) Tag() string {
	if l == English {
		return "en"
	}
	return l.catalogue.tag
}

// Lang returns the value of a lang attribute, such as "zh-CN", by which a browser picks fonts and a voice.
func (l Locale) Lang() string { return cmp.Or(l.table().lang, l.Tag()) }

// Lacks says which messages fall back to English, and why.
func (l Locale) Lacks() []string { return l.table().lacks }

// Forms returns a message's text with its gaps open, in each of its forms, for a script to fill.
func (l Locale) Forms(key Key) []string { return l.table().entries[key].texts }

func (l Locale) table() *table {
	if l == English {
		return englishTable()
	}
	return l.catalogue.table()
}

type localeKey struct{}

// WithLocale returns a context in which pages are put into a locale's words.
func WithLocale(ctx context.Context, locale Locale) context.Context {
	return context.WithValue(ctx, localeKey{}, locale)
}

// LocaleOf returns a context's locale, which is English unless one was set.
func LocaleOf(ctx context.Context) Locale {
	locale, _ := ctx.Value(localeKey{}).(Locale)
	return locale
}
