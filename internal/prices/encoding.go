package prices

import "herding/internal/base/textfile"

// codePages are the encodings that no mark tells from Windows-1252.
var codePages = []string{"windows-1250", "windows-1251", "windows-1254", "shift_jis", "gbk", "big5", "euc-kr", "macintosh"}

// decode takes over data.
func (r *reader) decode(data []byte) (text string, err error) {
	if r.opts.Encoding != "" {
		text, r.report.Encoding, err = textfile.DecodeAs(data, r.opts.Encoding)
		return text, err
	}
	text, r.report.Encoding, err = textfile.DecodeInPlace(data)
	if err != nil || r.report.Encoding != textfile.Windows1252 {
		return text, err
	}
	if page := likeliestCodePage(data); page != textfile.Windows1252 {
		text, r.report.Encoding, err = textfile.DecodeAs(data, page)
	}
	r.report.Encoding += " (assumed; see --encoding)"
	return text, err
}

// likeliestCodePage returns the one that makes most header words of the start of a file.
func likeliestCodePage(data []byte) string {
	start := head(data, excerptPart)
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
	return len(filter(wordsOf(text), func(word string) bool { return len(rolesOfWord(word)) > 0 }))
}
