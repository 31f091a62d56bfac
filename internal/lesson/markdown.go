package lesson

import (
	"bytes"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// The page's policy allows no style attribute, so a table's cells are aligned the old way.
var markdown = goldmark.New(
	goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)), extension.Strikethrough),
	goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(markupAsText{}, 0))),
)

// markupAsText shows HTML as it was typed. goldmark would drop it, and with it the <T> of Queue<T>.
type markupAsText struct{}

var comment = regexp.MustCompile(`(?s)<!--.*?-->`)

func (markupAsText) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	show := func(out util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		shown := html.EscapeString(strings.TrimSpace(comment.ReplaceAllString(markup(source, node), "")))
		if shown != "" && node.Type() == ast.TypeBlock {
			shown = "<p>" + shown + "</p>\n"
		}
		_, err := out.WriteString(shown)
		return ast.WalkContinue, err
	}
	registry.Register(ast.KindRawHTML, show)
	registry.Register(ast.KindHTMLBlock, show)
	registry.Register(ast.KindImage, showPicture)
}

// showPicture stands in for goldmark's renderer, which gives an SVG an empty address. In an img element
// an SVG runs no script and loads nothing, and Parse lets no address but data:image through.
func showPicture(out util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
	if !entering {
		return ast.WalkContinue, nil
	}
	picture := node.(*ast.Image)
	var words bytes.Buffer
	for _, part := range descendants[*ast.Text]([]ast.Node{picture}) {
		words.Write(util.ResolveEntityNames(util.UnescapePunctuations(part.Value(source))))
	}
	// In a data: address a # belongs to the picture, as in a colour, and begins no fragment.
	address := bytes.ReplaceAll(util.URLEscape(picture.Destination, true), []byte("#"), []byte("%23"))
	_, err := fmt.Fprintf(out, `<img src="%s" alt="%s" title="%s">`, util.EscapeHTML(address), util.EscapeHTML(words.Bytes()), util.EscapeHTML(picture.Title))
	return ast.WalkSkipChildren, err
}

func markup(source []byte, node ast.Node) string {
	block, isBlock := node.(*ast.HTMLBlock)
	switch {
	case !isBlock:
		return string(node.(*ast.RawHTML).Segments.Value(source))
	case block.HasClosure():
		return string(block.Lines().Value(source)) + string(block.ClosureLine.Value(source))
	}
	return string(block.Lines().Value(source))
}

// document is a parsed Markdown text.
type document struct {
	source []byte
	root   ast.Node
}

var (
	frontMatter = regexp.MustCompile(`(?s)\A---\s*\n.*?\n---[ \t]*\n`)
	// Text pasted from a web page or a word processor can have one, and Markdown then sees no heading or list.
	noBreakSpaceAfterMark = regexp.MustCompile(`(?m)^(#+|[>*+-]|\d+\.)\x{a0}`)
)

// parseMarkdown blanks the front matter that site generators want, and keeps the lines' numbers.
func parseMarkdown(source string) document {
	source = noBreakSpaceAfterMark.ReplaceAllString(source, "$1 ")
	matter := frontMatter.FindString(source)
	doc := document{source: []byte(strings.Repeat("\n", strings.Count(matter, "\n")) + source[len(matter):])}
	doc.root = markdown.Parser().Parse(text.NewReader(doc.source))
	return doc
}

func (d document) blocks() []ast.Node {
	var blocks []ast.Node
	for block := d.root.FirstChild(); block != nil; block = block.NextSibling() {
		blocks = append(blocks, block)
	}
	return blocks
}

// shownBlocks leaves out the comments.
func (d document) shownBlocks() []ast.Node {
	return slices.DeleteFunc(d.blocks(), func(block ast.Node) bool { return d.html(block) == "" })
}

// line returns the line that a node begins on.
func (d document) line(node ast.Node) int {
	for node.Pos() < 0 && node.Parent() != nil {
		node = node.Parent()
	}
	return 1 + bytes.Count(d.source[:min(max(node.Pos(), 0), len(d.source))], []byte("\n"))
}

func (d document) html(nodes ...ast.Node) HTML {
	var out strings.Builder
	for _, node := range nodes {
		_ = markdown.Renderer().Render(&out, d.source, node) // a Builder takes every write
	}
	// A block that may scroll must be in reach of the keyboard.
	return HTML(strings.ReplaceAll(out.String(), "<pre>", `<pre tabindex="0">`))
}

var tag = regexp.MustCompile(`<[^>]*>`)

func (d document) plain(node ast.Node) string {
	return strings.Join(strings.Fields(html.UnescapeString(tag.ReplaceAllString(string(d.html(node)), ""))), " ")
}

// descendants returns the nodes of one type in some blocks, in the order of the text.
func descendants[T ast.Node](blocks []ast.Node) []T {
	var found []T
	for _, block := range blocks {
		_ = ast.Walk(block, func(node ast.Node, entering bool) (ast.WalkStatus, error) { // it returns no error
			if typed, matches := node.(T); matches && entering {
				found = append(found, typed)
			}
			return ast.WalkContinue, nil
		})
	}
	return found
}

// unwrap leaves a node's children in its place.
func unwrap(node ast.Node) {
	parent := node.Parent()
	for child := node.FirstChild(); child != nil; child = node.FirstChild() {
		parent.InsertBefore(parent, node, child)
	}
	parent.RemoveChild(parent, node)
}
