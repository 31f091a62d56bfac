package lesson

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/compare"
	"queuelab/internal/message"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

var kindNames = []string{string(Watch), string(Predict), string(Count), string(Hold), string(Reach), string(Break), string(Repair)}

func readTask(given settings) (Task, error) {
	text := cmp.Or(given.text("task"), string(Watch))
	word := strings.Fields(text)[0]
	task := Task{Kind: Kind(strings.ToLower(word))}
	if err := task.readArgument(strings.TrimSpace(text[len(word):])); err != nil {
		return task, onLine(given.line("task"), err)
	}
	return task, onLine(given.line("at-most"), task.readLimit(given.text("at-most")))
}

func (t *Task) readArgument(argument string) (err error) {
	switch t.Kind {
	case Count:
		t.count, err = parseCount(argument)
	case Hold:
		t.values, err = parseValues(argument)
	case Reach:
		if t.statement = argument; bare(argument) == "" {
			err = problem.New(problem.Invalid, wording.LessonReachWhat.With())
		}
	case Break:
		if t.silently = slug(argument) == "silently"; t.silently {
			break
		}
		if t.fault = trace.FaultKind(slug(argument)); argument != "" && wording.FaultTitles[string(t.fault)] == 0 {
			err = problem.Unknown(wording.UnknownFault, argument, slices.Sorted(maps.Keys(wording.FaultTitles)))
		}
	case Watch, Predict, Repair:
		if argument != "" {
			err = problem.New(problem.Invalid, wording.LessonTaskTakesNothing.With(message.Text(string(t.Kind))))
		}
	default:
		err = problem.Unknown(wording.UnknownTask, string(t.Kind), kindNames)
	}
	return err
}

// parseValues reads a queue's contents as the page shows them: "(1, 2)" or "()".
func parseValues(text string) ([]string, error) {
	inner, opens := strings.CutPrefix(text, "(")
	inner, closes := strings.CutSuffix(inner, ")")
	if !opens || !closes {
		return nil, problem.New(problem.Invalid, wording.LessonHoldWhat.With())
	}
	if strings.TrimSpace(inner) == "" {
		return nil, nil
	}
	script, err := scenario.ParseScript("enqueue " + inner)
	values := make([]string, len(script.Ops))
	for i, op := range script.Ops {
		values[i] = op.Value
	}
	return values, err
}

// bare returns a statement without what does not change its meaning.
func bare(statement string) string { return strings.TrimSuffix(squeezed(statement), ";") }

// limit is the most that a solution may cost.
type limit struct {
	most    int
	measure *compare.Measure // nil counts operations
}

func (t *Task) readLimit(text string) error {
	if text == "" {
		return nil
	}
	if !t.TakesOperations() {
		return problem.New(problem.Invalid, wording.LessonLimitMisplaced.With())
	}
	number, unit, _ := strings.Cut(strings.Join(strings.Fields(strings.ToLower(text)), " "), " ")
	most, err := strconv.Atoi(number)
	if err != nil || most < 0 || unit == "" {
		return problem.New(problem.Invalid, wording.LessonLimitForm.With())
	}
	t.limit = &limit{most: most}
	if strings.TrimSuffix(unit, "s") == "operation" && t.Kind != Repair {
		return nil
	}
	measure, err := compare.FindMeasure(unit)
	t.limit.measure = &measure
	return err
}

// checkTask refuses a task that plainly cannot be done, or that is done before the learner begins.
func (p *Part) checkTask(scene *playback.Scene) error {
	switch first := scene.Lanes[0]; {
	case p.Task.Kind == Watch && scene.Start == scene.Last:
		return problem.New(problem.Invalid, wording.LessonNothingToWatch.With())
	case p.Task.Kind == Predict && scene.Outline().Questions == 0:
		return problem.New(problem.Invalid, wording.LessonNothingToAsk.With())
	case p.Task.Kind == Predict && scene.Start != scene.First:
		return problem.New(problem.Invalid, wording.LessonPredictStart.With())
	case p.Task.Kind == Count:
		_, err := p.Task.count.in(scene.Show)
		return err
	case p.Task.Kind == Reach && !strings.Contains(squeezed(first.Source), bare(p.Task.statement)):
		return problem.New(problem.Invalid, wording.LessonNoStatement.With(wording.Quoted(p.Task.statement)))
	case !p.Task.Judged():
		return nil
	}
	verdict, err := p.Judge(context.Background(), Direct{}, Attempt{Link: p.Draft.Link})
	if verdict.Done {
		return problem.New(problem.Invalid, wording.LessonDoneAlready.With(verdict.Says))
	}
	return err
}
