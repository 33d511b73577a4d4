package model

import "herding/internal/science/theory"

// A Predictor is a model with closed forms to hold its simulation against.
type Predictor interface {
	Predict() Prediction
}

// Prediction holds a model's closed forms; those it lacks are nil.
type Prediction struct {
	WaitingTime func(v float64) float64 // τ₀, or 1/P(v/v_av ≥ v)
	Opinion     *theory.Opinion         // the diffusion that x approximates
	Ratio       *theory.Ratio           // the diffusion that u approximates
	// DerivedRate says that x moves at the rate ρ + ρ₃/u rather than ρ.
	DerivedRate bool
}
