package syntax_test

import (
	"testing"

	"queuelab/internal/lang/java/syntax"
	"queuelab/internal/lang/phasetest"
)

func TestTheParserNamesEachMistakeOnItsLine(t *testing.T) {
	phasetest.Run(t, "testdata/parse.txt", func(source string) error {
		file := syntax.Parse(syntax.Source(source))[0]
		if file.Err != nil {
			return file.Err
		}
		for _, class := range file.Classes {
			for _, m := range class.Methods {
				if m.Err != nil {
					return m.Err
				}
			}
		}
		return nil
	})
}
