package engine

import (
	"fmt"
	"path/filepath"

	"herding/internal/base/phrase"
	"herding/internal/base/progress"
	"herding/internal/study"
)

// A tally counts what a build has done, for its last line.
type tally struct {
	visited  int // steps
	written  int // steps whose files were made, or removed
	measured int // those among them that had to compute
	changed  int // those among them whose files differ from before
}

// report names a step that was made. A whole study has too many to name those that came out as before.
func (b *builder) report(step *Step) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.tally.written++
	line := "made " + step.Name
	switch {
	case step.made.measured:
		b.tally.measured++
		line = "computed " + step.Name
	case step.Pinned:
		line = "took the pinned tables of " + step.Name
	case step.inputs[numericalCodeName] != "":
		line = "took " + step.Name + " from the cache"
	}
	switch {
	case step.changed != nil:
		b.tally.changed++
		b.println(line)
	case !b.whole:
		b.println(line + " (same bytes as before)")
	}
}

func (b *builder) println(line string) {
	if b.bar == nil {
		fmt.Fprintln(b.Out, line)
	} else {
		b.bar.Printf(b.Out, "%s\n", line)
	}
}

func (b *builder) notify(notices []string) {
	for _, notice := range notices {
		fmt.Fprintln(b.Options.Notices, notice)
	}
}

func (b *builder) summarize(sweepsAreDue bool) {
	t := b.tally
	switch {
	case t.written == 0 && sweepsAreDue:
		fmt.Fprintln(b.Out, "the rest is up to date")
	case t.written == 0:
		fmt.Fprintln(b.Out, "up to date")
	case b.whole:
		changed := phrase.Count(t.changed, "result") + " changed"
		if t.changed == 0 {
			changed = "every file is as it was"
		}
		fmt.Fprintf(b.Out, "done: %s computed, %s; the figures are in %s\n",
			phrase.Count(t.measured, "experiment"), changed, filepath.Join(b.root, study.FiguresDir))
	}
}

// openBar starts the progress bar once there is work, so that a build of nothing shows none.
func (b *builder) openBar() {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.bar == nil {
		b.bar = progress.New(b.Options.Notices, "steps", len(b.Steps))
		b.bar.Add(b.tally.visited)
	}
}

func (b *builder) advance() {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.tally.visited++
	if b.bar != nil {
		b.bar.Add(1)
	}
}

func (b *builder) closeBar() {
	if b.bar != nil {
		b.bar.Close()
		b.bar = nil
	}
}
