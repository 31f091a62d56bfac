package server

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/scenario"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

// A locale is chosen by an address, and then goes into every address of the answer. Failing that, a page follows
// the browser's languages, and its addresses leave the choice to whoever opens them. All else is in English.

type chosenKey struct{}

// choosing returns a context in a locale that was asked for by name, if we have it.
func choosing(ctx context.Context, name string) context.Context {
	locale, known := wording.FindLocale(name)
	if !known {
		return ctx
	}
	return context.WithValue(message.WithLocale(ctx, locale), chosenKey{}, locale.Tag())
}

// chosenLocale returns the tag of the locale that was asked for by name, or "".
func chosenLocale(ctx context.Context) string {
	tag, _ := ctx.Value(chosenKey{}).(string)
	return tag
}

// inLocaleOf returns the request in the locale that a query names, if it names one.
func inLocaleOf(r *http.Request, query string) *http.Request {
	if !strings.Contains(query, site.LocaleParameter) {
		return r
	}
	params, _ := scenario.ParseQuery(query) // damage elsewhere is for its reader to report
	return r.WithContext(choosing(r.Context(), params[site.LocaleParameter]))
}

func localeFromAddress(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		next.ServeHTTP(w, inLocaleOf(r, r.URL.RawQuery))
	})
}

// inReadersLocale returns the request in the browser's language, unless one was chosen.
func inReadersLocale(w http.ResponseWriter, r *http.Request) *http.Request {
	if chosenLocale(r.Context()) != "" {
		return r
	}
	if !slices.Contains(w.Header().Values("Vary"), "Accept-Language") {
		w.Header().Add("Vary", "Accept-Language")
	}
	return r.WithContext(message.WithLocale(r.Context(), wording.PreferredLocale(r.Header.Get("Accept-Language"))))
}

func localeOf(r *http.Request) message.Locale { return message.LocaleOf(r.Context()) }

// siteLocale returns the locale that a socket's or a request's address chose.
func siteLocale(where site.Site) message.Locale {
	locale, _ := wording.FindLocale(where.Locale)
	return locale
}
