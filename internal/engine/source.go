package engine

import (
	"herding/internal/science/experiment"
	"herding/internal/study"
)

// SourceOf returns the source of a recipe's returns, given what it reads from the study.
func SourceOf(data study.Data) experiment.Source {
	if data.Returns != nil {
		return experiment.Stored(data.Returns)
	}
	return experiment.Simulation{}
}
