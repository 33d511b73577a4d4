// Package pick takes some of the items of a slice.
package pick

// Filter returns the items that pass, in a new slice.
func Filter[T any](items []T, keep func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// Prefer returns the items that pass, or all if none does.
func Prefer[T any](items []T, better func(T) bool) []T {
	if preferred := Filter(items, better); len(preferred) > 0 {
		return preferred
	}
	return items
}

// Head returns the first items, or all if there are fewer.
func Head[T any](items []T, count int) []T { return items[:min(len(items), count)] }

// Sample returns a few hundred items, evenly spaced from the first to the last.
func Sample[T any](items []T) []T {
	const size = 400
	if len(items) <= size {
		return items
	}
	picked := make([]T, size)
	for i := range picked {
		picked[i] = items[i*(len(items)-1)/(size-1)]
	}
	return picked
}
