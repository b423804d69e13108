package canvas

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"math"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const (
	black  Color = 0x1_000000
	red    Color = 0x1_ff0000
	markup       = `</text><script>alert("λ")</script> & (é\) ]]>`
)

func plain() Font { return Font{Size: 10, Color: black} }

func sample() *Picture {
	p := &Picture{Title: markup + "\x00"}
	p.Polygon(Pen{Fill: red}, Point{0, 0}, Point{40, 0}, Point{40, 20}, Point{0, 20})
	p.Circle(Pen{Stroke: black, Width: 1}, Point{60, 10}, 5)
	p.Line(Pen{Stroke: black, Width: 1, Dash: 2, Gap: 1}, Point{0, 30}, Point{80, 30})
	p.Write(Text{Text: markup, Font: plain(), At: Point{0, 50}})
	p.Write(Text{Text: "a\x1b\u202e\xff柱😀", Font: Font{Size: 10, Bold: true, Color: black}, At: Point{100, 30}, Upright: true, Anchor: End})
	return p
}

func encoded(t *testing.T, p *Picture, format Format) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := p.Encode(&file, format); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestSVGKeepsTextAsText(t *testing.T) {
	var svg struct {
		Title string   `xml:"title"`
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal(encoded(t, sample(), SVG), &svg); err != nil {
		t.Fatal(err)
	}
	if want := []string{markup, "a□□\ufffd柱😀"}; !slices.Equal(svg.Texts, want) || svg.Title != markup+"□" {
		t.Errorf("got %q and the title %q", svg.Texts, svg.Title)
	}
}

func TestPDFKeepsTextAsText(t *testing.T) {
	reader := exec.Command("pdftotext", "-", "-")
	if reader.Err != nil {
		t.Skip("pdftotext is not on the PATH")
	}
	reader.Stdin = bytes.NewReader(encoded(t, sample(), PDF))
	if text, err := reader.Output(); err != nil || !bytes.Contains(text, []byte(markup)) {
		t.Errorf("got %q, %v", text, err)
	}
}

func TestPNGHasShapesWhereTheyWereDrawn(t *testing.T) {
	p := sample()
	bitmap, err := png.Decode(bytes.NewReader(encoded(t, p, PNG)))
	if err != nil {
		t.Fatal(err)
	}
	for at, want := range map[Point]Color{{20, 10}: red, {60, 10}: White, {65, 10}: black, {1, 30}: black, {2.5, 30}: White} {
		pixel := p.sheet().Min.To(at).Times(pixelsPerPoint)
		r, g, b, _ := bitmap.At(int(pixel.X), int(pixel.Y)).RGBA()
		if got := Color(1<<24 | r>>8<<16 | g>>8<<8 | b>>8); got != want {
			t.Errorf("at %v: %x, want %x", at, got, want)
		}
	}
}

func TestFilesAreTheSameEachTime(t *testing.T) {
	for _, format := range []Format{SVG, PNG, PDF} {
		if first, second := encoded(t, sample(), format), encoded(t, sample(), format); !bytes.Equal(first, second) {
			t.Errorf("two %s files differ", format)
		}
		if len(encoded(t, new(Picture), format)) == 0 {
			t.Errorf("an empty picture gave an empty %s file", format)
		}
	}
}

func TestFormatOf(t *testing.T) {
	for path, want := range map[string]Format{"a.svg": SVG, "b.c/A.PNG": PNG, "a.pdf": PDF, "a.jpg": "", "svg": ""} {
		if got, err := FormatOf(path); got != want || (err != nil) != (want == "") {
			t.Errorf("%s: %q, %v", path, got, err)
		}
	}
}

func TestWhatIsNotFiniteIsNotDrawn(t *testing.T) {
	var p Picture
	for _, x := range []float64{math.NaN(), math.Inf(1), -1e12} {
		p.Line(Pen{Stroke: black, Width: 1}, Point{}, Point{x, 0})
		p.Write(Text{Text: "a", Font: plain(), At: Point{0, x}})
	}
	if !p.Empty() {
		t.Error(p.SVG())
	}
}

func TestMovingPathsDifferOnlyInTheirNumbers(t *testing.T) {
	var moving, p Picture
	moving.Draw(Pen{Stroke: black}, Shape{Points: []Point{{1, 0}, {-2.5, 4}}, Rest: []Point{{0, 0}, {0, 4}}})
	moving.Circle(Pen{Stroke: black}, Point{3, 3}, 1)
	p.PasteLayer(&moving, 2)
	paths := regexp.MustCompile(`data-layer="2"><path d="(.*)" data-rest="(.*)"`).FindStringSubmatch(p.AnimatedSVG())
	numbers := regexp.MustCompile(`-?[\d.]+`)
	if paths == nil || paths[1] == paths[2] || !slices.Equal(numbers.Split(paths[1], -1), numbers.Split(paths[2], -1)) {
		t.Error(p.AnimatedSVG())
	}
	if strings.Contains(p.SVG(), "data-") {
		t.Error("a still picture has the data for animation")
	}
}

func TestLabelsKeepOffLinesAndEachOther(t *testing.T) {
	var p Picture
	p.Line(Pen{Stroke: black, Width: 2}, Point{0, -50}, Point{0, 50})
	labeller := NewLabeller(&p, Box{}.Grow(100))
	for labeller.Place("label", plain(), Around(Point{}, Up())...) {
	}
	texts := p.Texts()
	if len(texts) < 4 {
		t.Fatalf("only %d labels were placed", len(texts))
	}
	taken := []Box{{Point{-1, -50}, Point{1, 50}}}
	for _, text := range texts {
		if slices.ContainsFunc(taken, text.Bounds().Meets) {
			t.Errorf("the label at %v collides", text.At)
		}
		taken = append(taken, text.Bounds())
	}
}

func TestSimplifyKeepsCornersAndTurns(t *testing.T) {
	line := []Point{{0, 0}, {1, 0.01}, {2, 0}, {2, 5}, {2, 9}, {2, 7}}
	if got, want := Simplify(line), []Point{{0, 0}, {2, 0}, {2, 9}, {2, 7}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestWrap(t *testing.T) {
	lines := plain().Wrap("two words "+strings.Repeat("m", 50)+strings.Repeat(" more", 50), 60)
	if len(lines) != 3 || lines[0] != "two words" || !strings.HasSuffix(lines[1], "m…") || !strings.HasSuffix(lines[2], " …") {
		t.Errorf("got %q", lines)
	}
}
