package cite

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// latex returns the commands that print a text. Each stands in braces, where
// BibTeX takes it for one letter when it sorts and abbreviates.
func latex(text string) string {
	var out strings.Builder
	previous := ""
	for _, letter := range letters(text) {
		if letter == previous && strings.ContainsAny(letter, "-',") {
			out.WriteString("{}") // no ligature
		}
		out.WriteString(latexCharacter(letter))
		previous = letter
	}
	return out.String()
}

// letters splits a text into characters, each with its accents.
func letters(text string) (all []string) {
	for text = norm.NFC.String(text); text != ""; {
		size := norm.NFD.NextBoundaryInString(text, true)
		all = append(all, text[:size])
		text = text[size:]
	}
	return all
}

func latexCharacter(character string) string {
	r, _ := utf8.DecodeRuneInString(character)
	switch {
	case textCommands[r] != "":
		return `{\` + textCommands[r] + "}"
	case mathCommands[r] != "":
		return `{\ensuremath{` + mathCommands[r] + "}}"
	case apostrophes[r] != "":
		return apostrophes[r]
	case '₀' <= r && r <= '₉':
		return `{\textsubscript{` + string('0'+r-'₀') + "}}"
	case unicode.Is(unicode.Latin, r):
		commands, _ := latinLetter(character)
		return commands
	}
	return character
}

// BibTeX counts even escaped braces, so they are spelt out.
var textCommands = map[rune]string{
	'\\': "textbackslash", '{': "textbraceleft", '}': "textbraceright", '$': "$", '&': "&", '#': "#", '%': "%", '_': "_",
	'^': "textasciicircum", '~': "textasciitilde",
	'`': "textasciigrave", '"': `texttt{\char34}`, 'ª': "textordfeminine", 'º': "textordmasculine",
}

// apostrophes has the signs that stand in Hawaiian, Uzbek and transcribed names.
var apostrophes = map[rune]string{'ʻ': "{`}", 'ʿ': "{`}", 'ʼ': "{'}", 'ʾ': "{'}", 'ʹ': "{'}"}

// mathCommands has what a title in this field may hold, and pdflatex lacks as text.
var mathCommands = map[rune]string{
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ϵ': `\epsilon`, 'ζ': `\zeta`, 'η': `\eta`,
	'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`, 'ο': "o", 'π': `\pi`,
	'ρ': `\rho`, 'σ': `\sigma`, 'ς': `\varsigma`, 'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`, 'χ': `\chi`, 'ψ': `\psi`,
	'ω': `\omega`, 'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
	'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
	'<': "<", '>': ">", '|': "|", '−': "-", '≤': `\leq`, '≥': `\geq`, '≈': `\approx`, '≠': `\neq`, '∞': `\infty`, '√': `\surd`, '⟨': `\langle`, '⟩': `\rangle`,
}
