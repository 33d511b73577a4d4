// Package yamlfile reads the YAML that people write by hand. Unlike a plain
// decoder it guesses nothing: a fraction is no count, an empty value is no
// zero, and an unknown key is a mistake. It collects every problem of a file,
// each with its line, so that one run reports them all.
package yamlfile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
	"gopkg.in/yaml.v3"

	"herding/internal/base/textfile"
)

// The limits of a file.
const (
	MaxSize   = 1 << 20 // bytes
	MaxValues = 200_000 // after aliases are expanded
)

const mostProblems = 100

// A Problem is a mistake at one place of a file.
type Problem struct {
	File string
	Line int
	Text string // the cause, and what to do
}

func (p Problem) Error() string { return fmt.Sprintf("%s:%d: %s", p.File, p.Line, p.Text) }

type file struct {
	name     string
	guessed  bool // its encoding
	problems []Problem
}

// Read parses data, hands its top node to read, and returns all the problems
// that either found, in the order of their lines.
func Read(name string, data []byte, read func(top Node)) error {
	f := &file{name: name}
	if top := f.parse(data); top != nil {
		read(Node{file: f, name: "the file", line: top.Line, node: top})
	}
	slices.SortStableFunc(f.problems, func(a, b Problem) int { return cmp.Compare(a.Line, b.Line) })
	var errs []error
	for i, problem := range slices.Compact(f.problems) {
		if i == mostProblems {
			problem.Text = "and more problems from here on; is this the right file?"
			return errors.Join(append(errs, problem)...)
		}
		errs = append(errs, problem)
	}
	return errors.Join(errs...)
}

func (f *file) problemf(line int, format string, args ...any) {
	f.problems = append(f.problems, Problem{f.name, max(line, 1), fmt.Sprintf(format, args...)})
}

func (f *file) parse(data []byte) *yaml.Node {
	if len(data) > MaxSize {
		f.problemf(1, "the file is larger than the limit of %d MiB; is it the right one?", MaxSize>>20)
		return nil
	}
	text, encoding, err := textfile.Decode(data)
	if err != nil {
		f.problemf(1, "%v; save it as plain text", err)
		return nil
	}
	text, f.guessed = Normal(text), encoding == textfile.Windows1252
	var top *yaml.Node
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return f.withinLimits(top)
		case err != nil:
			f.syntaxProblem(text, err)
			return nil
		case isEmpty(document.Content[0]):
		case top != nil:
			f.problemf(document.Line, "a second document begins here; give each its own file")
			return nil
		default:
			top = document.Content[0]
		}
	}
}

// Normal returns a file's text as it is read: with plain spaces for the no-break
// ones of a web page, and with accents joined to their letters.
func Normal(text string) string { return norm.NFC.String(strings.ReplaceAll(text, "\u00a0", " ")) }

func (f *file) withinLimits(top *yaml.Node) *yaml.Node {
	if top == nil {
		f.problemf(1, "the file is empty; fill it in or remove it")
		return nil
	}
	budget := MaxValues
	if last := spend(top, &budget); last != nil {
		f.problemf(last.Line, "the file expands to more than the limit of %d values; use fewer aliases, and none inside itself", MaxValues)
		return nil
	}
	return top
}

// spend counts the nodes below n, and returns the one at which the budget ran out.
func spend(n *yaml.Node, budget *int) *yaml.Node {
	if *budget--; *budget < 0 {
		return n
	}
	if n.Kind == yaml.AliasNode {
		return spend(n.Alias, budget)
	}
	for _, child := range n.Content {
		if last := spend(child, budget); last != nil {
			return last
		}
	}
	return nil
}
