// Package claims holds the paper's statements against the tables.
// docs/claims.md describes their file.
package claims

import (
	"io/fs"
	"math"
	"regexp"
	"slices"

	"herding/internal/base/files"
	"herding/internal/base/yamlfile"
)

// The claims of a study, and the LaTeX macros that are made from them.
const (
	File       = "paper/claims.yaml"
	MacrosFile = "paper/numbers.tex"
)

// List is the content of File.
type List struct {
	Claims  []Claim
	Numbers []Number   // further values for the replication note
	Hash    files.Hash // of the file as it was read
}

// Claim is one statement, which holds if all its tests do.
type Claim struct {
	ID, Where, Text, Method string
	Tests                   []Test
	Recorded                Verdict // empty if none is recorded yet
	Remark                  string  // on the recorded verdict
}

// Test is a measure and the range in which the claim puts it.
type Test struct {
	What    string
	Measure Measure
	Range   Range
}

// Number is a measure with a name.
type Number struct {
	Name    string
	Measure Measure
}

// Load reads a study's claims. If it has none, the error is fs.ErrNotExist.
func Load(fsys fs.FS) (list List, err error) {
	data, err := files.ReadAtMost(fsys, File, yamlfile.MaxSize)
	if err != nil {
		return list, err
	}
	list.Hash = files.HashOf(data)
	err = yamlfile.Read(File, data, func(top yamlfile.Node) {
		get, taken := top.Fields("key", "format", "claims", "numbers"), names{}
		get("format").Format(1)
		for _, item := range get("claims").Required("[...]").List() {
			list.Claims = append(list.Claims, readClaim(item, taken))
		}
		for _, entry := range get("numbers").Entries() {
			list.Numbers = append(list.Numbers, Number{taken.add(entry, entry.Key()), readMeasure(entry)})
		}
	})
	return list, err
}

// names are those of the macros.
type names map[string]bool

var macroName = regexp.MustCompile(`^[a-z0-9-]+$`)

func (taken names) add(n yamlfile.Node, name string) string {
	if taken[name] || n.Present() && !macroName.MatchString(name) {
		n.Problemf("%q is taken or not a usable name; give a new one of small letters, digits and hyphens", name)
	}
	taken[name] = name != ""
	return name
}

func readClaim(n yamlfile.Node, taken names) Claim {
	get := n.Fields("key", "id", "where", "claim", "method", "tests", "verdict", "remark")
	c := Claim{
		ID:       taken.add(get("id"), get("id").Required("decay-rate").Text("")),
		Where:    get("where").Required("Fig. 6").Text(""),
		Text:     get("claim").Required("The rate is 0.022.").Text(""),
		Method:   get("method").Text(""),
		Remark:   get("remark").Text(""),
		Recorded: yamlfile.Choice(get("verdict"), Verdicts, ""),
	}
	for _, item := range get("tests").Required("[{measure: ..., from: 0}]").List() {
		get := item.Fields("key", "what", "measure", "claimed", "within", "from", "to")
		measure := readMeasure(get("measure").Required(`value("kirman", "decay_rate")`))
		c.Tests = append(c.Tests, Test{get("what").Text("value"), measure, readRange(item, get)})
	}
	if get("tests").IsList() && c.Tests == nil {
		get("tests").Problemf("a claim without a test cannot fail; add one")
	}
	return c
}

func readRange(test yamlfile.Node, get func(string) yamlfile.Node) Range {
	const huge = math.MaxFloat64
	centred, bounded := get("claimed").Present() || get("within").Present(), get("from").Present() || get("to").Present()
	if centred == bounded {
		test.Problemf("a test needs one range; give either claimed and within, or from and/or to")
	}
	if centred {
		centre, within := get("claimed").Required("0.022").Float(-huge, huge, 0), get("within").Required("0.002").Float(0, huge, 0)
		return around(centre, within)
	}
	from := get("from").Float(-huge, huge, math.Inf(-1))
	return between(from, get("to").Float(from, huge, math.Inf(1)))
}

// Experiments returns the names of all that the measures read.
func (l List) Experiments() (all []string) {
	for _, claim := range l.Claims {
		for _, test := range claim.Tests {
			all = append(all, test.Measure.experiments...)
		}
	}
	for _, number := range l.Numbers {
		all = append(all, number.Measure.experiments...)
	}
	slices.Sort(all)
	return slices.Compact(all)
}
