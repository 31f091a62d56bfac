package scenario

import (
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// ParseLanguage reads a language's name. No name is C++, and so is one that is not known.
func ParseLanguage(name string) (language trace.Language, known bool) {
	switch strings.ToLower(strings.TrimSpace(strings.TrimRight(name, sentencePunctuation))) {
	case "java":
		return trace.Java, true
	case "", "c", "cpp", "c++":
		return trace.Cpp, true
	}
	return trace.Cpp, false
}

// LanguageQuery returns a language as a parameter to add to a link, with its "&". C++ needs none.
func LanguageQuery(language trace.Language) string {
	if language == trace.Cpp {
		return ""
	}
	return "&language=" + string(language)
}

// UnknownLanguage says that a name is no language of the built-in queues.
func UnknownLanguage(name string) message.Sentence {
	return wording.NoSuchLanguage.With(wording.Typed(name))
}

// SetLanguage only notes a name that is not known, since links older than the parameter may carry one.
func (l *Link) SetLanguage(name string) {
	var known bool
	if l.Language, known = ParseLanguage(name); !known {
		l.Notes = append(l.Notes, UnknownLanguage(name)+" "+wording.ShownInCpp.With())
	}
}
