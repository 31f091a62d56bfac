package templates

import (
	"context"

	"github.com/a-h/templ"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/site"
)

// localeAttributes tell the browser a page's language, and js/locale.js whether addresses are to carry it.
func localeAttributes(locale message.Locale, where site.Site) templ.OrderedAttributes {
	return templ.OrderedAttributes{
		{Key: "lang", Value: locale.Lang()}, {Key: "data-locale", Value: locale.Tag()}, {Key: "data-locale-chosen", Value: where.Locale != ""},
	}
}

type queryKey struct{}

// WithQuery returns a context for a page that was asked for with a query, which its switch of languages keeps.
func WithQuery(ctx context.Context, query string) context.Context {
	return context.WithValue(ctx, queryKey{}, query)
}

// samePage is how to ask for a page again in another language.
type samePage struct {
	query string
	// form is the id of one that holds more than the query does, and is posted instead. enter is the edit that Enter makes in it.
	form, enter string
	// scripted says that the page's script posts the form when a link is followed, and reads a query after a #.
	scripted bool
}

func asRequested(ctx context.Context) samePage {
	query, _ := ctx.Value(queryKey{}).(string)
	return samePage{query: query}
}

// in returns the page's address, relative to itself.
func (p samePage) in(where site.Site, locale message.Locale) string {
	relative, query := site.Site{Locale: locale.Tag()}, site.WithoutLocale(p.query)
	if p.scripted && len(where.In(locale.Tag()).URL(longestScriptedRoute, query)) > limits.AddressBytes {
		return relative.Path("", "") + "#" + query
	}
	return relative.Path("", query)
}

const longestScriptedRoute = "/check"
