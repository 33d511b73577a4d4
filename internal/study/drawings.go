package study

import (
	"io/fs"
	"os"
	"path"

	"herding/internal/study/figure"
)

// StoredDrawing returns the path in the study of the drawn figure that a file
// on disk is, under whatever name or link. It returns "" for any other file.
func (s *Study) StoredDrawing(file string) string {
	target, err := os.Stat(file)
	if err != nil {
		return ""
	}
	var stems []string
	for _, spec := range s.Figures {
		stems = append(stems, path.Join(FiguresDir, spec.Name))
	}
	for _, m := range s.Sweeps {
		stems = append(stems, path.Join(Folder(m), SweepFigureName))
	}
	for _, stem := range stems {
		for _, extension := range figure.Extensions {
			if stored, err := fs.Stat(s.FS, stem+extension); err == nil && os.SameFile(stored, target) {
				return stem + extension
			}
		}
	}
	return ""
}
