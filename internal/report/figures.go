package report

import (
	"encoding/base64"
	"html/template"
	"io/fs"
	"path"

	"herding/internal/figure"
	"herding/internal/files"
	"herding/internal/manifest"
	"herding/internal/study"
)

type figureSection struct {
	figure.Spec
	Image       template.URL
	Experiments []manifest.Manifest
	Hashes      map[string]files.Hash // by path
}

func newFigureSection(s *study.Study, spec figure.Spec) figureSection {
	drawn, stem := files.Set{}, path.Join(study.FiguresDir, spec.Name)
	for _, extension := range figure.Extensions {
		if data, err := fs.ReadFile(s.FS, stem+extension); err == nil {
			drawn[stem+extension] = data
		}
	}
	return figureSection{spec, embedded(drawn[stem+".svg"]), s.ExperimentsIn(spec.Name), drawn.Hashes()}
}

// embedded returns an SVG file as the source of an image. As an image it can
// neither run a script nor load anything, whatever the file holds.
func embedded(svg []byte) template.URL {
	if svg == nil {
		return ""
	}
	return template.URL("data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(svg))
}
