package claims

import (
	"errors"
	"math"
	"slices"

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

func worse(a, b Verdict) Verdict {
	if slices.Index(Verdicts, a) > slices.Index(Verdicts, b) {
		return a
	}
	return b
}

// Range is where a claim puts a measure.
type Range struct {
	From, To float64
	Text     string
}

func around(centre, within float64) Range {
	if within == 0 {
		return Range{centre, centre, decimal(centre)}
	}
	return Range{centre - within, centre + within, decimal(centre) + " ± " + decimal(within)}
}

func between(from, to float64) Range {
	switch {
	case math.IsInf(to, 1):
		return Range{from, to, "≥ " + decimal(from)}
	case math.IsInf(from, -1):
		return Range{from, to, "≤ " + decimal(to)}
	}
	return Range{from, to, decimal(from) + " to " + decimal(to)}
}

// judge decides only if all values within two errors agree.
func (r Range) judge(e stats.Estimate) Verdict {
	low := e.Value - 2*e.Error
	high := e.Value + 2*e.Error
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

// Differs reports whether the verdict is another than the recorded one.
func (f Finding) Differs() bool { return f.Verdict != f.Recorded }

// currentRemark is the remark, unless the verdict that it was made on has changed.
func (f Finding) currentRemark() string {
	if f.Differs() {
		return ""
	}
	return f.Remark
}

// Check measures each claim. The error names every test and every number that
// cannot be measured; such a test is undecidable.
func (l List) Check(tables Tables) ([]Finding, error) {
	findings, claimsErr := l.measureClaims(tables)
	_, numbersErr := l.measureNumbers(tables)
	return findings, errors.Join(claimsErr, numbersErr)
}

func (l List) measureClaims(tables Tables) (findings []Finding, problems error) {
	for _, claim := range l.Claims {
		finding := Finding{Claim: claim, Verdict: Reproduced}
		for _, test := range claim.Tests {
			measured, err := test.Measure.Take(tables)
			problems = errors.Join(problems, err)
			finding.Measured = append(finding.Measured, measured)
			finding.Verdict = worse(finding.Verdict, test.Range.judge(measured))
		}
		findings = append(findings, finding)
	}
	return findings, problems
}

func (l List) measureNumbers(tables Tables) (values []stats.Estimate, problems error) {
	for _, number := range l.Numbers {
		measured, err := number.Measure.Take(tables)
		problems = errors.Join(problems, err)
		values = append(values, measured)
	}
	return values, problems
}

// A section is the findings of one group.
type section struct {
	Group
	findings []Finding
}

// sections splits findings by group. The first section, which may be empty, is that of the results.
func sections(findings []Finding) []section {
	all := []section{{}}
	for _, finding := range findings {
		if finding.Group != all[len(all)-1].Group {
			all = append(all, section{Group: finding.Group})
		}
		last := &all[len(all)-1]
		last.findings = append(last.findings, finding)
	}
	return all
}

func (s section) count(verdict Verdict) int {
	n := 0
	for _, finding := range s.findings {
		if finding.Verdict == verdict {
			n++
		}
	}
	return n
}
