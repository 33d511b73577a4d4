package model

import (
	"herding/internal/science/random"
	"herding/internal/science/theory"
)

var randomWalkSpec = Spec{
	Name:        "random-walk",
	Description: "Independent normal returns: the null model, without clusters",
	Parameters: []Parameter{
		positive("sigma", "$σ$", 1e6, "the standard deviation of a return").orElse(0.01),
	},
	New: func(v Values) (Model, error) { return randomWalk{sigma: v.number("sigma")}, nil },
}

// randomWalk has independent normal returns: the null model, without clusters.
type randomWalk struct {
	sigma float64
	noise *random.Source
}

func (m randomWalk) Start(noise *random.Source) Trajectory {
	m.noise = noise
	return m
}

func (m randomWalk) Advance(b Block) error {
	m.noise.Normals(b.X)
	for t := range b.X {
		b.X[t] *= m.sigma
		b.R[t] = b.X[t]
	}
	return nil
}

func (randomWalk) Predict() Prediction {
	return Prediction{WaitingTime: theory.GaussianWaitingTime}
}
