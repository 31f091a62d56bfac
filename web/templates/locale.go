package templates

import (
	"github.com/a-h/templ"

	"queuelab/internal/message"
	"queuelab/internal/site"
)

// localeAttributes tell the browser a page's language, and js/locale.js whether addresses are to carry it.
func localeAttributes(locale message.Locale, where site.Site) templ.OrderedAttributes {
	return templ.OrderedAttributes{
		{Key: "lang", Value: locale.Lang()}, {Key: "data-locale", Value: locale.Tag()}, {Key: "data-locale-chosen", Value: where.Locale != ""},
	}
}
