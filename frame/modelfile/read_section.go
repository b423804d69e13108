package modelfile

import (
	"math"
	"slices"
	"strings"

	"github.com/framestab/framestab/frame"
	"github.com/framestab/framestab/internal/expr"
	"github.com/framestab/framestab/internal/spelling"
	"github.com/framestab/framestab/internal/tomltree"
	"github.com/framestab/framestab/internal/units"
)

// Positions in materialFields. Poisson's ratio follows E, which it needs.
const (
	youngsModulus = iota
	shearModulus
	poissonsRatio
)

var (
	optional  = &limit{"positive and finite, or left out", positive.holds}
	isotropic = &limit{"above -1 and at most 0.5", func(x float64) bool { return x > -1 && x <= 0.5 }}

	materialFields = [...]field[frame.Section]{
		youngsModulus: {quantity{key: "E", dimension: units.Stress, limit: positive}, func(s *frame.Section, x float64) { s.E = x }},
		shearModulus:  {quantity{key: "G", dimension: units.Stress, limit: positive}, func(s *frame.Section, x float64) { s.G = x }},
		poissonsRatio: {quantity{key: "nu", limit: isotropic}, func(s *frame.Section, x float64) { s.G = s.E / (2 * (1 + x)) }},
		{quantity{key: "weight", dimension: units.ForceByVolume, limit: notNegative}, func(s *frame.Section, x float64) { s.Weight = x }},
		{quantity{key: "fy", dimension: units.Stress, limit: positive}, func(s *frame.Section, x float64) { s.Fy = x }},
	}
	propertyFields = []field[frame.Section]{
		{quantity{key: "A", dimension: units.Area, limit: optional}, func(s *frame.Section, x float64) { s.A = x }},
		{quantity{key: "I", dimension: units.Inertia, limit: positive}, func(s *frame.Section, x float64) { s.I = x }},
		{quantity{key: "As", dimension: units.Area, limit: optional}, func(s *frame.Section, x float64) { s.As = x }},
	}
	shapeFields = []field[frame.Section]{
		{size("b"), func(s *frame.Section, x float64) { s.Shape.B = x }},
		{size("h"), func(s *frame.Section, x float64) { s.Shape.H = x }},
		{size("d"), func(s *frame.Section, x float64) { s.Shape.D = x }},
		{size("t"), func(s *frame.Section, x float64) { s.Shape.T = x }},
		{size("tw"), func(s *frame.Section, x float64) { s.Shape.TW = x }},
		{size("tf"), func(s *frame.Section, x float64) { s.Shape.TF = x }},
	}
	taperFields = []field[frame.Section]{
		{quantity{key: "power", limit: positive}, func(s *frame.Section, x float64) { s.Taper.Power = x }},
	}

	materialKeys = keysOf(materialFields[:])
	sectionKeys  = slices.Concat(keysOf(materialFields[:], "material"), keysOf(propertyFields), keysOf(shapeFields, "shape"), keysOf(taperFields, "taper"))
)

func size(key string) quantity { return quantity{key: key, dimension: units.Length, limit: positive} }

// material has a number for each of materialFields, or nil where none is given.
type material struct {
	numbers [len(materialFields)]*number
	// doubtful is true where an error leaves it unknown what was given.
	doubtful bool
}

func (r *reader) readMaterials() {
	r.materials = map[string]material{}
	for e, v := range r.entries("materials") {
		var m material
		if r.open(e.at(""), v, "it", materialKeys) {
			if m = r.overlay(m, e, v); m.numbers[youngsModulus] == nil && !r.doubted[e.at("")] {
				r.fail(e.at(""), v.Line(), "it needs E")
			}
		}
		m.doubtful = r.doubted[e.at("")]
		r.materials[e.name] = m
	}
}

// overlay returns a material with the keys of v in place of its own.
func (r *reader) overlay(m material, e entry, v tomltree.Value) material {
	shear, poisson := lookup(v, "G"), lookup(v, "nu")
	if shear.Exists() && poisson.Exists() {
		r.fail(e.at("G"), poisson.Line(), "it has both G and nu, which could disagree; give one of them")
	}
	if shear.Exists() || poisson.Exists() {
		m.numbers[shearModulus], m.numbers[poissonsRatio] = nil, nil
	}
	for i := range materialFields {
		f := &materialFields[i]
		if given := lookup(v, f.key); given.Exists() {
			m.numbers[i] = new(r.number(e.at(f.key), given, &f.quantity))
		}
	}
	return m
}

func (r *reader) readSections() {
	sections := &r.template.sections
	for e, v := range r.entries("sections") {
		section := sections.add(frame.Section{Name: e.name})
		if !r.open(e.at(""), v, "it", sectionKeys) {
			continue
		}
		r.setMaterial(e, r.overlay(r.materialOf(e, v), e, v))
		readFields(r, sections, e, v, propertyFields)
		if shape := lookup(v, "shape"); shape.Exists() {
			section.Shape = &frame.Shape{Kind: frame.ShapeKind(strings.ToLower(r.name(e.at("shape"), shape)))}
			readFields(r, sections, e, v, shapeFields)
		} else {
			r.failWithout(e, v, shapeFields, `a shape, as in shape = "rectangle"`)
		}
		if lookup(v, "taper").Exists() {
			ends := r.pairOfNames(e.at("taper"), v)
			section.Taper = &frame.Taper{First: ends[0], Last: ends[1]}
			readFields(r, sections, e, v, taperFields)
		} else {
			r.failWithout(e, v, taperFields, "a taper")
		}
	}
}

func (r *reader) failWithout(e entry, v tomltree.Value, fields []field[frame.Section], needed string) {
	for _, f := range fields {
		if given := lookup(v, f.key); given.Exists() && !r.doubted[e.at("")] {
			r.fail(e.at(""), given.Line(), "%s needs %s", f.key, needed)
			// This makes the section unsound, so that its members raise nothing more.
			r.template.sections.entries[e.index].E = math.NaN()
		}
	}
}

func (r *reader) materialOf(e entry, section tomltree.Value) material {
	v, p := lookup(section, "material"), e.at("material")
	if !v.Exists() {
		return material{doubtful: r.doubted[e.at("")]}
	}
	name := r.name(p, v)
	m, ok := r.materials[name]
	if !ok && !r.doubted[p] && !r.lost["materials"] {
		r.fail(p, v.Line(), "unknown material %s%s", spelling.Quote(name), r.advise(name, keysIn(lookup(r.root, "materials"))))
	}
	m.doubtful = m.doubtful || !ok || r.doubted[e.at("")]
	return m
}

// setMaterial gives the last section its material's numbers.
func (r *reader) setMaterial(e entry, m material) {
	if m.doubtful {
		r.doubt(e.at(""))
		m.numbers[youngsModulus] = &number{value: math.NaN()}
	}
	modulus, ratio := m.numbers[youngsModulus], m.numbers[poissonsRatio]
	if modulus == nil {
		r.doubt(e.at("G"))
	} else if ratio != nil && ratio.formula == nil && modulus.formula != nil {
		// G must follow E, though the ratio stays.
		constant := &formula{quantity: &materialFields[poissonsRatio].quantity, program: expr.Constant(ratio.value)}
		m.numbers[poissonsRatio] = &number{ratio.value, constant}
	}
	for i, n := range m.numbers {
		if n == nil {
			continue
		}
		r.template.sections.set(*n, materialFields[i].assign)
		if math.IsNaN(n.value) {
			r.doubt(e.at(materialFields[i].key))
			r.doubt(e.at("G"))
		}
	}
}
