package claims

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"herding/internal/science/portable"
	"herding/internal/science/stats"
)

// Verdict says whether a claim holds.
type Verdict string

// The verdicts.
const (
	Reproduced    Verdict = "reproduced"
	Undecidable   Verdict = "undecidable"
	NotReproduced Verdict = "not reproduced"
)

// Verdicts lists them from best to worst.
var Verdicts = []Verdict{Reproduced, Undecidable, NotReproduced}

// Range is where a claim puts a measure.
type Range struct {
	From, To float64
	Text     string
}

func around(centre, within float64) Range {
	if within == 0 {
		return Range{centre, centre, plain(centre)}
	}
	return Range{centre - within, centre + within, plain(centre) + " ± " + plain(within)}
}

func between(from, to float64) Range {
	switch {
	case math.IsInf(to, 1):
		return Range{from, to, "≥ " + plain(from)}
	case math.IsInf(from, -1):
		return Range{from, to, "≤ " + plain(to)}
	}
	return Range{from, to, plain(from) + " to " + plain(to)}
}

// judge decides only if all values within two errors agree.
func (r Range) judge(e stats.Estimate) Verdict {
	low, high := e.Value-2*e.Error, e.Value+2*e.Error
	switch {
	case low >= r.From && high <= r.To:
		return Reproduced
	case high < r.From || low > r.To:
		return NotReproduced
	}
	return Undecidable
}

// Finding is a claim with what was measured.
type Finding struct {
	Claim
	Measured []stats.Estimate // by test
	Verdict  Verdict          // the worst of the tests'
}

// Note returns the remark, unless the verdict that it was made on has changed.
func (f Finding) Note() string {
	if f.Verdict != f.Recorded {
		return ""
	}
	return f.Remark
}

// Check measures each claim. What cannot be measured is undecidable, and an error.
func (l List) Check(tables Tables) (findings []Finding, problems error) {
	for _, claim := range l.Claims {
		f, worst := Finding{Claim: claim}, 0
		for _, test := range claim.Tests {
			measured, err := test.Measure.Take(tables)
			f.Measured, problems = append(f.Measured, measured), errors.Join(problems, err)
			worst = max(worst, slices.Index(Verdicts, test.Range.judge(measured)))
		}
		f.Verdict = Verdicts[worst]
		findings = append(findings, f)
	}
	return findings, problems
}

// Count returns how many findings have the verdict.
func Count(findings []Finding, verdict Verdict) (n int) {
	for _, f := range findings {
		if f.Verdict == verdict {
			n++
		}
	}
	return n
}

func plain(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// Format writes an estimate to the second digit of its error, or without one to four digits.
func Format(e stats.Estimate) string {
	switch {
	case math.IsNaN(e.Value) || math.IsInf(e.Value, 0):
		return "undefined"
	case !(e.Error > 0) || math.IsInf(e.Error, 0):
		rounded := portable.Round(e.Value, 4)
		if math.Abs(rounded) < 1e-6 {
			return strconv.FormatFloat(rounded, 'g', 2, 64)
		}
		return plain(rounded)
	}
	_, exponent, _ := strings.Cut(strconv.FormatFloat(e.Error, 'e', 1, 64), "e")
	power, _ := strconv.Atoi(exponent)
	return fmt.Sprintf("%.*[2]f ± %.[1]*[3]f", max(1-power, 0), e.Value, e.Error)
}
