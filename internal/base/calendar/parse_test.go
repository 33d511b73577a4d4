package calendar

import (
	"flag"
	"os"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	// The same cases on every run, unless -rapid.seed asks for others.
	if flag.Set("rapid.seed", "2002") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		panic("rapid has changed its flags")
	}
	os.Exit(m.Run())
}

func TestParseReadsEverySpellingOfADay(t *testing.T) {
	for _, text := range []string{
		"1996-04-01", " 1996-4-1 ", "1996/04/01", "1996.04.01", "19960401", "01.04.1996", "1. 4. 1996", "01.04.96",
		"1 Apr 1996", "01-APR-96", "01apr1996", "April 1, 1996", "Apr. 1st, 1996", "Monday, April 01, 1996",
		"1996-Apr-01", "1. April 1996", "Mo, 01.04.1996", "1er avril 1996", "1 de abril de 1996", "1 kwietnia 1996 r.",
		"1 апреля 1996 г.", "1996年4月1日", "1996년 4월 1일", "1996. 04. 01.",
		"1996-04-01 00:00:00+01:00", "1996-04-01T23:59:59.999-08:00", "1996-04-01T00:00:00Z", "1996-04-01Z",
		"1996-04-01+02:00", "19960401T173000", "01.04.1996 17:30 Uhr", "Apr 1, 1996, 4:00 PM EST",
		"1º de abril de 1996", "19960401173000", "19960401.0", "1.4.1996 17.30.00", "1996/4/1 下午 3:00:00",
		"Mon Apr 1 00:00:00 CET 1996", "Mon Apr 01 1996 00:00:00 GMT+0200 (Europe/Berlin)",
	} {
		if got, err := Parse(text); err != nil || got.String() != "1996-04-01" {
			t.Errorf("Parse(%q) = %v, %v", text, got, err)
		}
	}
}

func TestParseAcceptsSlashesWithOneReading(t *testing.T) {
	for text, want := range map[string]string{
		"13/04/1996": "1996-04-13", "4/13/1996": "1996-04-13", "04/04/1996": "1996-04-04", "02/29/00": "2000-02-29",
	} {
		if got, err := Parse(text); err != nil || got.String() != want {
			t.Errorf("Parse(%q) = %v, %v; want %s", text, got, err, want)
		}
	}
}

func TestParseSaysWhyNot(t *testing.T) {
	for text, want := range map[string]string{
		"01/04/1996":       "1 April 1996 or 4 January 1996; write it as YYYY-MM-DD",
		"1999-02-29":       "no day of the calendar",
		"1996-13-01":       "no day of the calendar",
		"0000-01-01":       "no day of the calendar",
		"":                 "not a date",
		"1996":             "not a date",
		"April 1996":       "not a date",
		"1 jui 1996":       "not a date",
		"1996-1O-01":       "not a date",
		"1.234,56":         "not a date",
		"1996-04-01-02-x":  "not a date",
		"1996-04-01-02":    "not a date",
		"1996-04-01,12.5":  "not a date",
		"1996-04-01 12.5":  "not a date",
		"1996-04-01 later": "not a date",
	} {
		if got, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q) = %v, %v; want an error with %q", text, got, err, want)
		}
	}
}

func TestNoAbbreviationNamesTwoMonths(t *testing.T) {
	for i, names := range monthNames {
		for _, name := range abbreviations(names, 3) {
			if month, known := meaning(name); known && month != i+1 {
				t.Errorf("%q of month %d is read as month %d", name, i+1, month)
			}
		}
	}
}

func TestDatesCountDaysAndReadBack(t *testing.T) {
	if first := New(1, time.January, 1); first != 1 || Date(0).String() != "" {
		t.Fatalf("the first day is %d and the zero Date %q", first, Date(0))
	}
	rapid.Check(t, func(t *rapid.T) {
		date := Date(rapid.Int32Range(1, int32(New(9999, time.December, 31))).Draw(t, "date"))
		if got, err := Parse(date.String()); got != date || ParseISO(date.String()) != date {
			t.Fatalf("Parse(%q) = %v, %v", date, got, err)
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"1996-04-01T00:00:00+01:00", "Mon Apr 1 00:00:00 CET 1996", "01/04/96", "1996年4月1日", "19960401"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		date, err := Parse(text)
		if err != nil {
			return
		}
		if again, err := Parse(date.String()); again != date || err != nil {
			t.Fatalf("Parse(%q) = %v, which reads back as %v, %v", text, date, again, err)
		}
	})
}
