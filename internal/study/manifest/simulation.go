package manifest

import (
	"math"

	"herding/internal/base/yamlfile"
	"herding/internal/science/experiment"
	"herding/internal/science/model"
)

// The limits of a run.
const (
	MaxSteps    = 10_000_000_000 // of one replica, and of its burn-in
	MaxReplicas = 100_000
	MaxWork     = 1_000_000_000_000 // steps of all replicas together
)

// A simulation is any of the built-in models.
var simulationSource = source{read: readSimulation, settings: simulationSettings}

func readSimulation(m *Manifest, get fields) {
	// Without a known model it is not clear what is required.
	if spec, known := model.Find(m.Recipe.Model); known {
		m.readPlan(get, func(n yamlfile.Node) []Axis { return readAxes(n, spec) })
		m.Recipe.Parameters = readParameters(get("parameters"), spec, m.Sweep)
	}
	readRun(&m.Recipe, get)
}

// readPlan reads the sweep, if there is one, and asks for what a simulation cannot do without.
func (m *Manifest) readPlan(get fields, axes func(yamlfile.Node) []Axis) {
	if get("sweep").Present() {
		m.Sweep = m.readSweep(get("sweep"), axes)
	}
	get("steps").Required("1000000")
	if m.Sweep == nil || m.Sweep.Seeds == nil {
		get("seed").Required("2002")
	}
}

func readRun(r *experiment.Recipe, get fields) {
	r.Seed = readSeed(get("seed"), 0)
	r.Steps = get("steps").Int(2, MaxSteps, 0)
	r.BurnIn = get("burn_in").Int(0, MaxSteps, r.BurnIn)
	r.Replicas = get("replicas").Int(1, MaxReplicas, r.Replicas)
	if work := (r.Steps + r.BurnIn) * r.Replicas; work > MaxWork {
		get("steps").Problemf("all replicas together take %d steps; keep that below %d", work, MaxWork)
	}
}

func readSeed(n yamlfile.Node, fallback uint64) uint64 { return n.Uint(0, math.MaxUint64, fallback) }

func simulationSettings(r experiment.Recipe) []setting {
	spec, _ := model.Find(r.Model)
	return runSettings(r, parameterSettings(spec, r.Parameters))
}

func runSettings(r experiment.Recipe, parameters []setting) []setting {
	return []setting{
		set("seed", r.Seed),
		group("parameters", parameters...),
		set("steps", r.Steps),
		set("burn_in", r.BurnIn),
		set("replicas", r.Replicas),
	}
}
