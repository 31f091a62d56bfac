package cpp

import (
	"path"
	"slices"
	"strings"

	"queuelab/internal/source"

	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/roles"
)

// outline is what one file declares and defines. It is read from the tokens alone, so that a file
// which does not parse, or needs others, still has one. A method's name is Class::name.
type outline struct {
	includes                    []string
	defines, declares, mentions nameSet
	statics                     nameSet // the functions outside any class that are static
	hasMain                     bool
}

func outlineOf(text string) *outline {
	tokens := lex.Scan(source.Unfence(text))
	o := &outline{includes: lex.Includes(tokens), defines: nameSet{}, declares: nameSet{}, mentions: nameSet{}, statics: nameSet{}}
	tokens = lex.WithoutDirectives(tokens)
	o.mentions.addWords(tokens)
	classes, start := []string{""}, 0
	for i := 0; i < len(tokens); i++ {
		if !tokens[i].Is("{") && !tokens[i].Is("}") && !tokens[i].Is(";") {
			continue
		}
		head, class := tokens[start:i], classes[len(classes)-1]
		name := functionIn(head, class)
		if name != "" && class == "" && mentions(head, "static") {
			o.statics[name] = true
		}
		switch {
		case tokens[i].Is("}"):
			classes = classes[:max(1, len(classes)-1)]
		case name != "" && tokens[i].Is(";"):
			o.declares[name] = true
		case name != "":
			o.defines[name] = true
			if length := lex.IndexOutsideBrackets(tokens[i+1:], "}"); length >= 0 {
				i += 1 + length
			} else {
				i = len(tokens)
			}
		case tokens[i].Is("{"):
			classes = append(classes, classIn(head))
		}
		start = i + 1
	}
	o.hasMain = o.defines["main"]
	return o
}

// functionIn returns the name of the function whose head some tokens are, or "".
func functionIn(head []lex.Token, class string) string {
	open := slices.IndexFunc(head, func(t lex.Token) bool { return t.Is("(") })
	if operator := slices.IndexFunc(head, func(t lex.Token) bool { return t.Is("operator") }); operator >= 0 && operator < open {
		open = operator + 1
	}
	if open < 1 || head[open-1].Kind != lex.Word || hasOperator(head[:open], "=") && !head[0].Is("template") {
		return ""
	}
	name, before := head[open-1].Text, head[:open-1]
	if n := len(before); n > 0 && before[n-1].Is("~") {
		name, before = "~"+name, before[:n-1]
	}
	if n := len(before) - 2; n >= 0 && before[n+1].Is("::") {
		for closed := before[n].Is(">"); closed && n > 0; n-- {
			closed = !before[n].Is("<")
		}
		class = before[n].Text
	}
	if class == "" || mentions(head, "friend") {
		return name
	}
	return class + "::" + name
}

func classIn(head []lex.Token) (name string) {
	for i := 1; i < len(head) && !head[i].Is(":"); i++ {
		if mentions(head[i-1:i], "class", "struct") {
			name = head[i].Text
		}
	}
	return name
}

func (o *outline) claim(fileName string) roles.Claim {
	if len(o.defines) == 0 {
		return roles.NoCode
	}
	hasEnds := (o.mentions["front"] || o.mentions["Front"]) && (o.mentions["rear"] || o.mentions["Rear"])
	namedFile := roles.Split(path.Base(fileName)).Has(roles.QueueFileWords)
	if namedFile && len(o.defines) > 2 && (o.mentions["malloc"] || o.mentions["new"]) && !o.mentionsOtherStructure() {
		return roles.SaysQueue
	}
	for name := range o.defines {
		whole, own := roles.Split(name), roles.Split(name[strings.LastIndexByte(name, ':')+1:]).JoinVerb()
		other := whole.Has(roles.OtherStructureWords) && !whole.Has(roles.QueueWords)
		if own.Has(roles.EnqueueWords) || own.Has(roles.DequeueWords) || own.Has(roles.AddWords) && !other && (whole.Has(roles.QueueWords) || namedFile || hasEnds) {
			return roles.SaysQueue
		}
	}
	return roles.Silent
}

func (o *outline) mentionsOtherStructure() bool {
	for name := range o.defines {
		if roles.Split(name).Has(roles.OtherStructureWords) {
			return true
		}
	}
	return false
}
