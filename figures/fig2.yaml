format: 1
title: "Figure 2: waiting times"
caption: >-
  Probability of waiting τ days for the next volatility of at least v_min, with √N errors.
  The lines are eq. (2), for independent volatilities with the observed mean waiting time.
width: 150
height: 70
panels:
  - title: '$v_{\mathrm{min}}$ = <v_min>'
    table: waiting
    part: 1
    x: {column: tau, label: '$τ$ (days)', min: 0, max: 8}
    y: &probability {column: probability, label: '$p_w(τ)$', log: true, min: 5e-4, max: 1}
    reference: &independent {column: independent, label: 'Eq. (2), $τ_0$ = <tau0>', color: blue}
  - title: '$v_{\mathrm{min}}$ = <v_min>'
    table: waiting
    part: 2
    x: {column: tau, label: '$τ$ (days)', min: 0, max: 50}
    y: *probability
    reference: *independent
styles:
  dax-1996-1999: {marker: circle, color: black}
