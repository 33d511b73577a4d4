package prices

// Returns gives the simple returns (p(t+1) − p(t))/p(t), with one slice for each run.
func (s Series) Returns() [][]float64 {
	returns := make([]float64, max(len(s.Closes)-1, 0))
	for t := range returns {
		returns[t] = (s.Closes[t+1] - s.Closes[t]) / s.Closes[t]
	}
	return [][]float64{returns}
}

// Len returns the number of values that are stored.
func (s Series) Len() int { return len(s.Closes) }

// Undated returns the series without its dates.
func (s Series) Undated() Series { return Series{Closes: s.Closes} }
