format: 1
title: "Figure 6: the Kirman model"
caption: >-
  The Kirman model: (a) the opinion x(t), (b) the density of the volatility, and (c) its correlation with the
  exponential fitted from τ = 1 to 49. The lone high point in (b) is the constant drift while x lies outside [−1, 1].
width: 120
height: 52
panels:
  - table: series
    dots: true
    x: {column: t, label: '$t$', min: 0, max: 40000}
    y: {column: x, label: '$x$', min: -1.1, max: 1.1}
  - table: distribution
    x: {column: v, label: '$v/v_{\mathrm{av}}$', log: true, min: 0.003, max: 100}
    y: {column: density, label: Density, log: true, min: 1e-5, max: 200}
  - table: correlation
    every: 10
    x: {column: tau, label: '$τ$', min: 0, max: 150}
    y: {column: c, label: '$C(τ)$', log: true, min: 0.01, max: 1}
    reference: {column: c_fit, label: 'exp($-$<decay_rate>$τ$)', color: vermillion}
styles:
  kirman: {marker: circle, color: black, errors: none}
