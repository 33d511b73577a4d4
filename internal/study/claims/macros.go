package claims

import (
	"fmt"
	"strings"

	"herding/internal/science/stats"
)

// Macros returns the LaTeX file from which the replication note takes every
// measured number. What cannot be measured is written as undefined.
func (l List) Macros(tables Tables) []byte {
	findings, _ := l.Check(tables)
	text := []byte(`% Written by "herding all" from claims.yaml and the tables. The note defines these commands.` + "\n")
	define := func(name string, e stats.Estimate) {
		value, err, _ := strings.Cut(Format(e), " ± ")
		text = fmt.Appendf(text, "\\setmeasured{%s}{%s}{%s}\n", name, escape(value), err)
	}
	for _, verdict := range Verdicts {
		define("count."+strings.ReplaceAll(string(verdict), " ", "-"), stats.Estimate{Value: float64(Count(findings, verdict))})
	}
	define("count.all", stats.Estimate{Value: float64(len(findings))})
	for _, f := range findings {
		for i, e := range f.Measured {
			define(fmt.Sprintf("%s.%d", f.ID, i+1), e)
		}
	}
	for _, number := range l.Numbers {
		e, _ := number.Measure.Take(tables)
		define(number.Name, e)
	}

	text = append(text, "\\newcommand\\claimrows{%\n"...)
	for _, f := range findings {
		text = fmt.Appendf(text, "\\claim{%s}{%s}{%s}{%s}{%%\n", escape(f.Where), escape(f.Text), f.Verdict, escape(f.Note()))
		for i, test := range f.Tests {
			text = fmt.Appendf(text, "  \\test{%s}{%s}{%s}%%\n", escape(test.What), escape(test.Range.Text), escape(Format(f.Measured[i])))
		}
		text = append(text, "}%\n"...)
	}
	return append(text, "}\n"...)
}

// escape keeps text as text. Letters beyond ASCII are left to the note's preamble.
func escape(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	if rest, negative := strings.CutPrefix(text, "-"); negative {
		text = "−" + rest
	}
	return special.Replace(text)
}

var special = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`,
	"v_av", `$v_\mathrm{av}$`, "v_min", `$v_\mathrm{min}$`, "n_f", `$n_f$`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`)
