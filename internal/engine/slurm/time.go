package slurm

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

var timeLimit = regexp.MustCompile(`^(?:(\d{1,4})-)?(\d{1,6})(?::(\d{1,6}))?(?::(\d{1,6}))?$`)

// TimeLimit returns Time as sbatch reads it, or 0 if it sets no limit.
func (r Resources) TimeLimit() (time.Duration, error) {
	if r.Time == "" || strings.EqualFold(r.Time, "unlimited") || strings.EqualFold(r.Time, "infinite") {
		return 0, nil
	}
	fields := timeLimit.FindStringSubmatch(r.Time)
	if fields == nil {
		return 0, fmt.Errorf("%q is not a time limit; give minutes, hours:minutes:seconds or days-hours", r.Time)
	}
	units := []time.Duration{24 * time.Hour, time.Hour, time.Minute, time.Second}
	if fields[1] == "" && fields[4] == "" {
		units = []time.Duration{0, time.Minute, time.Second, 0}
	}
	var limit time.Duration
	for i, unit := range units {
		count, _ := strconv.Atoi(cmp.Or(fields[i+1], "0")) // the pattern admits only digits
		limit += time.Duration(count) * unit
	}
	return (limit + time.Minute - 1).Truncate(time.Minute), nil
}
