package prices

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
	"golang.org/x/net/html/charset"
)

var errNotWorkbook = errors.New("is a damaged workbook or another kind of zip archive; unpack it, or save the prices as .xlsx or CSV")

type sheet struct {
	name string
	rows []row
}

func (r *reader) loadWorkbook(data []byte) (err error) {
	defer func() {
		if recover() != nil { // excelize trusts some indexes in the file
			err = errNotWorkbook
		}
	}()
	if err := checkArchive(data); err != nil {
		return err
	}
	// Equal limits keep excelize from writing temporary files.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: MaxFileSize, UnzipXMLSizeLimit: MaxFileSize})
	if err != nil {
		return errNotWorkbook
	}
	defer func() { err = errors.Join(err, book.Close()) }()

	properties, err := book.GetWorkbookProps()
	if err != nil || book.SheetCount == 0 {
		return errNotWorkbook
	}
	sheets, err := readSheets(book, r.opts.Sheet)
	if err != nil {
		return err
	}
	chosen, err := chooseSheet(sheets)
	r.table = table{rows: chosen.rows, excel1904: properties.Date1904 != nil && *properties.Date1904}
	r.report.Sheet = "sheet " + quote(chosen.name)
	return err
}

// checkArchive refuses a small archive that unpacks to a huge one, before
// anything is unpacked. archive/zip holds each entry to its declared size. It
// then refuses damaged parts.
func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errNotWorkbook
	}
	room := uint64(MaxFileSize)
	for _, entry := range archive.File {
		if entry.UncompressedSize64 > room {
			return fmt.Errorf("unpacked, it %w", errTooLarge)
		}
		room -= entry.UncompressedSize64
	}
	for _, entry := range archive.File {
		if strings.HasPrefix(entry.Name, "xl/") && strings.HasSuffix(entry.Name, ".xml") && !isWellFormed(entry) {
			return errNotWorkbook
		}
	}
	return nil
}

// isWellFormed reads a part to its end and its checksum. excelize takes a fault
// in a sheet for the end of it, and would lose the rows that follow.
func isWellFormed(entry *zip.File) bool {
	part, err := entry.Open()
	if err != nil {
		return false
	}
	decoder := xml.NewDecoder(part)
	decoder.CharsetReader = charset.NewReaderLabel
	for err == nil {
		_, err = decoder.Token()
	}
	return part.Close() == nil && errors.Is(err, io.EOF)
}

// readSheets reads the wanted sheet, or all if that is "".
func readSheets(book *excelize.File, wanted string) ([]sheet, error) {
	names := book.GetSheetList()
	if wanted != "" {
		index := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, wanted) })
		if number, err := strconv.Atoi(wanted); index < 0 && err == nil {
			index = number - 1
		}
		if index < 0 || index >= len(names) {
			return nil, fmt.Errorf("has no sheet %s; pass --sheet with one of %s", quote(wanted), list(names, quote))
		}
		names = names[index : index+1]
	}
	var sheets []sheet
	room := maxCells
	for _, name := range names {
		rows, err := readSheet(book, name, &room)
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, sheet{name, rows})
	}
	return sheets, nil
}

// readSheet returns the stored values, not their display, which rounds prices
// and spells dates by the locale. It takes the cells that it reads from room.
func readSheet(book *excelize.File, name string, room *int) ([]row, error) {
	cursor, err := book.Rows(name)
	if err != nil {
		return nil, errNotWorkbook
	}
	var rows []row
	for line := 1; cursor.Next(); line++ {
		cells, err := cursor.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, errNotWorkbook
		}
		if *room -= len(cells) + 1; *room < 0 {
			return nil, errTooManyCells
		}
		for i, cell := range cells {
			cells[i] = tidyCell(cell)
		}
		if next := (row{line, cells}); !next.isEmpty() {
			rows = append(rows, next)
		}
	}
	if cursor.Close() != nil {
		return nil, errNotWorkbook
	}
	return rows, nil
}

// chooseSheet returns the one sheet with prices. Notes have few numbers, if any.
func chooseSheet(sheets []sheet) (sheet, error) {
	for _, enough := range []int{20, 3, 1} {
		filled := filter(sheets, func(s sheet) bool {
			return len(filter(sample(s.rows), func(r row) bool { return slices.ContainsFunc(r.cells, isNumber) })) >= enough
		})
		if len(filled) > 1 {
			return sheet{}, fmt.Errorf("has numbers on several sheets; pass --sheet with one of %s",
				list(filled, func(s sheet) string { return quote(s.name) }))
		}
		if len(filled) == 1 {
			return filled[0], nil
		}
	}
	if written := filter(sheets, func(s sheet) bool { return len(s.rows) > 0 }); len(written) == 1 {
		return written[0], nil // its cells may be whole lines
	}
	return sheet{}, errNoPrices
}
