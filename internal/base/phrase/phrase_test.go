package phrase

import "testing"

func TestPhrases(t *testing.T) {
	keys := []string{"seed", "steps", "replicas", "x"}
	for _, c := range [][2]string{
		{Count(1, "point"), "1 point"},
		{Count(0, "point"), "0 points"},
		{Suggest("STPES", keys), `did you mean "steps"?`},
		{Suggest("y", keys), "use one of seed, steps, replicas, x"},
		{Suggest("y", nil), "there are none"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
