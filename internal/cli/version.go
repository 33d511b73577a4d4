package cli

import (
	"fmt"
	"runtime"

	"herding/internal"
)

// version names the release, and the code behind the numbers.
func version() string {
	return fmt.Sprintf("%s, numerical code %.12s, %s", internal.Release, internal.NumericalCode(), runtime.Version())
}
