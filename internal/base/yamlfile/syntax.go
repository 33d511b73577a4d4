package yamlfile

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing/iotest"

	"gopkg.in/yaml.v3"
)

var (
	placeOfError = regexp.MustCompile(`^yaml: (line \d+: )?`)
	indentingTab = regexp.MustCompile(`^ *\t`)
	blankLine    = regexp.MustCompile(`^\s*(#.*\s*)?$`)
	bareText     = regexp.MustCompile(`^ *\pL([^:]|:\S)*$`)
)

func (f *file) syntaxProblem(text string, err error) {
	cause := placeOfError.ReplaceAllString(err.Error(), "")
	lines := slices.Collect(strings.Lines(text))
	at := lineWithoutKey(lines, mistakenLine(lines))
	advice := "check the indentation, brackets and quotes here"
	switch {
	case indentingTab.MatchString(lines[at]):
		advice = "indent with spaces, not tabs"
	case strings.Contains(cause, "mapping values"):
		advice = `write one "key: value" a line, aligned with its neighbours, and quote a value that holds a colon`
	}
	f.problemf(at+1, "this is not valid YAML (%s); %s", cause, advice)
}

// mistakenLine returns the index of the line to mend. The line in yaml.v3's own
// message is often that at which the enclosing block begins, or one before it.
// So this finds the longest start of the file that is valid. The mistake is in
// the next line or, if that opens a bracket, in the one without which all is valid.
func mistakenLine(lines []string) int {
	last := lastLineRead(lines)
	tries := 4 * MaxSize / len(strings.Join(lines, "")) // each reads the file anew
	first := last
	for !isValid(lines[:first]) {
		first--
		if last-first > tries {
			return last
		}
	}
	for at := first; at <= last; at++ {
		if isValid(slices.Concat(lines[:at], lines[at+1:])) {
			return at
		}
	}
	return first
}

// lineWithoutKey steps back to a line such as "seed 1", which is valid text until a key follows below it.
func lineWithoutKey(lines []string, at int) int {
	indentation := func(line string) string { return line[:len(line)-len(strings.TrimLeft(line, " "))] }
	for before, line := range slices.Backward(lines[:at]) {
		if blankLine.MatchString(line) {
			continue
		}
		if bareText.MatchString(line) && indentation(line) == indentation(lines[at]) {
			return before
		}
		break
	}
	return at
}

// lastLineRead returns the index of the line at which the parser gives up.
func lastLineRead(lines []string) int {
	text := strings.Join(lines, "")
	unread := strings.NewReader(text)
	parses(iotest.OneByteReader(unread))
	return strings.Count(text[:len(text)-unread.Len()-1], "\n")
}

func isValid(lines []string) bool { return parses(strings.NewReader(strings.Join(lines, ""))) }

func parses(text io.Reader) bool {
	decoder := yaml.NewDecoder(text)
	for {
		if err := decoder.Decode(new(yaml.Node)); err != nil {
			return errors.Is(err, io.EOF)
		}
	}
}
