package prices

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"herding/internal/base/calendar"
)

func BenchmarkReadWorkbook(b *testing.B) {
	book := excelize.NewFile()
	for i := range 16_000 {
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &[]any{30_000 + i, 500 + 100*math.Sin(float64(i)/50)}); err != nil {
			b.Fatal(err)
		}
	}
	file, err := book.WriteToBuffer()
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if _, _, err := Read("x", file.Bytes(), Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

// Each layout comes in several sizes, to show that time grows in proportion.
func BenchmarkRead(b *testing.B) {
	long := []int{100_000, 1_000_000}
	for _, layout := range []struct {
		name, header string
		sizes        []int
		opts         Options
		row          func(date calendar.Date, price float64) string
	}{
		{"undated", "date,close", []int{1860}, Options{}, func(_ calendar.Date, price float64) string {
			return fmt.Sprintf(",%.2f", price)
		}},
		{"canonical", "date,close", []int{16_000, 1_000_000}, Options{}, func(date calendar.Date, price float64) string {
			return fmt.Sprintf("%s,%.2f", date, price)
		}},
		{"yahoo", "Date,Open,High,Low,Close,Adj Close,Volume", long, Options{}, func(date calendar.Date, price float64) string {
			return fmt.Sprintf("%s,%[2]f,%[2]f,%[2]f,%[2]f,%[2]f,104089900", date, price)
		}},
		{"investing", `"Date","Price","Open","High","Low"`, long, Options{}, func(date calendar.Date, price float64) string {
			return fmt.Sprintf(`"%s","1,%.2[2]f","1,%.2[2]f","1,%.2[2]f","1,%.2[2]f"`, date.Time().Format("Jan 02, 2006"), price)
		}},
		{"tickers", "Date,Symbol,Close", long, Options{Ticker: "T700000"}, func(date calendar.Date, price float64) string {
			return fmt.Sprintf("2021-03-12,T%d,%.2f", date, price)
		}},
		{"wide", "Date,Close" + strings.Repeat(",X", 16_000), []int{100, 1000}, Options{}, func(date calendar.Date, price float64) string {
			return date.String() + strings.Repeat(fmt.Sprintf(",%.1f", price), 16_001)
		}},
	} {
		for _, rows := range layout.sizes {
			b.Run(fmt.Sprintf("%s/%d", layout.name, rows), func(b *testing.B) {
				file := fmt.Appendln(nil, layout.header)
				for i := range rows {
					file = fmt.Appendln(file, layout.row(calendar.Date(700_000+i), 500+100*math.Sin(float64(i)/50)))
				}
				for b.Loop() {
					if _, _, err := Read("x", file, layout.opts); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
