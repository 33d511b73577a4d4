// Package phrase words the parts that many messages share.
package phrase

import "fmt"

// Count returns "1 point" or "2 points".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
