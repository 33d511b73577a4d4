# The quantitative and comparative statements of the paper, in its order and in our words.
# docs/claims.md explains the measures and the rule that gives a verdict.
#
# Tolerances follow three conventions, unless a claim says otherwise:
#   a printed number      half a unit of its last digit
#   "compatible"          the market lies in the central 95% of samples of its own length
#   "close", "the same"   within 20%, or for γ within 0.1
# A test is fixed before it is run. Only a remark is written after its result is known.
format: 1
claims:
  - id: tail
    where: Sec. 1
    claim: Large returns follow a power law with an exponent of about 3 to 4.
    method: Hill's estimate above 3 v_av for the DAX of 1969-2002; it must round to 3 or 4.
    tests:
      - {what: exponent, measure: 'value("dax-1969-2002", "tail_exponent")', from: 2.5, to: 4.5}
    verdict: reproduced

  - id: drift
    where: Sec. 2
    claim: The DAX rose by 0.03% a day over thirty years.
    method: The mean log return of 1969-2002. It describes those days, so it has no sampling error.
    tests:
      - {what: percent a day, measure: '100 * exact(value("dax-1969-2002", "return_mean"))', claimed: 0.03, within: 0.005}
    verdict: not reproduced
    remark: A near miss. The window ends two years into a crash, and the paper does not give its dates.

  - id: no-memory
    where: Sec. 2
    claim: Signed daily returns are uncorrelated.
    method: Their correlation from one day to the next in 1969-2002; 0.1 would explain 1% of the variance.
    tests:
      - {what: correlation, measure: 'value("dax-1969-2002", "return_c_1")', claimed: 0, within: 0.1}
    verdict: reproduced

  - id: v-av
    where: Sec. 2
    claim: 784 days within 1996-1999 have v_av = 0.011.
    method: The window was chosen to fit, so this shows only that there is one.
    tests:
      - {what: days, measure: 'exact(value("dax-1996-1999", "n"))', claimed: 784, within: 0}
      - {what: v_av, measure: 'exact(value("dax-1996-1999", "v_av"))', claimed: 0.011, within: 0.0005}
    verdict: reproduced

  - id: steady
    where: Sec. 2
    claim: In that window the three-month mean of v is constant.
    method: If so, volatilities three months apart are uncorrelated.
    tests:
      - {what: C(51-100), measure: 'value("dax-1996-1999", "c_51_100")', claimed: 0, within: 0.05}
    verdict: undecidable

  - id: density-three
    where: Fig. 1
    claim: The three-component model is compatible with the distribution of the DAX.
    method: The shares of days in four bins above 0.5 v_av; finer bins would resolve the ticks of the Lux-Marchesi price.
    tests:
      - {what: p, measure: 'place("dax-1996-1999", "three-component-784", "share_0.5_1", "share_1_2", "share_2_3", "share_3_inf")', from: 0.05}
    verdict: not reproduced

  - id: density-lux
    where: Fig. 1
    claim: So is the Lux-Marchesi model.
    method: The same four bins.
    tests:
      - {what: p, measure: 'place("dax-1996-1999", "lux-marchesi-784", "share_0.5_1", "share_1_2", "share_2_3", "share_3_inf")', from: 0.05}
    verdict: reproduced

  - id: small-independent
    where: Fig. 2
    claim: At small v_min the waiting times are those of independent days.
    method: Pearson's test of eq. (2) at v_min = 0.004.
    tests:
      - {what: p, measure: 'independent("dax-1996-1999", 0.004)', from: 0.05}
    verdict: reproduced

  - id: large-cluster
    where: Fig. 2
    claim: Near v_av they are not, and events cluster.
    method: The same test at v_min = 0.016, and the sign of γ at v_av.
    tests:
      - {what: p, measure: 'independent("dax-1996-1999", 0.016)', to: 0.05}
      - {what: γ(1), measure: 'value("dax-1996-1999", "gamma_1")', from: 0}
    verdict: reproduced

  - id: tau0-gauss
    where: Fig. 3
    claim: Below 2 v_av, τ₀ of a random walk is close to that of the DAX.
    method: The ratio of model to market.
    tests:
      - {what: at 0.5, measure: 'value("random-walk", "tau0_0.5") / value("dax-1996-1999", "tau0_0.5")', claimed: 1, within: 0.2}
      - {what: at 1.5, measure: 'value("random-walk", "tau0_1.5") / value("dax-1996-1999", "tau0_1.5")', claimed: 1, within: 0.2}
    verdict: reproduced

  - id: tau0-lux
    where: Fig. 3
    claim: So is τ₀ of the Lux-Marchesi model.
    method: The ratio of model to market.
    tests:
      - {what: at 0.5, measure: 'value("lux-marchesi", "tau0_0.5") / value("dax-1996-1999", "tau0_0.5")', claimed: 1, within: 0.2}
      - {what: at 1.5, measure: 'value("lux-marchesi", "tau0_1.5") / value("dax-1996-1999", "tau0_1.5")', claimed: 1, within: 0.2}
    verdict: undecidable

  - id: gamma-rises
    where: Fig. 4
    claim: The γ of the DAX rises with v.
    method: Its change from 0.5 to 2 v_av.
    tests:
      - {what: γ(2) − γ(0.5), measure: 'value("dax-1996-1999", "gamma_2") - value("dax-1996-1999", "gamma_0.5")', from: 0}
    verdict: reproduced

  - id: all-scales
    where: Fig. 4
    claim: The DAX clusters on all scales of v.
    method: The sign of γ at a small and at a large threshold.
    tests:
      - {what: γ(0.5), measure: 'value("dax-1996-1999", "gamma_0.5")', from: 0}
      - {what: γ(3), measure: 'value("dax-1996-1999", "gamma_3")', from: 0}
    verdict: undecidable

  - id: kirman-flat
    where: Figs. 3, 4
    claim: In the Kirman model τ₀ and γ are constant.
    method: Their change from v_av to 2 v_av, over which τ₀ of the DAX triples.
    tests:
      - {what: τ₀(2)/τ₀(1), measure: 'value("kirman", "tau0_2") / value("kirman", "tau0_1")', claimed: 1, within: 0.2}
      - {what: γ(2) − γ(1), measure: 'value("kirman", "gamma_2") - value("kirman", "gamma_1")', claimed: 0, within: 0.1}
    verdict: not reproduced
    remark: τ₀ is not constant, but far flatter than that of the DAX.

  - id: lux-late
    where: Fig. 4
    claim: The Lux-Marchesi model clusters only above v_av.
    method: γ at v_av and at 3 v_av.
    tests:
      - {what: γ(1), measure: 'value("lux-marchesi", "gamma_1")', claimed: 0, within: 0.1}
      - {what: γ(3), measure: 'value("lux-marchesi", "gamma_3")', from: 0.1}
    verdict: reproduced

  - id: slow-decay
    where: Fig. 5
    claim: C(τ) of the DAX drops sharply and then decays slowly.
    method: It must halve within a day, and still be positive after a hundred.
    tests:
      - {what: C(1), measure: 'value("dax-1969-2002", "c_1")', to: 0.5}
      - {what: C(101-200), measure: 'value("dax-1969-2002", "c_101_200")', from: 0}
    verdict: reproduced

  - id: c-lux-short
    where: Fig. 5
    claim: At short lags the Lux-Marchesi model matches it.
    method: Lags 1 to 20.
    tests:
      - {what: p, measure: 'place("dax-1969-2002", "lux-marchesi-8387", "c_1", "c_2_5", "c_6_20")', from: 0.05}
    verdict: reproduced

  - id: c-lux-long
    where: Fig. 5
    claim: At long lags that model fails.
    method: Lags 51 to 300. The paper does not name its parameter set; ours is that of 1999.
    tests:
      - {what: p, measure: 'place("dax-1969-2002", "lux-marchesi-8387", "c_51_100", "c_101_200", "c_201_300")', to: 0.05}
    verdict: not reproduced

  - id: c-three-long
    where: Fig. 5
    claim: At long lags the three-component model matches it.
    method: Lags 51 to 300.
    tests:
      - {what: p, measure: 'place("dax-1969-2002", "three-component-8387", "c_51_100", "c_101_200", "c_201_300")', from: 0.05}
    verdict: reproduced

  - id: fixed-point
    where: Eqs. (6)-(9)
    claim: Whatever the response g, the price settles at (9) if (8) holds.
    method: The distance from (9), at first 0.2, after 200 steps where (8) holds, and after 24 where it does not.
    tests:
      - {what: linear, measure: 'abs(cell("price-linear-stable", "series", "x", 200) - 10.2)', to: 0.0001}
      - {what: exponential, measure: 'abs(cell("price-exponential-stable", "series", "x", 200) - 10.2)', to: 0.0001}
      - {what: power, measure: 'abs(cell("price-power-stable", "series", "x", 200) - 10.2)', to: 0.0001}
      - {what: 'linear, without (8)', measure: 'abs(cell("price-linear-unstable", "series", "x", 24) - 10.2)', from: 0.2}
      - {what: 'exponential, without', measure: 'abs(cell("price-exponential-unstable", "series", "x", 24) - 10.2)', from: 0.2}
      - {what: 'power, without', measure: 'abs(cell("price-power-unstable", "series", "x", 24) - 10.2)', from: 0.2}
    verdict: reproduced

  - id: eq10
    where: Eqs. (10), (29)
    claim: Eq. (10) is the volatility of the price (9), as (29) is.
    method: The ratio of their C(1) in the three-component model.
    tests:
      - {what: ratio, measure: 'value("three-component-eq10", "c_1") / value("three-component-eq29", "c_1")', claimed: 1, within: 0.2}
    verdict: not reproduced

  - id: eq16
    where: Eq. (16)
    claim: The opinion x has the density (16), which does not narrow for many agents.
    method: The share of the time that lies in the wrong bin, at ε = 0.5.
    tests:
      - {what: 199 agents, measure: 'value("kirman-agents", "x_misfit")', to: 0.05}
      - {what: Langevin, measure: 'value("kirman-half-8387", "x_misfit")', to: 0.05}
    verdict: reproduced

  - id: eq21
    where: Eq. (21)
    claim: The return time is about 1/(bε).
    method: The time that 99 agents take from one boundary to the other at ε = 0.02, over (21).
    tests:
      - {what: ratio, measure: 'value("kirman-agents-crossing", "x_crossing") / theory("kirman-agents-crossing", "x_crossing_eq21")', claimed: 1, within: 0.2}
    verdict: reproduced

  - id: eq21-constant
    where: Eq. (21)
    claim: Its next term is ln(e/2)/b.
    method: bT − 1/ε for the exact time T of that passage, with b = 0.05.
    tests:
      - {what: constant, measure: '0.05 * theory("kirman-agents-crossing", "x_crossing") - 50', claimed: 0.307, within: 0.06}
    verdict: not reproduced

  - id: decay-rate
    where: Fig. 6
    claim: C(τ) of the Kirman model decays at the rate 0.022.
    method: A fit from lag 1 to 49. The paper gives neither its range nor its run length, hence 10%.
    tests:
      - {what: rate, measure: 'value("kirman", "decay_rate")', claimed: 0.022, within: 0.002}
    verdict: reproduced

  - id: kirman-tail
    where: Fig. 6
    claim: Its distribution is compatible with the DAX at large v.
    method: The shares of days above 2 v_av.
    tests:
      - {what: p, measure: 'place("dax-1996-1999", "kirman-784", "share_2_3", "share_3_inf")', from: 0.05}
    verdict: not reproduced

  - id: kirman-peak
    where: Fig. 6
    claim: Its peak at small v is not.
    method: The share of days below 0.1 v_av.
    tests:
      - {what: p, measure: 'place("dax-1996-1999", "kirman-784", "share_0_0.1")', to: 0.05}
    verdict: not reproduced
    remark: The test is weak. The peak is real, but in so short a sample it lies as often above 0.1 v_av as below.

  - id: kirman-c
    where: Sec. 4
    claim: Its C(τ) drops too little and then decays too fast.
    method: The excess over the DAX of C(1), and of the fall from lag 1 to lags 101-200.
    tests:
      - {what: drop, measure: 'value("kirman", "c_1") - value("dax-1969-2002", "c_1")', from: 0}
      - {what: decay, measure: 'value("dax-1969-2002", "c_101_200") / value("dax-1969-2002", "c_1") - value("kirman", "c_101_200") / value("kirman", "c_1")', from: 0}
    verdict: reproduced

  - id: kirman-half
    where: Sec. 4
    claim: With ε near 0.5 it matches C(τ), but not the distribution.
    method: Both against the DAX of 1969-2002.
    tests:
      - {what: p of C(τ), measure: 'place("dax-1969-2002", "kirman-half-8387", "correlation")', from: 0.05}
      - {what: p of the shares, measure: 'place("dax-1969-2002", "kirman-half-8387", "distribution")', to: 0.05}
    verdict: reproduced

  - id: eq22
    where: Eq. (22)
    claim: Its price stays within p₀/n_f of the fundamental value.
    method: The largest distance that 99 agents reach, in that unit.
    tests:
      - {what: distance, measure: '99 * value("kirman-agents-crossing", "x_largest")', to: 1}
    verdict: not reproduced

  - id: same-x
    where: Sec. 5
    claim: With three components, x still obeys eq. (19).
    method: The rate at which x diffuses among 300 agents, over ρ.
    tests:
      - {what: ratio, measure: 'value("three-component-agents", "x_rate") / 0.001', claimed: 1, within: 0.2}
    verdict: not reproduced

  - id: eq30
    where: Eq. (30)
    claim: x and u have the densities of (30).
    method: The share of the time that lies in the wrong bin.
    tests:
      - {what: 'x, 300 agents', measure: 'value("three-component-agents", "x_misfit")', to: 0.05}
      - {what: 'u, 300 agents', measure: 'value("three-component-agents", "u_misfit")', to: 0.05}
      - {what: 'u, Langevin', measure: 'value("three-component-eq29", "u_misfit")', to: 0.05}
    verdict: reproduced

  - id: eq31
    where: Eq. (31)
    claim: The time for u to rise grows as a power ε₃ − 1 of 1 + u, while the time to fall back does not grow.
    method: Passages between u = 1 and u = 7 or 15, at the slower rates, whose steps resolve large u.
    tests:
      - {what: power, measure: 'log(value("three-component-slow", "u_rise_15") / value("three-component-slow", "u_rise_7")) / log(2)', claimed: 5, within: 1}
      - {what: ratio of falls, measure: 'value("three-component-slow", "u_fall_15") / value("three-component-slow", "u_fall_7")', claimed: 1, within: 0.2}
    verdict: undecidable

  - id: tau0-three
    where: Sec. 5, Fig. 3
    claim: The three-component model reproduces τ₀ of the DAX.
    method: Five thresholds from 0.5 to 3 v_av.
    tests:
      - {what: p, measure: 'place("dax-1996-1999", "three-component-784", "tau0")', from: 0.05}
    verdict: undecidable

  - id: gamma-three
    where: Sec. 5, Fig. 4
    claim: It reproduces γ of the DAX.
    method: The same thresholds.
    tests:
      - {what: p, measure: 'place("dax-1996-1999", "three-component-784", "gamma")', from: 0.05}
    verdict: not reproduced

  - id: three-small
    where: Sec. 5, Fig. 4
    claim: It clusters at small v too.
    method: γ at 0.5 v_av.
    tests:
      - {what: γ(0.5), measure: 'value("three-component-eq29", "gamma_0.5")', from: 0.1}
    verdict: reproduced

  - id: c-three
    where: Sec. 5, Fig. 5
    claim: It predicts C(τ), except between the drop and the slow decay.
    method: Lags 1 to 5 and 51 to 300.
    tests:
      - {what: p, measure: 'place("dax-1969-2002", "three-component-8387", "c_1", "c_2_5", "c_51_100", "c_101_200", "c_201_300")', from: 0.05}
    verdict: not reproduced

  - id: only-ratio
    where: Sec. 5
    claim: Only ρ/ρ₃ matters for the distribution and the waiting times.
    method: The change when both rates are a tenth as large.
    tests:
      - {what: ratio of τ₀(3), measure: 'value("three-component-slow", "tau0_3") / value("three-component-eq29", "tau0_3")', claimed: 1, within: 0.2}
      - {what: change of γ(1), measure: 'value("three-component-slow", "gamma_1") - value("three-component-eq29", "gamma_1")', claimed: 0, within: 0.1}
      - {what: change of γ(3), measure: 'value("three-component-slow", "gamma_3") - value("three-component-eq29", "gamma_3")', claimed: 0, within: 0.1}
    verdict: not reproduced
    remark: It holds for the distribution and for τ₀. Slower rates make longer clusters, which γ sees at high thresholds.

  - id: mainly-u
    where: Sec. 5
    claim: Moves to and from the fundamentalists cause most of the volatility.
    method: The part of v_av that remains when ρ is a tenth as large; above 0.71 it is most of the variance.
    tests:
      - {what: part, measure: 'value("three-component-quiet", "v_av") / value("three-component-eq29", "v_av")', from: 0.71}
    verdict: reproduced

  - id: u-mean
    where: Sec. 5
    claim: The mean of u is 0.4.
    method: Its time average.
    tests:
      - {what: mean, measure: 'value("three-component-eq29", "u_mean")', claimed: 0.4, within: 0.05}
    verdict: not reproduced

  - id: noise-share
    where: Sec. 5
    claim: About 30% of the agents are noise traders.
    method: The time average of u/(1 + u).
    tests:
      - {what: percent, measure: '100 * value("three-component-eq29", "noise_share")', claimed: 30, within: 5}
    verdict: not reproduced

  - id: kirman-out
    where: Sec. 6
    claim: The waiting times rule the Kirman model out.
    method: τ₀ and γ at five thresholds each.
    tests:
      - {what: p, measure: 'place("dax-1996-1999", "kirman-784", "tau0", "gamma")', to: 0.05}
    verdict: reproduced

  - id: as-good
    where: Sec. 6
    claim: The three-component model describes the DAX as well as the Lux-Marchesi model, or better.
    method: How much farther it lies from the DAX of 1996-1999, over all four statistics, in the market's errors; one is allowed.
    tests:
      - {what: difference, measure: 'distance("dax-1996-1999", "three-component-784") - distance("dax-1996-1999", "lux-marchesi-784")', to: 1}
    verdict: undecidable

