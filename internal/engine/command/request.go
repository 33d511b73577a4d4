package command

import (
	"encoding/json"

	"herding/internal/science/experiment"
)

// A request is one line of a program's input.
type request struct {
	Parameters map[string]any `json:"parameters"`
	Seed       uint32         `json:"seed"`
	Steps      int            `json:"steps"`
}

func newRequest(recipe experiment.Recipe, replica int) request {
	q := request{map[string]any{}, experiment.ProgramSeed(recipe.Seed, replica), recipe.BurnIn + recipe.Steps}
	for name, value := range recipe.Parameters {
		switch value.Word {
		case "":
			q.Parameters[name] = value.Number
		case "true", "false": // as text, "false" would count as true in most languages
			q.Parameters[name] = value.Word == "true"
		default:
			q.Parameters[name] = value.Word
		}
	}
	return q
}

func (q request) String() string {
	line, _ := json.Marshal(q) // a manifest's numbers are finite
	return string(line)
}
