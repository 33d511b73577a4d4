package prices

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"herding/internal/base/textfile"
)

// A role is what a header says that its column holds. Of the roles that the
// words of one header suggest, the greatest wins: "Open Price" is an open,
// "Close Time" a date, "Previous Close" no price of the day.
type role int

const (
	roleUnknown role = iota
	rolePrice        // a price, with no word of when
	roleTicker
	roleLast
	roleAdjusted
	roleOpen
	roleExtreme // the high or the low
	roleClose
	roleDate
	roleOther // a number that is no price of the day
	roleReturn

	// These come from weakWords, or from a column's behaviour.
	roleStep // the time of a simulation
	roleRun  // the name of a run
	roleName // any other identifier, which may also change within a series
	roleVolatility
	roleCount
)

// headerWords is a shortcut and no requirement: the columns of a file in any
// other language are told apart by their numbers.
var headerWords = map[role]string{
	rolePrice: `price prices value index level rate nav px prc obs kurs preis wert prix cours valeur precio valor preço prezzo
		valore koers cena цена курс fiyat 価格 价格 價格 基準価額 净值`,
	roleTicker: `ticker symbol symbole símbolo isin wkn ric permno secid gvkey stkcd code instrument тикер 代码 代碼 コード 종목코드`,
	roleLast: `last zuletzt letzter dernier último ultimo laatste ostatnio ostatni senaste siste sidste şimdi посл
		settle settlement 最新`,
	roleAdjusted: `adj adjusted adjclose bereinigt bereinigter ajusté ajustée ajustado ajustada aggiustata rettificata
		調整 调整 复权 수정`,
	roleOpen: `open opening opnprc erster eröffnung eröffn eröffnungskurs ouverture ouv apertura abertura otwarcie открытие
		открытия откр açılış 始値 开盘 開盤 시가`,
	roleExtreme: `high low max min hoch tief höchstkurs tiefstkurs haut bas máximo mínimo máxima mínima massimo minimo
		hoog laag najwyższy najniższy макс мин максимум минимум yüksek düşük 高値 安値 最高 最低 고가 저가`,
	roleClose: `close closes closing closeprice clsprc prccd schluss schlusskurs clôture clot fermeture cierre fechamento fecho chiusura
		slot slotkoers zamknięcie zamknięcia закрытие закрытия kapanış stängningskurs slutkurs sluttkurs lukkekurs
		終値 收盘 收盤 收市 종가`,
	roleDate: `date dates datetime timestamp time year datum zeit uhrzeit fecha dato дата время tarih
		日付 日期 时间 時間 날짜 일자`,
	roleOther: `volume vol volumen volumi wolumen объём hacim umsatz stücke turnover shares trades interest openint
		change chg diff pct percent var variation veränderung zmiana изм dividend dividends split splits
		spread cap pre prev previous prior vortag veille anterior 出来高 成交 涨跌 漲跌 前日 前收 昨收 거래량`,
	roleReturn: `return returns ret rets retx rtn logret logreturn logreturns lret rendite rendement rendimiento retorno доходность
		vwretd vwretx ewretd ewretx sprtrn dretwd dretnd 收益率 回报率 涨跌幅 수익률`,
}

// weakWords count only in a header that says nothing else. Some are also
// tickers, so the column must behave accordingly.
var weakWords = map[role]string{
	roleStep:       "step steps tick ticks timestep t period round schritt",
	roleRun:        "run replica replicate replication rep repetition seed sim simulation path trial realization realisation",
	roleName:       "id agent agentid who iteration name comnam permco cusip ncusip sedol",
	roleVolatility: "volatility volatilities volatilität variance sigma stdev vix vixcls rv",
	roleCount: `n num number count shrout agents traders chartists fundamentalists optimists pessimists buyers sellers
		fraction wealth cfacpr cfacshr cshtrd cshoc`,
}

