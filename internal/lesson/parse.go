package lesson

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Parse reads a lesson, runs its scenarios and checks its counts and tasks. A problem has the line of the file.
func Parse(name, source string) (*Lesson, error) { return parseIn(trace.Cpp, name, source) }

// parseIn takes the language of the parts that name none.
func parseIn(language trace.Language, name, source string) (*Lesson, error) {
	doc := parseMarkdown(source)
	blocks := doc.shownBlocks()
	if len(blocks) == 0 {
		return nil, mistake(1, wording.LessonFileEmpty)
	}
	if !isHeading(blocks[0], 1) || doc.plain(blocks[0]) == "" {
		return nil, mistake(doc.line(blocks[0]), wording.LessonNeedsTitle)
	}
	if err := doc.refuseMisplaced(blocks[1:]); err != nil {
		return nil, err
	}
	lesson := &Lesson{Name: name, Title: doc.plain(blocks[0]), Language: language}
	sections := splitAtParts(blocks[1:])
	if err := doc.readIntroduction(lesson, sections[0]); err != nil {
		return nil, err
	}
	for _, section := range sections[1:] {
		part, err := doc.readPart(language, section[0], section[1:])
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(lesson.Parts, func(other *Part) bool { return other.ID == part.ID }) {
			return nil, mistake(doc.line(section[0]), wording.LessonIDTaken, wording.Quoted(part.ID))
		}
		lesson.Parts = append(lesson.Parts, part)
	}
	if len(lesson.Parts) == 0 {
		return nil, mistake(doc.line(blocks[0]), wording.LessonNeedsPart)
	}
	return lesson, nil
}

func mistake(line int, says wording.Phrase, fills ...message.Sentence) error {
	return problem.New(problem.Invalid, says.With(fills...)).At(line, 0)
}

// onLine moves a problem to a line of the lesson's file.
func onLine(line int, err error) error {
	if found := problem.As(err); found != nil {
		return problem.New(problem.Invalid, found.Says).At(line, 0)
	}
	return err
}

func isHeading(block ast.Node, level int) bool {
	heading, is := block.(*ast.Heading)
	return is && heading.Level == level
}

// splitAtParts returns the blocks before the first part, and then each part's with its heading first.
func splitAtParts(blocks []ast.Node) [][]ast.Node {
	sections := [][]ast.Node{nil}
	for _, block := range blocks {
		if isHeading(block, 2) {
			sections = append(sections, nil)
		}
		sections[len(sections)-1] = append(sections[len(sections)-1], block)
	}
	return sections
}

// refuseMisplaced finds what would otherwise go wrong without a word.
func (d document) refuseMisplaced(blocks []ast.Node) error {
	if second := slices.IndexFunc(blocks, func(block ast.Node) bool { return isHeading(block, 1) }); second >= 0 {
		return mistake(d.line(blocks[second]), wording.LessonSecondTitle)
	}
	for _, image := range descendants[*ast.Image](blocks) {
		if !bytes.HasPrefix(image.Destination, []byte("data:image/")) {
			return mistake(d.line(image), wording.LessonForeignPicture)
		}
	}
	for _, fence := range descendants[*ast.FencedCodeBlock](blocks) {
		if _, ours := d.fenceKind(fence); ours && fence.Parent() != d.root {
			return mistake(d.line(fence), wording.LessonNestedBlock)
		}
	}
	return nil
}

// fenceKind returns what stands before "queuelab" on a block's fence, if the block is one of ours.
func (d document) fenceKind(block ast.Node) (kind string, ours bool) {
	fence, is := block.(*ast.FencedCodeBlock)
	if !is || fence.Info == nil {
		return "", false
	}
	words := strings.Fields(strings.ToLower(string(fence.Info.Segment.Value(d.source))))
	others := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return word == "queuelab" })
	return strings.Join(others, " "), len(others) < len(words)
}

func (d document) readIntroduction(lesson *Lesson, blocks []ast.Node) error {
	for _, block := range blocks {
		if _, ours := d.fenceKind(block); ours {
			return mistake(d.line(block), wording.LessonEarlyBlock)
		}
	}
	if claims := claimsIn(blocks); len(claims) > 0 {
		return mistake(d.line(claims[0]), wording.LessonEarlyCount)
	}
	if len(blocks) > 0 && blocks[0].Kind() == ast.KindParagraph {
		lesson.Summary, blocks = d.plain(blocks[0]), blocks[1:]
	}
	if len(blocks) > 0 {
		lesson.About = d.html(blocks...)
	}
	return nil
}
