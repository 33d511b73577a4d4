package yamlfile

import (
	"errors"
	"strings"
	"testing"
)

func TestSyntaxErrorsNameTheLineToMend(t *testing.T) {
	for name, text := range map[string]string{ // ¶ marks the line
		"open brace at the end":   "a: 1\nb: 2\n¶c: {d: 4\n",
		"open brace":              "a: 1\n¶b: {c: 4\nd: 1\n\ne: {f: 2}\n",
		"open bracket at the top": "¶a: [1, 2\nb: 1\n",
		"one bracket too many":    "a: 1\n¶b: [1]]\nc: 1",
		"open quote":              "a: 1\n¶b: \"x\nc: 1\nd: \"y\"\n",
		"too little indentation":  "a: 1\nb:\n  c: 1\n  d: [1]\n  e: 3\n¶ f: 1\ng: 1\n",
		"too much indentation":    "a:\n  b: 1\n¶    c: 1\n  d: 1\n",
		"item among keys":         "a: 1\nb:\n  c: 1\n  d: 1\n¶  - e\n",
		"key among items":         "a:\n  - 1\n  - 2\n¶  b: 1\n",
		"no colon":                "a: 1\n¶b 2\n\nc: 3\n",
		"no colon at the top":     "¶a 1\nb: 2\n",
		"no colon in a block":     "a:\n¶  b 1\n  # why: so\n  c: 2\n",
		"no space after a colon":  "a:\n¶  b:1\n  c: 2\n",
		"colon in a value":        "a: 1\n¶b: Figure 1: returns\nc: 1\n",
		"no comma in a long list": "a: [\n  {b: 1},\n¶  {b: 2}\n  {b: 3},\n]\n",
		"unknown alias":           "a: 1\nb: 2\n¶c: *d\ne: 1\n",
		"bad escape":              "a: 1\n¶b: \"\\sigma\"\n",
		"tab":                     "a: |\n  x\n  \ty\nb:\n¶\tc: 1\n",
		"merge conflict":          "a: 1\n¶<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> main\n",
		"second document":         "a: 1\n---\n¶b: [\n",
		"Windows line ends":       "a: 1\r\n¶b: {c\r\nd: 1\r\n",
		"long file":               strings.Repeat("a: 1\n", 20_000) + "¶b: ]\n" + strings.Repeat("a: 1\n", 20_000),
	} {
		before, after, _ := strings.Cut(text, "¶")
		err := Read("f.yaml", []byte(before+after), func(Node) {})
		problem, _ := errors.AsType[Problem](err)
		if want := 1 + strings.Count(before, "\n"); problem.Line != want || !strings.Contains(problem.Text, "not valid YAML") {
			t.Errorf("%s: got %v, want line %d", name, err, want)
		}
	}
}

func FuzzAnyTextIsReadOrRefused(f *testing.F) {
	for _, text := range []string{"[", "\n\n]", "a: 'x", "\t", "%", "a:\r\tb"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		problem, refused := errors.AsType[Problem](Read("f.yaml", []byte(text), func(Node) {}))
		if refused && problem.Line > len(text)+1 {
			t.Errorf("%q: %v", text, problem)
		}
	})
}
