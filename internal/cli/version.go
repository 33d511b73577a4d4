package cli

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"herding/internal"
)

// version names the release, if the build knows it, and the code behind the numbers.
func version() string {
	release := "(devel)"
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" {
		release = build.Main.Version
	}
	return fmt.Sprintf("%s, numerical code %.12s, %s", release, internal.NumericalCode(), runtime.Version())
}
