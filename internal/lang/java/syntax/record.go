package syntax

import (
	"fmt"
	"slices"
	"strings"
)

// completeRecord gives a record the members that Java does, where it has not written its own.
func completeRecord(c *Class, components []*Variable) {
	var stores, shown, equal strings.Builder
	supply := func(name string, result *Type, params []*Variable, body string) {
		if !slices.ContainsFunc(c.Methods, func(m *Method) bool { return m.Name == name && len(m.Params) == len(params) }) {
			c.Methods = append(c.Methods, &Method{Name: name, Result: result, Params: params, Body: &Stmt{List: ParseStatements(body)}})
		}
	}
	for i, v := range components {
		c.Fields = append(c.Fields, &Field{Variable: *v})
		supply(v.Name, v.Type, nil, "return this."+v.Name+";")
		fmt.Fprintf(&stores, "this.%s = %[1]s;", v.Name)
		fmt.Fprintf(&shown, `s += "%s%s=" + this.%[2]s;`, ", "[:2*min(i, 1)], v.Name)
		fmt.Fprintf(&equal, "if (!java.util.Objects.equals(this.%s, ((%s) o).%[1]s)) return false;", v.Name, c.Name)
	}
	for _, m := range c.Methods {
		if compact := m.Params == nil && m.Result == nil; compact && m.Body != nil {
			m.Params, m.Body.List = components, append(m.Body.List, ParseStatements(stores.String())...)
		}
	}
	supply(c.Name, nil, components, stores.String())
	supply("toString", &Type{Name: "String"}, nil, `String s = "`+c.Name+`[";`+shown.String()+`return s + "]";`)
	supply("equals", &Type{Name: "boolean"}, []*Variable{{Name: "o", Type: &Type{Name: "Object"}}}, "if (!(o instanceof "+c.Name+")) return false;"+equal.String()+"return true;")
}
