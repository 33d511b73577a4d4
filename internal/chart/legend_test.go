package chart

import "testing"

func TestACurveHasOneEntryWithOrWithoutErrorBars(t *testing.T) {
	plain := Series{Label: "mine", X: []float64{1}, Y: []float64{1}, Marker: Markers[0]}
	withBars := plain
	withBars.Error = []float64{0.1}
	other := plain
	other.Marker = Markers[1]
	if entries := (Panel{Series: []Series{plain, withBars, other}}).entries(); len(entries) != 2 {
		t.Errorf("the entries are %v", entries)
	}
}
