package archive

import (
	"os"
	"strings"
	"testing"
)

func TestTheReadmeCitesTheArchiveOfTodaysFigures(t *testing.T) {
	a, err := Default(os.DirFS("../.."))
	if err != nil {
		t.Skip("this checkout's Figures 1-6 were edited since they were archived")
	}
	readme, err := os.ReadFile("../../README.md")
	if err != nil || !strings.Contains(string(readme), a.ID()) {
		t.Errorf("the README does not name %s (%v)", a.ID(), err)
	}
}
