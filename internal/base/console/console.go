// Package console is the edge between the program and its standard output and
// standard error. It does for all commands what none should have to remember.
package console

import (
	"cmp"
	"io"
	"sync"
)

// Stream remembers the first write that failed. It is safe for concurrent use.
type Stream struct {
	mutex sync.Mutex
	to    io.Writer
	err   error
}

// NewStream returns a stream that writes to w.
func NewStream(w io.Writer) *Stream { return &Stream{to: w} }

func (s *Stream) Write(data []byte) (int, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	n, err := s.to.Write(data)
	s.err = cmp.Or(s.err, err)
	return n, err
}

// Err returns the error of the first write that failed.
func (s *Stream) Err() error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.err
}

// Fd lets a progress bar see whether there is a terminal behind the stream.
func (s *Stream) Fd() uintptr {
	if file, ok := s.to.(interface{ Fd() uintptr }); ok {
		return file.Fd()
	}
	return ^uintptr(0) // as for a closed file
}
