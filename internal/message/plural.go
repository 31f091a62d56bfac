package message

import (
	"slices"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
)

// plurals chooses among a counted message's forms by Unicode's rules for a language.
type plurals struct {
	tag language.Tag
	// forms are those that whole numbers take, in the order in which a catalogue lists them.
	forms []plural.Form
}

func pluralsOf(tag language.Tag) *plurals {
	const pastEveryRule = 200 // the rules for small numbers look at the last two digits
	p, taken := &plurals{tag: tag}, map[plural.Form]bool{}
	for n := range pastEveryRule {
		taken[p.formOf(n)] = true
	}
	all := []plural.Form{plural.Zero, plural.One, plural.Two, plural.Few, plural.Many, plural.Other}
	p.forms = slices.DeleteFunc(all, func(form plural.Form) bool { return !taken[form] })
	return p
}

func (p *plurals) formOf(n int) plural.Form {
	const digitsThatMatter = 10_000_000
	return plural.Cardinal.MatchPlural(p.tag, max(n%digitsThatMatter, -(n%digitsThatMatter)), 0, 0, 0, 0)
}

// index gives the last form to a number with one of its own, such as a million in French.
func (p *plurals) index(n int) int {
	if index := slices.Index(p.forms, p.formOf(n)); index >= 0 {
		return index
	}
	return len(p.forms) - 1
}

// PluralForm returns which of a counted message's forms a number takes, and how many there are.
func PluralForm(tag language.Tag, n int) (index, forms int) {
	p := pluralsOf(tag)
	return p.index(n), len(p.forms)
}
