//go:build unix && !linux

package command

import "syscall"

// seesWork says whether worked can tell.
const seesWork = false

type meter struct{}

func (meter) worked() bool { return false }

func dieWithParent(*syscall.SysProcAttr) {}
