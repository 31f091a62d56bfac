package lti

import (
	"encoding/json"
	"net/http"
	"net/url"

	"queuelab/internal/message"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

// reply is the answer to a request. Its locale begins as the request's, and changes as more of the visit becomes known.
type reply struct {
	http.ResponseWriter
	locale message.Locale
}

func replyTo(w http.ResponseWriter, r *http.Request) *reply {
	return &reply{w, message.LocaleOf(r.Context())}
}

// speak changes to a locale, if we have it.
func (w *reply) speak(name string) {
	if locale, known := wording.FindLocale(name); known {
		w.locale = locale
	}
}

func localeInAddress(address string) string {
	parsed, err := url.Parse(address)
	if err != nil {
		return ""
	}
	return parsed.Query().Get(site.LocaleParameter)
}

// locale returns the tag of the locale that the link chooses, or else the platform. It is "" if neither names one of ours.
func (m *claims) locale() string {
	var presentation struct {
		Locale string `json:"locale"`
	}
	_ = json.Unmarshal(m.Presentation, &presentation) // any other shape names no locale
	for _, name := range []string{m.Custom[site.LocaleParameter], localeInAddress(m.Target), presentation.Locale} {
		if locale, known := wording.FindLocale(name); known {
			return locale.Tag()
		}
	}
	return ""
}
