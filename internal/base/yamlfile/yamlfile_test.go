package yamlfile

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"unicode/utf8"
)

func readValue[T any](text string, read func(Node) T) (value T, err error) {
	err = Read("f.yaml", []byte("key: "+text), func(top Node) { value = read(top.Fields("key", "key")("key")) })
	return value, err
}

func TestCounts(t *testing.T) {
	count := func(n Node) uint64 { return n.Uint(0, math.MaxUint64, 0) }
	for text, want := range map[string]uint64{
		"4000000": 4e6, "4e6": 4e6, "4_000_000": 4e6, "4.0E+06": 4e6, "4,000,000": 4e6, "4.000.000": 4e6, "4 000 000": 4e6,
		"'4000000'": 4e6, "010": 10, "18446744073709551615": math.MaxUint64,
	} {
		if got, err := readValue(text, count); got != want || err != nil {
			t.Errorf("%s is read as %d (%v), want %d", text, got, err, want)
		}
	}
	for text, want := range map[string]string{
		"2.7": "whole number", "4.000": "no mark between", "4,000": "decimal mark", "-1": "from 0 to", "1e20": "from 0 to",
		"": "is empty", "~": "is empty", ".nan": "finite", ".inf": "finite", "0x10": "finite", "[1]": "single value", "1e9999": "finite",
	} {
		if _, err := readValue(text, count); !strings.Contains(fmt.Sprint(err), want) || !strings.HasPrefix(fmt.Sprint(err), "f.yaml:1: key") {
			t.Errorf("%q gives the error %v, want one with %q", text, err, want)
		}
	}
}

func TestFractions(t *testing.T) {
	for text, want := range map[string]float64{"0,001": 0.001, "1e-3": 0.001, ".5": 0.5, "−2": -2, "1.250": 1.25, "1,234.5": 1234.5, "-0": 0} {
		got, err := readValue(text, func(n Node) float64 { return n.Float(-1e9, 1e9, 7) })
		if math.Float64bits(got) != math.Float64bits(want) || err != nil {
			t.Errorf("%s is read as %v (%v), want %v", text, got, err, want)
		}
	}
}

func TestBrokenFiles(t *testing.T) {
	bomb := "a0: &a0 [x, x]\n"
	for i := 1; i < 60; i++ {
		bomb += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i, i-1)
	}
	for text, want := range map[string]string{
		"# nothing\n":                  "f.yaml:1: the file is empty",
		"key: 1\n---\nkey: 2\n":        "f.yaml:2: a second document",
		"key: 1\nKey: 2\n":             `f.yaml:2: "Key" is already given on line 1`,
		"key:\n\tother: 1\n":           "f.yaml:2: this is not valid YAML",
		"key: 1\nkye: 2\n":             `f.yaml:2: unknown key "kye"; did you mean "key"?`,
		strings.Repeat("a: 1\n", 500):  "f.yaml:101: and more problems",
		"key:1":                        "a space after each colon",
		"{key: 0,5}":                   "a comma between braces",
		"key: &a [*a]":                 "limit of 200000 values",
		bomb:                           "limit of 200000 values",
		strings.Repeat("#", MaxSize+1): "limit of 1 MiB",
		"\x00\x01\x02\x03\xff\x00\x00": "plain text",
	} {
		if err := Read("f.yaml", []byte(text), func(top Node) { top.Fields("key", "key") }); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%.30q gives the error %v, want one with %q", text, err, want)
		}
	}
}

func TestTextAsPeopleSaveIt(t *testing.T) {
	text := func(n Node) string { return n.Text("") }
	for saved, want := range map[string]string{"Gr\xf6\xdfe": "Größe", "Gro\u0308ße": "Größe", "a\u00a0b": "a b", "x # \xc8\xed\xe4": "x"} {
		if got, err := readValue(saved, text); got != want || err != nil {
			t.Errorf("%q is read as %q (%v), want %q", saved, got, err, want)
		}
	}
	for _, saved := range []string{"\xc8\xed\xe4\xe5\xea\xf1", "Größe # \xff"} {
		if got, err := readValue(saved, text); !strings.Contains(fmt.Sprint(err), "save it as UTF-8") {
			t.Errorf("%q is read as %q (%v)", saved, got, err)
		}
	}
}

func TestMergedKeysGiveWay(t *testing.T) {
	got, err := readValue("[&base {a: 1, b: 2}, {<<: *base, b: 3}]", func(n Node) string {
		get := n.List()[1].Fields("key", "a", "b")
		return get("a").Text("") + get("b").Text("")
	})
	if got != "13" || err != nil {
		t.Errorf("got %q (%v), want 13", got, err)
	}
}

func FuzzQuoteReadsBack(f *testing.F) {
	for _, text := range []string{"plain words", "null", "1999", `a: "b" # c`, "τ₀, [x]", "o\u0308\u00a0x", "a\nb\\", "\u0085\u2028x\ufeffy"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if text = strings.TrimSpace(text); text == "" || !utf8.ValidString(text) {
			return
		}
		got, err := readValue("["+Quote(text)+"]", func(n Node) string { return n.List()[0].Text("") })
		if got != text || err != nil {
			t.Errorf("%q is read back as %q (%v)", text, got, err)
		}
	})
}
