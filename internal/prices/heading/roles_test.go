package heading

import "testing"

func TestRoleOf(t *testing.T) {
	for header, want := range map[string]Role{
		"<CLOSE>": Close, "GDAXI.Close": Close, "adjClose": Adjusted, "Open Price": Open, "Close Time": Date,
		"Previous Close": Other, "Change %": Return, "DlyRet": Return, "[run number]": Run, "step_id": Step,
		"AgentID": Name, "Volatilität": Volatility, "n_chartists": Count, "IBM.N": Unknown, "Gold price": Unknown,
	} {
		if got := RoleOf(header); got != want {
			t.Errorf("%q has the role %d, want %d", header, got, want)
		}
	}
}
