package calendar

import "testing"

func TestClock(t *testing.T) {
	const halfPastFive = 17.5 * 3600
	for text, want := range map[string]float64{
		"17:30": halfPastFive, "5:30:00.25 PM": halfPastFive + 0.25, "12:00 a.m.": 0, "12:00 pm": 12 * 3600,
		"2021-03-12T17:30:01+01:00": halfPastFive + 1, "12/03/2021 17.30.00": halfPastFive,
		"20210312 173002": halfPastFive + 2, "20210312T173000Z": halfPastFive, "202103121730": halfPastFive, "20210312173000": halfPastFive,
	} {
		if got, ok := Clock(text); !ok || got != want {
			t.Errorf("Clock(%q) = %v, %v; want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "2021-03-12", "12 March 2021", "1:2", "1615503600", "161550360000", "161550360000.5"} {
		if got, ok := Clock(text); ok {
			t.Errorf("Clock(%q) = %v", text, got)
		}
	}
}
