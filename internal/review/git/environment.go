package git

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// With these variables git tells a hook where its repository is. They may be
// relative to a folder that the hook has left, or be about another repository.
var placeVariables = []string{"GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY"}

// searchingEnvironment lets git find the repository from the folder alone.
func searchingEnvironment() []string {
	env := slices.DeleteFunc(os.Environ(), func(setting string) bool {
		name, _, _ := strings.Cut(setting, "=")
		return slices.Contains(placeVariables, name)
	})
	if pushed := os.Getenv("GIT_OBJECT_DIRECTORY"); pushed != "" { // commits that a hook has yet to accept
		const alternates = "GIT_ALTERNATE_OBJECT_DIRECTORIES"
		env = append(env, alternates+"="+pushed+string(os.PathListSeparator)+os.Getenv(alternates))
	}
	return env
}

// namingEnvironment is for a working tree that lies apart from its repository.
// Its paths are absolute, since git runs in another folder than this process.
func namingEnvironment() []string {
	env := os.Environ()
	for _, name := range placeVariables {
		value := os.Getenv(name)
		if absolute, err := filepath.Abs(value); err == nil && value != "" {
			env = append(env, name+"="+absolute)
		}
	}
	return env
}
