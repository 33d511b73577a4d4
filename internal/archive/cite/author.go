package cite

import (
	"fmt"
	"strings"
)

// Author is a person or, without a given name, a name that is cited whole.
type Author struct{ Name, Given string }

// parseAuthor reads "Family, Given". Any other name stays whole, since only
// its bearer knows where a family name begins. Braces protect a group's comma.
func parseAuthor(text string) (Author, error) {
	var author Author
	sound := true
	if strings.HasPrefix(text, "{") && strings.HasSuffix(text, "}") {
		author.Name = strings.TrimSpace(text[1 : len(text)-1])
	} else {
		family, given, isPerson := strings.Cut(text, ",")
		author = Author{strings.TrimSpace(family), strings.TrimSpace(given)}
		sound = isPerson == (author.Given != "") && !strings.Contains(given, ",") && !strings.Contains(text, ";")
	}
	if !sound || author.Name == "" {
		return author, fmt.Errorf(`%.100q is not one name; give each person as "Family, Given", and a group as "{Its Name}"`, text)
	}
	return author, nil
}

// recorded is the inverse of parseAuthor.
func (a Author) recorded() string {
	if a.Given == "" {
		return "{" + a.Name + "}"
	}
	return a.Name + ", " + a.Given
}
