//go:build unix

package command

import (
	"os/exec"
	"sync"
	"syscall"
)

// A family is a process with all its descendants: here, a process group.
type family struct {
	group  int
	killed sync.Once // afterwards the number may be another group's
	meter
}

func startFamily(cmd *exec.Cmd) (*family, error) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	dieWithParent(cmd.SysProcAttr)
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	return &family{group: cmd.Process.Pid}, nil
}

func (f *family) kill() {
	f.killed.Do(func() { _ = syscall.Kill(-f.group, syscall.SIGKILL) }) // it fails if all have exited
}