func weakRole(words []string) role {
	has := func(r role, word string) bool { return slices.Contains(strings.Fields(weakWords[r]), word) }
	// "run number" and "step_id" are a run and a step, but "sim_price" is neither.
	whole := strings.Join(filter(words, func(word string) bool {
		return !slices.Contains([]string{"id", "number", "num", "no", "nr", "index"}, word)
	}), "")
	for _, r := range []role{roleStep, roleRun} {
		if has(r, strings.TrimSuffix(whole, "id")) {
			return r
		}
	}
	switch {
	case has(roleName, words[len(words)-1]):
		return roleName
	case slices.ContainsFunc(words, func(word string) bool { return has(roleVolatility, word) }):
		return roleVolatility
	case slices.ContainsFunc(words, func(word string) bool {
		return has(roleCount, word) && (word != "n" || word == words[0] && len(words) > 1)
	}):
		return roleCount // but IBM.N is a share
	}
	return roleUnknown
}

var logWord = regexp.MustCompile(`^(log|ln)(p|px|r|prices?|close|ret|returns?)?$|^(logarithm|lret)`)

// saysLog reports whether a header speaks of a logarithm.
func saysLog(header string) bool { return slices.ContainsFunc(wordsOf(header), logWord.MatchString) }

// loneDateWords mean a date only as the whole header: "Day Close" is a close.
var loneDateWords = []string{"data", "day", "tag", "jour", "dia", "caldt"}

// instrumentWords head a ticker only over words: over numbers, "stock" is its price.
var instrumentWords = []string{"stock", "tic", "security", "asset", "coin", "pair"}

var roleOfWord = sync.OnceValue(func() map[string]role {
	roles := map[string]role{}
	for role, words := range headerWords {
		for _, word := range strings.Fields(textfile.Fold(words)) {
			roles[word] = role
		}
	}
	return roles
})

func roleOf(header string) role {
	const longest = 120 // anything longer is a sentence
	if len(header) > longest {
		return roleUnknown
	}
	words := wordsOf(header)
	isPercent := strings.Contains(header, "%") || slices.Contains(words, "pct")
	switch {
	case isPercent && slices.ContainsFunc(words, func(word string) bool { return word == "change" || word == "chg" || roleOfWord()[word] == roleReturn }):
		return roleReturn
	case isPercent:
		return roleOther
	case slices.Contains(loneDateWords, strings.Join(words, "")):
		return roleDate
	}
	var roles []role
	for _, word := range words {
		if known := rolesOfWord(word); known != nil {
			roles = append(roles, known...)
		} else if !isCurrency(word) {
			roles = append(roles, roleUnknown)
		}
	}
	if len(roles) == 0 {
		return roleUnknown
	}
	greatest := slices.Max(roles)
	switch {
	case greatest == roleClose && slices.Contains(roles, roleAdjusted):
		return roleAdjusted
	case greatest <= rolePrice && slices.Contains(roles, roleUnknown):
		return weakRole(words) // "Gold price" is no likelier the close than "Silver"
	}
	return greatest
}

// rolesOfWord also looks inside the words of scripts that put no spaces between them.
func rolesOfWord(word string) []role {
	if known := roleOfWord()[word]; known != roleUnknown {
		return []role{known}
	}
	if !isUnspaced(word) {
		return nil
	}
	var roles []role
	for _, known := range unspacedWords() {
		if strings.Contains(word, known) {
			roles = append(roles, roleOfWord()[known])
		}
	}
	return roles
}

var unspacedWords = sync.OnceValue(func() []string { return filter(slices.Sorted(maps.Keys(roleOfWord())), isUnspaced) })

func isUnspaced(word string) bool {
	return strings.ContainsFunc(word, func(r rune) bool { return unicode.In(r, unicode.Han, unicode.Katakana, unicode.Hangul) })
}

// wordsOf splits "GDAXI.Close", "<CLOSE>" and "adjClose" into folded words.
func wordsOf(header string) []string {
	var spaced strings.Builder
	afterLower := false
	for _, r := range header {
		if afterLower && unicode.IsUpper(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		afterLower = unicode.IsLower(r)
	}
	folded := strings.TrimPrefix(textfile.Fold(spaced.String()), "dly") // CRSP's mark of a daily item
	return strings.FieldsFunc(folded, func(r rune) bool { return !unicode.IsLetter(r) })
}
