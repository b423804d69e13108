package canvas

import (
	"image/png"
	"io"
	"math"

	"git.sr.ht/~sbinet/gg"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
)

// pixelsPerPoint makes 216 dots per inch, enough for print.
const pixelsPerPoint = 3

func (p *Picture) encodePNG(w io.Writer) error {
	sheet := p.sheet()
	pixel := func(q Point) (x, y float64) {
		q = sheet.Min.To(q).Times(pixelsPerPoint)
		return q.X, q.Y
	}
	width, height := pixel(sheet.Max)
	c := gg.NewContext(int(math.Ceil(width)), int(math.Ceil(height)))
	c.SetRGB255(White.rgb())
	c.Clear()
	for _, b := range p.batches {
		setPen(c, b.pen)
		for _, shape := range b.shapes {
			for _, q := range shape.Points {
				if x, y := pixel(q); shape.Radius > 0 {
					c.DrawCircle(x, y, shape.Radius*pixelsPerPoint)
				} else {
					c.LineTo(x, y)
				}
			}
			if shape.Closed {
				c.ClosePath()
			}
			paintPath(c, b.pen)
		}
	}
	faces := map[Font]font.Face{}
	for _, t := range p.texts {
		if faces[t.Font] == nil {
			face, err := opentype.NewFace(t.Font.outlines(), &opentype.FaceOptions{Size: t.Font.Size, DPI: 72 * pixelsPerPoint})
			if err != nil {
				return err
			}
			faces[t.Font] = face
		}
		t.Text = t.Font.drawable(t.Text)
		x, y := pixel(t.start())
		x, y = math.Round(x), math.Round(y)
		c.SetFontFace(faces[t.Font])
		c.SetRGB255(t.Font.Color.rgb())
		c.RotateAbout(-t.direction().Angle(), x, y)
		c.DrawString(t.Text, x, y)
		c.Identity()
	}
	return png.Encode(w, c.Image())
}

func setPen(c *gg.Context, pen Pen) {
	c.SetLineWidth(pen.Width * pixelsPerPoint)
	c.SetLineCapButt()
	if pen.roundEnds() {
		c.SetLineCapRound()
	}
	c.SetDash()
	if pen.Dash > 0 {
		c.SetDash(pen.Dash*pixelsPerPoint, pen.Gap*pixelsPerPoint)
	}
}

func paintPath(c *gg.Context, pen Pen) {
	if pen.Fill != 0 {
		c.SetRGB255(pen.Fill.rgb())
		c.FillPreserve()
	}
	if pen.Stroke != 0 {
		c.SetRGB255(pen.Stroke.rgb())
		c.StrokePreserve()
	}
	c.ClearPath()
}
