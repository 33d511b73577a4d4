package textfile

import (
	"errors"
	"testing"
)

const sample = "Datum;Eröffnung €\n1996-04-01;12,5\n"

func TestDecodeRecognisesWideEncodingsWithAndWithoutAMark(t *testing.T) {
	for _, wide := range wideEncodings {
		body, err := wide.codec.NewEncoder().String(sample)
		if err != nil {
			t.Fatal(err)
		}
		for _, data := range []string{body, wide.mark + body} {
			if text, name, err := Decode([]byte(data)); text != sample || name != wide.name || err != nil {
				t.Errorf("%s: Decode(%q) = %q, %s, %v", wide.name, data, text, name, err)
			}
		}
	}
}

func TestDecode(t *testing.T) {
	for _, c := range []struct{ data, text, encoding string }{
		{"", "", UTF8},
		{sample, sample, UTF8},
		{"\ufeffa\n\ufeffb\n", "a\nb\n", UTF8},
		{"a\r\nb\rc\r\r\nd\x1a", "a\nb\nc\nd", UTF8},
		{"Er\xf6ffnung \x80", "Eröffnung €", Windows1252},
		{"\ufeffEr\xf6ffnung", "Eröffnung", Windows1252},
	} {
		if text, name, err := Decode([]byte(c.data)); text != c.text || name != c.encoding || err != nil {
			t.Errorf("Decode(%q) = %q, %s, %v; want %q, %s", c.data, text, name, err, c.text, c.encoding)
		}
	}
}

func TestDecodeRefusesBinaryData(t *testing.T) {
	for _, data := range []string{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "\x00\x00\x00\x00", "some text\x00and more"} {
		if _, _, err := Decode([]byte(data)); !errors.Is(err, ErrBinary) {
			t.Errorf("Decode(%q): %v", data, err)
		}
	}
}

func TestDecodeAs(t *testing.T) {
	if text, _, err := DecodeAs([]byte("\xc4\xe0\xf2\xe0\r\n"), "windows-1251"); text != "Дата\n" || err != nil {
		t.Errorf("got %q, %v", text, err)
	}
	if _, _, err := DecodeAs(nil, "morse"); err == nil || KnownEncoding("morse") {
		t.Error("an unknown encoding was accepted")
	}
}

func TestFold(t *testing.T) {
	if got := Fold("Clôture ZAMKNIĘCIE Ｃｌｏｓｅ"); got != "cloture zamkniecie close" {
		t.Errorf("got %q", got)
	}
}
