package command

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"time"
)

// A process is one running copy of a program, with all that it has started.
// One goroutine uses it at a time.
type process struct {
	family      *family
	input       io.WriteCloser
	inputClosed bool
	stdout      *os.File
	output      chan []byte // pieces of stdout, closed at its end
	stderr      tail
	exited      chan struct{}
	exit        error // once exited is closed
	answers     int

	seenStderr int // at the last look for a sign of life
}

func start(command []string, dir string) (*process, error) {
	p := &process{output: make(chan []byte, 4), exited: make(chan struct{})}
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = dir
	cmd.Stderr = &p.stderr
	cmd.WaitDelay = time.Second // for children that keep standard error open

	// The pipe is our own, since Wait would close exec's before all of it is read.
	stdout, theirs, err := os.Pipe()
	if err != nil {
		return nil, notStarted(err)
	}
	defer func() { _ = theirs.Close() }()
	p.stdout = stdout
	cmd.Stdout = theirs
	p.input, err = cmd.StdinPipe()
	if err == nil {
		p.family, err = startFamily(cmd)
	}
	if err != nil {
		_ = stdout.Close()
		return nil, notStarted(err)
	}
	go p.read()
	go func() {
		if err := cmd.Wait(); !errors.Is(err, exec.ErrWaitDelay) {
			p.exit = err
		}
		p.family.kill()
		close(p.exited)
	}()
	return p, nil
}

func notStarted(err error) error {
	advice := ""
	switch {
	case errors.Is(err, exec.ErrNotFound), errors.Is(err, exec.ErrDot):
		advice = "; install the program, or write ./NAME for one in the study's folder"
	case errors.Is(err, fs.ErrNotExist):
		advice = "; a path starts from the study's folder, and a script's #! line must name a program that exists"
	case errors.Is(err, fs.ErrPermission):
		advice = "; make the file executable, or name its interpreter first, as in [python3, my_model.py]"
	}
	return fmt.Errorf("cannot be started (%w)%s", err, advice)
}

func (p *process) read() {
	defer close(p.output)
	// One is being filled, one is being parsed, and the others wait in the channel.
	buffers := make([][64 << 10]byte, cap(p.output)+2)
	for i := 0; ; {
		n, err := p.stdout.Read(buffers[i][:])
		if n > 0 {
			p.output <- buffers[i][:n]
			i = (i + 1) % len(buffers)
		}
		if err != nil {
			return
		}
	}
}

// send does not wait, since the program may never read. If it has gone, its output tells.
func (p *process) send(line string) {
	go func() { _, _ = io.WriteString(p.input, line) }()
}

func (p *process) closeInput() {
	p.inputClosed = true
	_ = p.input.Close()
}

// unasked waits so long for output that belongs to no request.
func (p *process) unasked(wait time.Duration) error {
	time.Sleep(wait)
	for len(p.output) > 0 {
		if err := surplus(<-p.output); err != nil {
			return err
		}
	}
	return nil
}

// stirred reports whether the process has computed or written a message since the last call.
func (p *process) stirred() bool {
	before := p.seenStderr
	p.seenStderr = p.stderr.written()
	return p.family.worked() || p.seenStderr > before
}

// stop ends the input, gives the process so long to exit, and then kills it.
func (p *process) stop(grace time.Duration) {
	if grace > 0 {
		_ = p.input.Close()
	}
	select {
	case <-p.exited:
	case <-time.After(grace):
		p.family.kill()
		<-p.exited
	}
	_ = p.stdout.Close()
	go func() {
		for range p.output { // lets read finish
		}
	}()
}
