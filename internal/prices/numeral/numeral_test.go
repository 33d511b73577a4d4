package numeral

import "testing"

func TestSpellingsOfOneNumber(t *testing.T) {
	for notation, cells := range map[Notation][]string{
		Point: {"1234.5", "1,234.5", "1'234.5", "US$1,234.50", "1.2345e+03", "+1234.5"},
		Comma: {"1234,5", "1.234,5", "1 234,5 €"},
	} {
		for _, cell := range cells {
			if got, ok := notation.Parse(cell); !ok || got != 1234.5 {
				t.Errorf("%q with a decimal %s is %v, %v", cell, notation.Name, got, ok)
			}
		}
	}
	for _, cell := range []string{"", "1,23,4.5", "12.5K", "0x10", "SP500", "DEM2GBP", "Inf"} {
		if Is(cell) {
			t.Errorf("%q is taken for a number", cell)
		}
	}
}

func TestWholeNumbers(t *testing.T) {
	for cell, want := range map[string]bool{"12": true, "1.200e+01": true, "1.250e+01": false, "12.5": false, "": false} {
		if value, got := Whole(cell); got != want || got && value != 12 {
			t.Errorf("%q gives %v, %v", cell, value, got)
		}
	}
}
