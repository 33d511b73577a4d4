package console

import "testing"

func TestOnlySuggestedCommandsAreRewritten(t *testing.T) {
	advice := Advice{Program: "go run .", Commands: []string{"all", "init", "archive"}}
	for text, want := range map[string]string{
		`a is stale; run "herding all"`:           `a is stale; run "go run . all"`,
		`"herding all" makes it`:                  `"go run . all" makes it`,
		"usage: herding all\n  herding --version": "usage: go run . all\n  go run . --version",
		"  herding init s && herding -C s all":    "  go run . init s && go run . -C s all",
		"  id=$(herding archive)":                 "  id=$(go run . archive)",
		"waiting for another herding run":         "",
		"herding archive 0123, swh:1:cnt":         "",
		`unknown title "herding cats"`:            "",
		`the title "on \"herding all\" day"`:      "",
	} {
		if want == "" {
			want = text
		}
		if got := string(advice.Rewrite([]byte(text))); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAdviceKeepsToTheStudy(t *testing.T) {
	advice := Advice{Program: "go run .", Study: "Ann's study", Commands: []string{"all"}}
	got := string(advice.Rewrite([]byte(`run "herding all" or "herding -C other all"`)))
	if want := `run "go run . -C 'Ann'\''s study' all" or "go run . -C other all"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
