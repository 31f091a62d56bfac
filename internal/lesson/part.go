package lesson

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"queuelab/internal/playback"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// fence is the text of a fenced block, and the line of the file that its first line is.
type fence struct {
	text string
	line int
}

// partBlocks is a part's blocks, sorted by what they are for.
type partBlocks struct {
	text, explanation    []ast.Node
	settings, diff, code *fence
}

func (d document) sortBlocks(blocks []ast.Node) (partBlocks, error) {
	var sorted partBlocks
	places := map[string]**fence{"": &sorted.settings, "diff": &sorted.diff, "c": &sorted.code, "cpp": &sorted.code, "c++": &sorted.code, "java": &sorted.code}
	for _, block := range blocks {
		kind, ours := d.fenceKind(block)
		switch place := places[kind]; {
		case !ours && sorted.settings == nil:
			sorted.text = append(sorted.text, block)
		case !ours:
			sorted.explanation = append(sorted.explanation, block)
		case place == nil:
			return sorted, mistake(d.line(block), wording.LessonBlockKind, wording.Quoted(kind+" queuelab"))
		case *place != nil:
			return sorted, mistake(d.line(block), wording.LessonSecondBlock, wording.Number((*place).line-1))
		default:
			*place = &fence{string(block.Lines().Value(d.source)), d.line(block) + 1}
		}
	}
	return sorted, nil
}

func (d document) readPart(language trace.Language, heading ast.Node, blocks []ast.Node) (*Part, error) {
	sorted, given, err := d.readBlocks(heading, blocks)
	if err != nil {
		return nil, err
	}
	// An id is read as a title is, so that a part's old title can be given as its id.
	part := &Part{Title: d.plain(heading), ID: slug(cmp.Or(given.text("id"), d.plain(heading)))}
	if part.ID == "" {
		return nil, mistake(given.line("id"), wording.LessonEmptyID)
	}
	show, err := part.setUp(language, given, sorted)
	if err != nil {
		return nil, err
	}
	return part, d.readWords(part, sorted, given, show)
}

func (d document) readBlocks(heading ast.Node, blocks []ast.Node) (sorted partBlocks, given settings, err error) {
	title := d.plain(heading)
	if slug(title) == "" {
		return sorted, given, mistake(d.line(heading), wording.LessonPartNeedsTitle)
	}
	if sorted, err = d.sortBlocks(blocks); err != nil {
		return sorted, given, err
	}
	if sorted.settings == nil {
		return sorted, given, mistake(d.line(heading), wording.LessonNeedsScenario, wording.Quoted(title), "```queuelab")
	}
	given, err = readSettings(sorted.settings)
	return sorted, given, err
}

// readWords gives a part its text, hint and explanation, and holds their counts against its scenario as it ran.
func (d document) readWords(part *Part, sorted partBlocks, given settings, show *playback.Show) error {
	if err := d.checkClaims(slices.Concat(sorted.text, sorted.explanation), show); err != nil {
		return err
	}
	hint := parseMarkdown(given.text("hint"))
	if err := cmp.Or(hint.refuseMisplaced(hint.blocks()), hint.checkClaims(hint.blocks(), show)); err != nil {
		return onLine(given.line("hint"), err)
	}
	part.Text, part.Explanation, part.Hint = d.html(sorted.text...), d.html(sorted.explanation...), hint.html(hint.root)
	return nil
}

// setUp gives the part its scenario and its task, and returns the scenario as it ran.
func (p *Part) setUp(language trace.Language, given settings, blocks partBlocks) (show *playback.Show, err error) {
	if p.Task, err = readTask(given); err != nil {
		return nil, err
	}
	if p.Draft, err = given.draft(language, blocks.code); err != nil {
		return nil, err
	}
	if blocks.diff != nil {
		if err := patchLane(&p.Draft.Lanes[0], p.Draft.Language, blocks.diff); err != nil {
			return nil, err
		}
	}
	if show, err = (Direct{}).Run(context.Background(), p.Draft.Link); err != nil {
		return nil, onLine(given.line("lanes"), err)
	}
	if err := refuseBrokenCode(show, given, blocks); err != nil {
		return nil, err
	}
	// What is to be watched opens at its start, and what is to be added to at its end.
	p.Draft.HasAt = p.Draft.HasAt || !p.Task.TakesOperations()
	p.Draft.View.Predict, p.Draft.View.Counting = p.Task.Kind == Predict, p.Task.Kind == Count
	p.Scenario = show.Query()
	scene, err := show.Scene(context.Background(), p.Draft)
	if err != nil {
		return nil, onLine(given.line("at"), err)
	}
	if view := p.Draft.View; max(view.From, view.To) > len(show.Ops) {
		return nil, mistake(given.line("range"), wording.LessonLongRange, wording.Number(len(show.Ops)))
	}
	return show, onLine(given.line("task"), p.checkTask(scene))
}

func refuseBrokenCode(show *playback.Show, given settings, blocks partBlocks) error {
	for i, lane := range show.Lanes {
		switch found := lane.Problem; {
		case found == nil:
		case i == 0 && blocks.diff != nil:
			return mistake(blocks.diff.line-1, wording.LessonDiffBreaks, found.Sentence())
		case i == 0 && blocks.code != nil:
			return onLine(blocks.code.line+found.Line-1, found)
		case lane.ID == scenario.OwnLane && strings.TrimSpace(lane.Code) == "":
			return mistake(given.line("lanes"), wording.LessonLaneNeedsCode, wording.Quoted(lane.ID), "```cpp queuelab", "```java queuelab")
		default:
			return mistake(given.line("link"), wording.LessonLaneBroken, wording.Number(i+1), found.Sentence())
		}
	}
	return nil
}
