package canvas

// Stack returns pictures one below another with a gap between them, each centred.
func Stack(gap float64, pictures ...*Picture) *Picture {
	stack, top := new(Picture), 0.0
	for _, p := range pictures {
		if p.Empty() {
			continue
		}
		b := p.Bounds()
		stack.Paste(p, Point{-b.Centre().X, top - b.Min.Y})
		top += b.Height() + gap
	}
	return stack
}

// Grid returns pictures in rows, with their origins in line both ways.
func Grid(columns int, gap float64, pictures ...*Picture) *Picture {
	rows := (len(pictures) + columns - 1) / columns
	extents := make([]Box, rows+columns)
	for i := range extents {
		extents[i] = NoBox()
	}
	ofRow, ofColumn := extents[:rows], extents[rows:]
	for i, p := range pictures {
		b := p.Bounds()
		ofRow[i/columns], ofColumn[i%columns] = ofRow[i/columns].Union(b), ofColumn[i%columns].Union(b)
	}
	grid, corner := new(Picture), Point{}
	for i, p := range pictures {
		row, column := ofRow[i/columns], ofColumn[i%columns]
		grid.Paste(p, Point{corner.X - column.Min.X, corner.Y - row.Min.Y})
		corner.X += column.Width() + gap
		if i%columns == columns-1 {
			corner = Point{0, corner.Y + row.Height() + gap}
		}
	}
	return grid
}

// Paragraph returns a text wrapped to a width, with its lines centred on x = 0
// and its first baseline at y = 0.
func Paragraph(text string, font Font, width float64) *Picture {
	p := new(Picture)
	for i, line := range font.Wrap(text, width) {
		p.Write(Text{Text: line, Font: font, At: Point{0, 1.3 * font.Size * float64(i)}, Anchor: Middle})
	}
	return p
}

// Flow returns pictures from left to right, with their origins level, in centred
// lines of at most a width.
func Flow(width, gap float64, pictures ...*Picture) *Picture {
	var lines []*Picture
	used := 0.0
	for _, p := range pictures {
		b := p.Bounds()
		if len(lines) == 0 || used+b.Width() > width {
			lines, used = append(lines, new(Picture)), 0
		}
		lines[len(lines)-1].Paste(p, Point{used - b.Min.X, 0})
		used += b.Width() + gap
	}
	return Stack(4, lines...)
}

// Captioned adds a text to the right of a sample of what it explains, which is
// drawn around y = 0.
func Captioned(sample *Picture, text string, font Font) *Picture {
	sample.Write(Text{Text: text, Font: font, At: Point{sample.Bounds().Max.X + 5, 0.35 * font.Size}})
	return sample
}
