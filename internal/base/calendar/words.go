package calendar

import (
	"strings"
	"sync"

	"herding/internal/base/textfile"
)

// monthNames holds each month in English, German, French, Spanish, Italian,
// Portuguese, Dutch, the Scandinavian languages, Polish, Turkish and Russian,
// with the forms that a date requires and the irregular abbreviations.
var monthNames = [12]string{
	"january januar jänner janvier enero gennaio janeiro januari styczeń stycznia ocak январь января",
	"february februar février febrero febbraio fevereiro februari luty lutego şubat февраль февраля",
	"march märz maerz mrz mars marzo março maart mrt marts marzec marca mart март марта",
	"april avril abril aprile kwiecień kwietnia nisan апрель апреля",
	"may mai mayo maggio maio mei maj maja mayıs май мая",
	"june juni juin junio giugno junho czerwiec czerwca haziran июнь июня",
	"july juli juillet julio luglio julho lipiec lipca temmuz июль июля",
	"august août agosto augustus augusti sierpień sierpnia ağustos август августа",
	"september septembre septiembre settembre setembro wrzesień września eylül сентябрь сентября",
	"october oktober octobre octubre ottobre outubro październik października ekim октябрь октября",
	"november novembre noviembre novembro listopad listopada kasım ноябрь ноября",
	"december dezember décembre diciembre dicembre dezembro desember grudzień grudnia aralık декабрь декабря",
}

const weekdayNames = `monday tuesday wednesday thursday friday saturday sunday
	montag dienstag mittwoch donnerstag freitag samstag sonntag
	lundi mardi mercredi jeudi vendredi samedi dimanche
	lunes martes miércoles jueves viernes sábado domingo
	lunedì martedì mercoledì giovedì venerdì sabato domenica
	maandag dinsdag woensdag donderdag vrijdag zaterdag zondag`

// fillers add nothing to a date: "1st of April", "1 de abril", 1996年4月1日, the T of ISO 8601.
const fillers = "st nd rd th er of the de del den at um г года r 年 月 日 년 월 일 上午 下午 오전 오후 t z utc gmt"

// vocabulary maps every word of a date, and its abbreviations, to a month, or
// to 0 for a word that can be ignored.
var vocabulary = sync.OnceValue(func() map[string]int {
	words := map[string]int{}
	for _, filler := range strings.Fields(textfile.Fold(fillers)) {
		words[filler] = 0
	}
	for _, weekday := range abbreviations(weekdayNames, 2) {
		words[weekday] = 0
	}
	for i, names := range monthNames {
		for _, name := range abbreviations(names, 3) {
			words[name] = i + 1
		}
	}
	delete(words, "jui") // juin or juillet
	return words
})

// abbreviations returns the folded names cut to every length from shortest up.
func abbreviations(names string, shortest int) []string {
	var all []string
	for _, name := range strings.Fields(textfile.Fold(names)) {
		for letters := []rune(name); len(letters) >= shortest; letters = letters[:len(letters)-1] {
			all = append(all, string(letters))
		}
	}
	return all
}

// meaning returns the month that word names, or 0, and whether a date may contain the word.
func meaning(word string) (month int, known bool) {
	month, known = vocabulary()[textfile.Fold(word)]
	return month, known
}
