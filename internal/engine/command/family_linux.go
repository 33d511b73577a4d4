package command

import (
	"bytes"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

// seesWork says whether worked can tell.
const seesWork = true

func dieWithParent(attributes *syscall.SysProcAttr) { attributes.Pdeathsig = syscall.SIGKILL }

// A meter remembers the processor time of a family, in hundredths of a second.
type meter struct{ ticks int }

// worked reports whether the family has computed since the last call, or wants to.
func (f *family) worked() bool {
	// The fields of /proc/PID/stat, counted from the one after the name; see proc(5).
	const state, group, firstTime, lastTime = 0, 2, 11, 14

	names, _ := filepath.Glob("/proc/[0-9]*/stat")
	ticks := 0
	running := false
	for _, name := range names {
		stat, _ := os.ReadFile(name) // empty for a process that has just gone
		fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:]))
		if len(fields) <= lastTime || fields[group] != strconv.Itoa(f.group) {
			continue
		}
		running = running || fields[state] == "R" || fields[state] == "D"
		for _, field := range fields[firstTime : lastTime+1] {
			n, _ := strconv.Atoi(field)
			ticks += n
		}
	}
	before := f.ticks
	f.ticks = ticks
	return running || ticks > before+1 // one tick may be the timer of an idle runtime
}
