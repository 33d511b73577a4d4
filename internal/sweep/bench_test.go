package sweep

import "testing"

// BenchmarkTenThousandPoints measures the bookkeeping: the points are tiny.
func BenchmarkTenThousandPoints(b *testing.B) {
	packed := func() *Cluster { return &Cluster{PointsPerTask: 4, NoWait: true} }
	b.Run("submit", func(b *testing.B) {
		for b.Loop() {
			newFixture(b, tenThousandPoints).succeeds(packed())
		}
	})
	f := newFixture(b, tenThousandPoints)
	f.succeeds(packed())
	b.Run("pick up", func(b *testing.B) {
		for b.Loop() {
			f.succeeds(packed(), "10000 points in the queue already")
		}
	})
	f.succeeds(nil)
	b.Run("merge and draw", func(b *testing.B) {
		for b.Loop() {
			f.succeeds(nil, "10000 cached")
		}
	})
}
