package lang

import (
	"path"
	"strings"

	"queuelab/internal/lang/cpp"
	"queuelab/internal/lang/java"
	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/source"
	"queuelab/internal/trace"
)

// signs holds what marks a language in code outside comments and strings: one token, or two with a space between.
// Ties go to the earlier language, so a text with no sign is read as C++.
var signs = []struct {
	name  string
	marks []string
}{
	{"C++", strings.Split("NULL,nullptr,struct,typedef,malloc,cout,std,scanf,sizeof,unsigned,template <,public :,private :,using namespace,* next,& item,-> next,-> data", ",")},
	{"Java", strings.Split("import java,package,public class,public interface,static class,private class,final class,extends,implements,boolean,System .,@ Override,"+
		"throws,null,public static,public void,public int,private int,String [,instanceof,this .,. next,. length,Integer >,new Object,"+arrayType, ",")},
	{"C#", strings.Split("using System,Console .,public bool,private bool,{ get,get ;,foreach,readonly,. Length,void Main,. Next,. Count,internal,string [,InvalidOperationException,"+
		"void Enqueue,public override", ",")},
	{"Python", strings.Split("def,self .,None,elif,__init__,raise", ",")},
	{"JavaScript", strings.Split("constructor (,function,let,console .,== =,undefined,module .,export,prototype,new Error", ",")},
}

// arrayType stands for "[] name", as in int[] cells. C++ has that only after delete.
const arrayType = "[] name"

// weights makes up for C# and JavaScript having many of Java's signs too.
var weights = map[string]int{"C++": 2, "Java": 1, "C#": 4, "Python": 4, "JavaScript": 4}

// nameOf returns the language that a source is written in, which may be one that is not read.
func nameOf(text string) string {
	first := source.Split(text)[0]
	switch {
	case strings.EqualFold(path.Ext(first.Name), java.Ending):
		return "Java"
	case cpp.IsCode(first.Name) || strings.Contains(first.Text, "#include"):
		return "C++"
	}
	seen, tokens := map[string]bool{}, syntax.Scan(source.Unfence(first.Text), 0, 0)
	for i, token := range tokens[:len(tokens)-1] {
		if token.Is(token.Text) {
			seen[token.Text], seen[token.Text+" "+tokens[i+1].Text] = true, true
		}
		if i > 2 && token.Kind == syntax.Word && tokens[i-1].Is("]") && tokens[i-2].Is("[") && !tokens[i-3].Is("delete") {
			seen[arrayType] = true
		}
	}
	best, most := signs[0].name, 0
	for _, language := range signs {
		score := 0
		for _, mark := range language.marks {
			if seen[mark] {
				score += weights[language.name]
			}
		}
		if score > most && (language.name != "Java" || seen["class"] || seen["interface"] || seen["public"] || seen["record"]) && isLikely(language.name, score) {
			best, most = language.name, score
		}
	}
	return best
}

// isLikely wants two signs of a language that is not read, since a program may use any one of them as a name.
func isLikely(name string, score int) bool { return weights[name] < 4 || score > weights[name] }

// Of returns the language in which a source is read.
func Of(text string) trace.Language {
	if nameOf(text) == "Java" {
		return trace.Java
	}
	return trace.Cpp
}
