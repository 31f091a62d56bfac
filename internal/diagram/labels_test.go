package diagram_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"queuelab/internal/diagram"
	"queuelab/internal/trace"
)

func TestLikeValuesCanBeToldApartAtAnyWidth(t *testing.T) {
	for _, width := range []int{diagram.MinWidth, 340, diagram.DefaultWidth} {
		var shown []string
		for _, group := range draw(t, layoutAt(t, "ops=enqueue+Alexander+Alexandra&lanes=header", width)).root.Children {
			for _, child := range group.Children {
				if strings.HasPrefix(child.Class, "value") {
					shown = append(shown, child.Text+child.Children[len(child.Children)-1].secondLine())
				}
			}
		}
		if got := strings.Join(shown, " "); got != "Alexander Alexandra" {
			t.Errorf("at %d the cells read %q", width, got)
		}
	}
}

func (e element) secondLine() string {
	if e.XMLName.Local == "tspan" {
		return e.Text
	}
	return ""
}

func TestNoTwoValuesGetOneLabel(t *testing.T) {
	part := rapid.SampledFrom([]string{"a", "b", "aaaaaaa", "队列元素"})
	value := rapid.Map(rapid.SliceOfN(part, 1, 7), func(parts []string) string { return strings.Join(parts, "") })
	rapid.Check(t, func(t *rapid.T) {
		var ops []trace.Op
		for _, value := range rapid.SliceOfNDistinct(value, 2, 40, rapid.ID).Draw(t, "values") {
			ops = append(ops, trace.Op{Kind: trace.Enqueue, Value: value})
		}
		stage, valueOf := diagram.NewStage(ops, nil), map[string]string{}
		for _, op := range ops {
			label := stage.Label(op.Value)
			if other, taken := valueOf[label]; taken || len([]rune(label)) > 12 {
				t.Fatalf("%q is the label of %q, and of %q", label, op.Value, other)
			}
			valueOf[label] = op.Value
		}
	})
}
