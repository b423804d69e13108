package sparse

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

const (
	// multiplierLimit bounds the entries of L under a pivot that is chosen by
	// threshold. At 2 or more, a front with no tail always has such a pivot.
	multiplierLimit = 10
	// harmlessUpdate is an l²·|d| that is accepted however large l is, so that
	// the small pivots of a nearly singular definite matrix are not delayed.
	harmlessUpdate = 10
)

// pivotedFront is a front that is eliminated with threshold pivoting, as by
// Duff and Reid. Its rows are the candidates for pivots and then the tail.
type pivotedFront struct {
	rows, candidates int
	eliminated       int // the other candidates are delayed
	inParent         int // where those start among the parent's candidates

	// a holds the candidates' columns, from the diagonal down. Elimination
	// leaves D on the diagonal and L below it.
	a        []float64
	coupling []float64 // D's subdiagonal, which is not zero where a 2×2 pivot starts
	order    []int32   // the candidate in each row
	work     []float64 // by row: growth while factorising, the vector while solving
	unsorted []float64 // the vector, by candidate
}

func (p *pivotedFront) delayed() int { return p.candidates - p.eliminated }

func (p *pivotedFront) column(j int) []float64 { return p.a[j*p.rows:][:p.rows] }

func (p *pivotedFront) at(i, j int) *float64 { return &p.a[min(i, j)*p.rows+max(i, j)] }

func (p *pivotedFront) reset(candidates, tail int) {
	p.rows, p.candidates, p.eliminated = candidates+tail, candidates, 0
	p.a = zeros(p.a, p.rows*candidates)
	p.coupling, p.unsorted = zeros(p.coupling, candidates), zeros(p.unsorted, candidates)
	p.work = zeros(p.work, p.rows)
	p.order = p.order[:0]
	for i := range int32(candidates) {
		p.order = append(p.order, i)
	}
}

func zeros(reused []float64, n int) []float64 {
	if cap(reused) < n {
		return make([]float64, n)
	}
	clear(reused[:n])
	return reused[:n]
}

// eliminate takes pivots until no candidate that is left has a stable one.
func (p *pivotedFront) eliminate() pivotSummary {
	summary := pivotSummary{}
	for j, refused := 0, 0; refused < p.delayed(); j++ {
		if j < p.eliminated || j >= p.candidates {
			j = p.eliminated
		}
		largest, partner := p.survey(j)
		size := math.Abs(awayFromZero(*p.at(j, j)))
		switch {
		case largest <= multiplierLimit*size || largest*largest <= harmlessUpdate*size:
			p.swap(p.eliminated, j)
			p.eliminateOne(&summary)
			refused = 0
		case partner != none && p.stablePair(j, partner, largest):
			p.swap(p.eliminated, min(j, partner))
			p.swap(p.eliminated+1, max(j, partner))
			p.eliminateTwo(&summary)
			refused = 0
		default:
			refused++
		}
	}
	for _, growth := range p.work {
		summary.growth = max(summary.growth, growth)
	}
	return summary
}

// survey returns the largest magnitude off the diagonal in what remains of
// column j, and the candidate to which j is most strongly coupled.
func (p *pivotedFront) survey(j int) (largest float64, partner int) {
	partner = none
	for i := p.eliminated; i < p.candidates; i++ {
		if size := math.Abs(*p.at(i, j)); size > largest && i != j {
			largest, partner = size, i
		}
	}
	for _, value := range p.column(j)[p.candidates:] {
		if size := math.Abs(value); size > largest {
			largest = size
		}
	}
	return largest, partner
}

// stablePair bounds the multipliers of a 2×2 pivot. The columns' maxima include
// the pivot's own coupling, which keeps its determinant clear of cancellation.
func (p *pivotedFront) stablePair(i, j int, largestI float64) bool {
	largestJ, _ := p.survey(j)
	a, b, c := *p.at(i, i), math.Abs(*p.at(i, j)), *p.at(j, j)
	bound := max(math.Abs(c)*largestI+b*largestJ, b*largestI+math.Abs(a)*largestJ)
	return bound < multiplierLimit*math.Abs(a*c-b*b)
}

// swap exchanges two candidates, in rows and in columns.
func (p *pivotedFront) swap(i, j int) {
	if i == j {
		return
	}
	for k := range p.rows {
		if k != i && k != j {
			*p.at(k, i), *p.at(k, j) = *p.at(k, j), *p.at(k, i)
		}
	}
	*p.at(i, i), *p.at(j, j) = *p.at(j, j), *p.at(i, i)
	p.order[i], p.order[j] = p.order[j], p.order[i]
	p.work[i], p.work[j] = p.work[j], p.work[i]
}

func (p *pivotedFront) eliminateOne(summary *pivotSummary) {
	k := p.eliminated
	w := p.column(k)
	d := awayFromZero(w[k])
	w[k] = d
	summary.add(d)
	p.work[k] += math.Abs(d)
	for i := k + 1; i < p.rows; i++ {
		l := w[i] / d
		if i < p.candidates {
			subtractMultiple(p.column(i)[i:], w[i:], l)
		}
		p.work[i] += math.Abs(l * w[i])
		w[i] = l
	}
	p.eliminated++
}

func (p *pivotedFront) eliminateTwo(summary *pivotSummary) {
	k := p.eliminated
	u, v := p.column(k), p.column(k+1)
	a, b, c := u[k], u[k+1], v[k+1]
	p.coupling[k], u[k+1] = b, 0
	larger := (a+c)/2 + math.Copysign(math.Hypot((a-c)/2, b), a+c)
	summary.add(larger)
	summary.add((a*c - b*b) / larger)
	p.work[k] += math.Abs(larger)
	p.work[k+1] += math.Abs(larger)
	for i := k + 2; i < p.rows; i++ {
		l, m := p.dividePair(k, u[i], v[i])
		if i < p.candidates {
			subtractMultiple(p.column(i)[i:], u[i:], l)
			subtractMultiple(p.column(i)[i:], v[i:], m)
		}
		p.work[i] += math.Abs(a*l*l) + 2*math.Abs(b*l*m) + math.Abs(c*m*m)
		u[i], v[i] = l, m
	}
	p.eliminated += 2
}

// dividePair applies the inverse of the 2×2 pivot that starts at k.
func (p *pivotedFront) dividePair(k int, x, y float64) (float64, float64) {
	a, b, c := *p.at(k, k), p.coupling[k], *p.at(k+1, k+1)
	determinant := a*c - b*b
	return (c*x - b*y) / determinant, (a*y - b*x) / determinant
}

func subtractMultiple(target, source []float64, factor float64) {
	floats.AddScaled(target, -factor, source[:len(target)])
}
