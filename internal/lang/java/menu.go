package java

import (
	"slices"
	"strconv"

	"queuelab/internal/lang/java/syntax"
)

// unfoldMenu serves a queue that is written wholly in main: main's variables become static fields, and each
// choice of its menu a method. It reports whether the file has such a menu.
func unfoldMenu(file *syntax.File) bool {
	for _, class := range file.Classes {
		for _, main := range class.Methods {
			if main.Name != "main" || main.Body == nil {
				continue
			}
			at := slices.IndexFunc(main.Body.List, func(s *syntax.Stmt) bool {
				return s.Kind >= syntax.While && s.Kind <= syntax.For && len(choicesIn(s)) > 1
			})
			if at < 0 {
				continue
			}
			liftVariables(class, main.Body.List[:at], main.Body.List[at])
			for i, choice := range choicesIn(main.Body.List[at]) {
				class.Methods = append(class.Methods, methodOf("main_case_"+strconv.Itoa(i+1), choice))
			}
			return true
		}
	}
	return false
}

// choicesIn returns the statements of each case of a loop's switch, or of each side of its chain of ifs.
func choicesIn(loop *syntax.Stmt) (choices [][]*syntax.Stmt) {
	for _, s := range append([]*syntax.Stmt{loop.Body}, loop.Body.List...) {
		for side := s; side != nil && side.Kind == syntax.If && side.X.Kind == syntax.Binary && side.X.B.Kind == syntax.Number; side = side.Else {
			choices = append(choices, []*syntax.Stmt{side.Body})
		}
		for i := 0; s.Kind == syntax.Switch && i < len(s.List); i++ {
			if s.List[i].Kind == syntax.Case {
				choices = append(choices, nil)
			} else if len(choices) > 0 {
				choices[len(choices)-1] = append(choices[len(choices)-1], s.List[i])
			}
		}
	}
	return slices.DeleteFunc(choices, func(choice []*syntax.Stmt) bool { return len(choice) == 0 || choice[0].Tokens == nil })
}

func liftVariables(class *syntax.Class, before []*syntax.Stmt, loop *syntax.Stmt) {
	static := syntax.Modifiers{Static: true}
	for i, s := range slices.Concat(before, loop.Body.List) {
		for _, v := range s.Vars {
			field := &syntax.Field{Variable: *v, Modifiers: static}
			if class.Fields = append(class.Fields, field); i >= len(before) {
				field.Value = nil
			}
		}
		if i < len(before) && s.Kind == syntax.Do && s.X.Kind == syntax.Assign {
			class.Fields = append(class.Fields, &syntax.Field{Variable: syntax.Variable{Span: s.Head}, Modifiers: static, Block: &syntax.Stmt{List: []*syntax.Stmt{s}}})
		}
	}
}

// methodOf puts statements in a loop that runs once, so that their break and continue still end them.
func methodOf(name string, statements []*syntax.Stmt) *syntax.Method {
	once := &syntax.Stmt{Kind: syntax.DoWhile, X: &syntax.Expr{Text: "false"}, Body: &syntax.Stmt{List: statements}}
	m := &syntax.Method{Span: statements[0].Head, Modifiers: syntax.Modifiers{Static: true}, Name: name, Result: &syntax.Type{Name: "void"}, Body: &syntax.Stmt{List: []*syntax.Stmt{once}}}
	for _, s := range statements {
		m.Tokens = append(m.Tokens, s.Tokens...)
	}
	m.LastLine = int(m.Tokens[len(m.Tokens)-1].Line)
	return m
}
