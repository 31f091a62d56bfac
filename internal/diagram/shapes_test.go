package diagram_test

import (
	"encoding/xml"
	"fmt"
	"image"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"
)

// The tests measure the SVG itself, so they also hold the drawing to the layout.

type element struct {
	XMLName   xml.Name
	Class     string    `xml:"class,attr"`
	Key       string    `xml:"data-k,attr"`
	Label     string    `xml:"aria-label,attr"`
	Transform string    `xml:"transform,attr"`
	Path      string    `xml:"d,attr"`
	X         int       `xml:"x,attr"`
	Y         int       `xml:"y,attr"`
	Width     int       `xml:"width,attr"`
	Height    int       `xml:"height,attr"`
	Text      string    `xml:",chardata"`
	Children  []element `xml:",any"`
}

type shape struct {
	name string
	image.Rectangle
}

type picture struct {
	root   element
	solids []shape // nodes, folds, pills and bands
	labels []shape // text that stands outside every solid
	notes  []shape // text in the band's row, which may lie on a band
	shafts [][]image.Point
	places map[string]int // the x of each node, by its name
}

func readPicture(svg []byte) (*picture, error) {
	p := &picture{places: map[string]int{}}
	if err := xml.Unmarshal(svg, &p.root); err != nil {
		return nil, err
	}
	p.gather(p.root, image.Point{})
	return p, nil
}

func (p *picture) gather(group element, shift image.Point) {
	var moved image.Point
	_, _ = fmt.Sscanf(strings.TrimSuffix(group.Transform, ")"), "translate(%d %d", &moved.X, &moved.Y)
	shift = shift.Add(moved)
	kind, _, _ := strings.Cut(group.Class, " ")
	if kind == "node" {
		p.places[group.Key] = shift.X
	}
	for _, child := range group.Children {
		switch name := child.XMLName.Local; {
		case name == "g":
			p.gather(child, shift)
		case name == "rect" && child.Class == "":
			p.solids = append(p.solids, shape{kind + " " + group.Key, image.Rect(0, 0, child.Width, child.Height).Add(shift).Add(image.Pt(child.X, child.Y))})
		case name == "text" && slices.Contains([]string{"caption", "number", "index", "name"}, child.Class):
			p.labels = append(p.labels, labelShape(child, shift))
		case name == "text" && (kind == "band" || child.Class == "apart"):
			p.notes = append(p.notes, labelShape(child, shift))
		case name == "path" && child.Class == "" && (kind == "link" || kind == "pointer"):
			p.shafts = append(p.shafts, corners(child.Path, shift))
		}
	}
}

// textWidth takes a full-width character to be 12 pixels wide. A browser test measures real fonts.
func textWidth(text string, letter int) (width int) {
	for _, char := range text {
		if uniseg.StringWidth(string(char)) > 1 {
			width += 12
		} else {
			width += letter
		}
	}
	return width
}

// labelShape takes a letter to be 6 pixels wide, or 7 in monospace.
func labelShape(text element, shift image.Point) shape {
	width, left := textWidth(text.Text, 7), text.X
	if text.Class == "caption" || text.Class == "index" {
		width = textWidth(text.Text, 6)
	}
	if text.Class != "number" && text.Class != "name" {
		left -= width / 2
	}
	return shape{"label " + text.Text, image.Rect(left, text.Y-9, left+width, text.Y).Add(shift)}
}

var pathCommand, pathNumber = regexp.MustCompile(`[A-Za-z][^A-Za-z]*`), regexp.MustCompile(`-?\d+`)

// corners returns the ends of a path's pieces. No curve here leaves the box of its two ends.
func corners(path string, shift image.Point) []image.Point {
	var points []image.Point
	var at image.Point
	for _, command := range pathCommand.FindAllString(path, -1) {
		var numbers []int
		for _, text := range pathNumber.FindAllString(command, -1) {
			number, _ := strconv.Atoi(text)
			numbers = append(numbers, number)
		}
		switch last := len(numbers) - 1; command[0] {
		case 'M', 'C', 'L':
			at = image.Pt(numbers[last-1], numbers[last])
		case 'H':
			at.X = numbers[0]
		case 'V':
			at.Y = numbers[0]
		case 'q':
			at = at.Add(image.Pt(numbers[last-1], numbers[last]))
		default:
			panic("the tests cannot read the path " + path)
		}
		points = append(points, at.Add(shift))
	}
	return points
}

// flaw returns the first thing that overlaps, is clipped or is crossed, or "".
func (p *picture) flaw() string {
	whole := image.Rect(0, 0, p.root.Width, p.root.Height)
	shapes := slices.Concat(p.solids, p.labels)
	for i, one := range shapes {
		if !one.In(whole) {
			return fmt.Sprintf("%s at %v is clipped by %v", one.name, one.Rectangle, whole)
		}
		for _, other := range shapes[:i] {
			if one.Overlaps(other.Rectangle) {
				return fmt.Sprintf("%s overlaps %s", one.name, other.name)
			}
		}
	}
	for _, note := range p.notes {
		if !note.In(whole) {
			return fmt.Sprintf("%s at %v is clipped by %v", note.name, note.Rectangle, whole)
		}
	}
	for _, shaft := range p.shafts {
		for i := 1; i < len(shaft); i++ {
			piece := image.Rectangle{shaft[i-1], shaft[i]}.Canon()
			piece.Max = piece.Max.Add(image.Pt(1, 1))
			if !piece.In(whole) {
				return fmt.Sprintf("an arrow is clipped at %v", piece)
			}
			for _, crossed := range shapes {
				if leaves := i == 1 && shaft[0].In(crossed.Rectangle); !leaves && piece.Overlaps(crossed.Inset(1)) {
					return fmt.Sprintf("an arrow crosses %s at %v", crossed.name, piece)
				}
			}
		}
	}
	return ""
}
