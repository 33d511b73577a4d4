package prices

import (
	"bytes"
	"encoding/csv"
	"strings"

	"herding/internal/base/calendar"
	"herding/internal/base/files"
)

// A Warning is a doubt about the days from one date to another. Zero dates stand for all days.
type Warning struct {
	From, To calendar.Date
	Text     string
}

// Concerns reports whether the warning touches a window. A zero date leaves that end open.
func (w Warning) Concerns(from, to calendar.Date) bool {
	return w.From.IsZero() || w.To >= from && (to.IsZero() || w.From <= to)
}

// EncodeWarnings returns the file that is kept beside a stored series. It names
// the series by its hash, so that other prices of that name do not inherit it.
func EncodeWarnings(warnings []Warning, stored []byte) []byte {
	records := [][]string{{"series_sha256", "from", "to", "warning"}}
	hash := string(files.HashOf(stored))
	for _, w := range warnings {
		records = append(records, []string{hash, w.From.String(), w.To.String(), w.Text})
	}
	var file bytes.Buffer
	_ = csv.NewWriter(&file).WriteAll(records) // a buffer takes everything
	return file.Bytes()
}

// DecodeWarnings returns those warnings of a file that belong to a stored series.
func DecodeWarnings(file, stored []byte) ([]Warning, error) {
	reader := csv.NewReader(bytes.NewReader(file))
	reader.FieldsPerRecord = 4
	records, err := reader.ReadAll()
	hash := string(files.HashOf(stored))
	var warnings []Warning
	for _, record := range records {
		if record[0] == hash {
			warnings = append(warnings, Warning{calendar.ParseISO(record[1]), calendar.ParseISO(record[2]), strings.TrimSpace(record[3])})
		}
	}
	return warnings, err
}
