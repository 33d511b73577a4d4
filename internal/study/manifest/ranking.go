package manifest

import (
	"herding/internal/base/yamlfile"
)

// A study has at most one ranking, which is declared in RankingFile and written to RankingName.
const (
	RankingFile = "ranking.yaml"
	RankingName = "ranking.csv"
)

// Ranking asks for models in the order of their distance from a market.
type Ranking struct {
	Against     string   // the market's experiment
	Experiments []string // nil for all that are not markets
}

// NewRanking returns the manifest of a ranking, which has no recipe.
func NewRanking(r Ranking) Manifest {
	return Manifest{Name: RankingName, File: RankingFile, Title: "Ranking of the models", Ranking: &r, lines: map[string]int{}}
}

// ParseRanking reads RankingFile.
func ParseRanking(data []byte) (m Manifest, err error) {
	err = yamlfile.Read(RankingFile, data, func(top yamlfile.Node) { m = ReadRanking(top) })
	return m, err
}

// ReadRanking is ParseRanking for one that stands inside another file.
func ReadRanking(top yamlfile.Node) Manifest {
	get := top.Fields("key", "format", "against", "experiments")
	get("format").Format(Format)
	m := NewRanking(Ranking{Against: ReadName(get("against").Required("dax-1969-2002"))})
	m.lines["against"] = get("against").Line()
	m.lines["experiments"] = get("experiments").Line()
	for _, item := range get("experiments").List() {
		m.Ranking.Experiments = append(m.Ranking.Experiments, ReadName(item))
	}
	distinct(get("experiments"), m.Ranking.Experiments, func(name string) string { return name })
	return m
}

// settings is the inverse of ReadRanking.
func (r *Ranking) settings() []setting {
	settings := textSettings("against", r.Against)
	if r.Experiments != nil {
		settings = append(settings, set("experiments", list(r.Experiments, yamlfile.Quote)))
	}
	return settings
}
