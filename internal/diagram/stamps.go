package diagram

// stamps keeps the markup of the shapes that were drawn last. A step changes one or two
// shapes of a picture, and copying the others is several times quicker than drawing them.
type stamps[Shape interface {
	comparable
	draw(*pen) // must depend on nothing but the shape
}] struct {
	shapes []Shape
	markup [][]byte
	oldest int
}

func (s *stamps[Shape]) draw(p *pen, shape Shape) {
	const most = 24
	for i := range s.shapes {
		if s.shapes[i] == shape {
			p.out = append(p.out, s.markup[i]...)
			return
		}
	}
	start := len(p.out)
	shape.draw(p)
	if len(s.shapes) < most {
		s.shapes, s.markup = append(s.shapes, shape), append(s.markup, append([]byte(nil), p.out[start:]...))
		return
	}
	s.shapes[s.oldest], s.markup[s.oldest] = shape, append(s.markup[s.oldest][:0], p.out[start:]...)
	s.oldest = (s.oldest + 1) % most
}

// stampBox has the stamps of each kind of shape.
type stampBox struct {
	nodes stamps[nodeShape]
	pills stamps[Pill]
	bands stamps[bandShape]
}
