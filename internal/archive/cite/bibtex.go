package cite

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"herding/internal/base/files"
)

// BibTeX returns an entry for BibTeX and biblatex that needs no LaTeX package.
func (w Work) BibTeX() string {
	var entry strings.Builder
	field := func(name, value string) {
		if value != "" {
			fmt.Fprintf(&entry, "  %-12s = {%s},\n", name, value)
		}
	}
	var names []string
	for _, author := range w.Authors {
		names = append(names, author.bibTeX())
	}
	fmt.Fprintf(&entry, "@misc{herding-%s,\n", w.ID)
	field("author", strings.Join(names, " and "))
	if names == nil {
		field("key", "herding") // by which styles sort an entry without an author
	}
	field("title", "{"+latex(w.title())+"}") // the braces keep its capitals
	field("year", w.year())
	field("howpublished", `\texttt{herding} archive \texttt{`+w.ID+"}")
	field("note", `\texttt{`+SWHID(w.File)+"}")
	field("doi", w.DOI)
	field("url", w.link())
	field("license", latex(w.Licence))
	field("sha256", string(files.HashOf(w.File)))
	return entry.String() + "}\n"
}

func (a Author) bibTeX() string {
	if a.Given == "" {
		return "{" + latex(a.Name) + "}"
	}
	words := strings.Fields(latex(a.Name + ", " + a.Given))
	for i, word := range words {
		if strings.EqualFold(word, "and") { // would begin another author
			words[i] = "{" + word + "}"
		}
	}
	return strings.Join(words, " ")
}

// latex returns the commands that print a text. Each stands in braces, where
// BibTeX takes it for one letter when it sorts and abbreviates.
func latex(text string) string {
	var out strings.Builder
	previous := ' '
	for _, r := range norm.NFC.String(text) {
		if r == previous && strings.ContainsRune("-',", r) {
			out.WriteString("{}") // no ligature
		}
		out.WriteString(latexLetter(r))
		previous = r
	}
	return out.String()
}

func latexLetter(r rune) string {
	parts := []rune(norm.NFD.String(string(r)))
	switch {
	case textCommands[r] != "":
		return `{\` + textCommands[r] + "}"
	case mathCommands[r] != "":
		return `{\ensuremath{` + mathCommands[r] + "}}"
	case '₀' <= r && r <= '₉':
		return `{\textsubscript{` + string('0'+r-'₀') + "}}"
	case len(parts) == 2 && parts[0] < unicode.MaxASCII && unicode.IsLetter(parts[0]) && accents[parts[1]] != "":
		return `{\` + accents[parts[1]] + "{" + string(parts[0]) + "}}"
	}
	return string(r)
}

// BibTeX counts even escaped braces, so they are spelt out.
var textCommands = map[rune]string{
	'\\': "textbackslash", '{': "textbraceleft", '}': "textbraceright", '$': "$", '&': "&", '#': "#", '%': "%", '_': "_",
	'^': "textasciicircum", '~': "textasciitilde", '<': "textless", '>': "textgreater", '|': "textbar",
	'`': "textasciigrave", '"': `texttt{\char34}`,
	'ß': "ss", 'ø': "o", 'Ø': "O", 'ł': "l", 'Ł': "L", 'æ': "ae", 'Æ': "AE", 'œ': "oe", 'Œ': "OE", 'ı': "i",
}

var accents = map[rune]string{
	'\u0300': "`", '\u0301': "'", '\u0302': "^", '\u0303': "~", '\u0304': "=", '\u0306': "u", '\u0307': ".",
	'\u0308': `"`, '\u030a': "r", '\u030b': "H", '\u030c': "v", '\u0323': "d", '\u0327': "c",
}

// mathCommands has what a title in this field may hold, and pdflatex lacks as text.
var mathCommands = map[rune]string{
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ϵ': `\epsilon`, 'ζ': `\zeta`, 'η': `\eta`,
	'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`, 'ο': "o", 'π': `\pi`,
	'ρ': `\rho`, 'σ': `\sigma`, 'ς': `\varsigma`, 'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`, 'χ': `\chi`, 'ψ': `\psi`,
	'ω': `\omega`, 'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
	'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
	'−': "-", '≤': `\leq`, '≥': `\geq`, '≈': `\approx`, '≠': `\neq`, '∞': `\infty`, '√': `\surd`, '⟨': `\langle`, '⟩': `\rangle`,
}
