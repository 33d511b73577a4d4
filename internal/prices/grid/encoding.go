package grid

import (
	"herding/internal/base/pick"
	"herding/internal/base/textfile"
	"herding/internal/prices/heading"
)

// codePages are the encodings that no mark tells from Windows-1252.
var codePages = []string{"windows-1250", "windows-1251", "windows-1254", "shift_jis", "gbk", "big5", "euc-kr", "macintosh"}

// decode takes over data.
func (l *loader) decode(data []byte) (text string, err error) {
	if l.opts.Encoding != "" {
		text, l.origin.Encoding, err = textfile.DecodeAs(data, l.opts.Encoding)
		return text, err
	}
	text, l.origin.Encoding, err = textfile.DecodeInPlace(data)
	if err != nil || l.origin.Encoding != textfile.Windows1252 {
		return text, err
	}
	if page := likeliestCodePage(data); page != textfile.Windows1252 {
		text, l.origin.Encoding, err = textfile.DecodeAs(data, page)
	}
	l.origin.Encoding += " (assumed; see --encoding)"
	return text, err
}

// likeliestCodePage returns the one that makes most header words of the start of a file.
func likeliestCodePage(data []byte) string {
	start := pick.Head(data, excerptPart)
	best, most := textfile.Windows1252, knownWords(start, textfile.Windows1252)
	for _, page := range codePages {
		if known := knownWords(start, page); known > most {
			best, most = page, known
		}
	}
	return best
}

func knownWords(data []byte, codePage string) int {
	text, _, _ := textfile.DecodeAs(data, codePage) // what cannot be decoded has no words
	return len(pick.Filter(heading.Words(text), func(word string) bool { return len(heading.RolesOfWord(word)) > 0 }))
}