# Further numbers for note.tex, which has the result of each test as ID.1, ID.2 and so on.
numbers:
  walk-tau0: value("random-walk", "tau0_1")
  walk-tau0-theory: cell("random-walk", "clustering", "tau0_theory", 1)
  u-theory: theory("three-component-eq29", "u_mean")
  crossing: 0.05 * value("kirman-agents-crossing", "x_crossing")
  crossing-printed: 0.05 * theory("kirman-agents-crossing", "x_crossing_eq21")
  to-centre: 0.05 * value("kirman-agents-crossing", "x_to_centre")
  to-centre-formula: 25 + 1 - log(2)
  to-centre-theory: 0.05 * theory("kirman-agents-crossing", "x_to_centre")
  agents-rate: value("three-component-agents", "x_rate")
  agents-rate-theory: theory("three-component-agents", "x_rate")
  agents-c: value("three-component-agents", "c_51_100")
  derived-c: value("three-component-derived", "c_51_100")
  printed-c: value("three-component-eq29", "c_51_100")
  dax-c: value("dax-1969-2002", "c_51_100")
  eq10-c1: value("three-component-eq10", "c_1")
  eq29-c1: value("three-component-eq29", "c_1")
  dax-c1: value("dax-1969-2002", "c_1")
  dax-gamma: value("dax-1996-1999", "gamma_0.5")
  truncate-square: value("kirman", "x_square")
  exact-square: theory("kirman", "x_square")
  clip-rate: value("kirman-clip", "decay_rate")
  clip-square: value("kirman-clip", "x_square")
  reflect-rate: value("kirman-reflect", "decay_rate")
  reflect-square: value("kirman-reflect", "x_square")
  redraw-rate: value("kirman-redraw", "decay_rate")
  redraw-square: value("kirman-redraw", "x_square")
  printed-distance: exact(distance("dax-1969-2002", "three-component-8387"))
  fitted-distance: exact(distance("dax-1969-2002", "fit-dax-three-component"))
  garch-distance: exact(distance("dax-1969-2002", "fit-dax-garch"))
  garch-density: place("dax-1996-1999", "garch-784", "share_0.5_1", "share_1_2", "share_2_3", "share_3_inf")
  garch-gamma: place("dax-1996-1999", "garch-784", "gamma")
  garch-long: place("dax-1969-2002", "garch-8387", "c_51_100", "c_101_200", "c_201_300")
