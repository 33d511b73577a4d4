package verify

import (
	"bytes"
	"fmt"
	"path"
	"slices"
	"strings"

	"herding/internal/science/table"
	"herding/internal/study/figure"
)

// firstDifference says where two versions of a file part. The first is the
// one that is kept, and the labels say what each is, such as "stored" and "recomputed".
func firstDifference(file string, kept, fresh []byte, labels [2]string) string {
	if bytes.Equal(bytes.ReplaceAll(kept, []byte("\r\n"), []byte("\n")), fresh) {
		return file + ": only the line ends differ; the line \"* -text\" in .gitattributes stops git from converting them"
	}
	line, what, values := firstCell(file, kept, fresh)
	if line == 0 {
		line, what, values = firstLine(kept, fresh)
	}
	if slices.Contains(figure.Extensions, path.Ext(file)) { // whose drawing commands would help nobody
		return fmt.Sprintf("%s:%d: the %s figure is not the one that is drawn now", file, line, labels[0])
	}
	return fmt.Sprintf("%s:%d: %s: %s %s, %s %s", file, line, what, labels[0], values[0], labels[1], values[1])
}

// firstCell returns line 0 unless both are tables of the same columns in which a cell differs.
func firstCell(file string, kept, fresh []byte) (line int, what string, values [2]string) {
	a, errA := table.Parse(file, kept)
	b, errB := table.Parse(file, fresh)
	if path.Ext(file) != ".csv" || errA != nil || errB != nil || !slices.Equal(a.Columns, b.Columns) {
		return 0, "", values
	}
	for i := range min(len(a.Rows), len(b.Rows)) {
		for j, column := range a.Columns {
			if a.Rows[i][j] != b.Rows[i][j] {
				what = "column " + column
				if j > 0 {
					what += fmt.Sprintf(" at %s %s", a.Columns[0], a.Rows[i][0])
				}
				return i + 2, what, [2]string{shown(string(a.Rows[i][j])), shown(string(b.Rows[i][j]))}
			}
		}
	}
	return 0, "", values
}

func firstLine(kept, fresh []byte) (line int, what string, values [2]string) {
	same := 0
	for same < min(len(kept), len(fresh)) && kept[same] == fresh[same] {
		same++
	}
	start := bytes.LastIndexByte(kept[:same], '\n') + 1
	for i, text := range [][]byte{kept, fresh} {
		rest, _, ended := strings.Cut(string(text[start:]), "\n")
		switch values[i] = fmt.Sprintf("%.100q", rest); {
		case !ended && rest == "":
			values[i] = "ends before it"
		case !ended:
			values[i] += " with no line end"
		}
	}
	return 1 + bytes.Count(kept[:start], []byte("\n")), "the line differs", values
}

// shown quotes whatever is not a plain number, such as an empty cell.
func shown(cell string) string {
	if cell != "" && len(cell) < 30 && strings.Trim(cell, "0123456789.+-e") == "" {
		return cell
	}
	return fmt.Sprintf("%.100q", cell)
}
