format: 2
id: fit.probable
version: 2
title: Probable limits
internal: true
description: >-
  Hole and shaft are taken as independent, normally distributed and centred in their zones, each with a
  tolerance of 6 σ. That suits series production; a one-off part tends to lie near its maximum material.
source: {standard: Statistical tolerancing by the root sum of squares}

take:
  - rule: fit.play
    outputs: [interference_min, interference_mean, interference_max]

inputs:
  hole_tolerance:
    label: Tolerance of the hole
    symbol: t_h
    unit: µm
  shaft_tolerance:
    label: Tolerance of the shaft
    symbol: t_s
    unit: µm
  probability:
    label: Probability of each limit
    symbol: Pr
    optional: true
    min: 0.5
    under: 1
    group: fit
    advanced: true
    help: One-sided, such as 0.99 or 99 %. By default the probable limits lie 3 σ from the mean.

steps:
  - name: scatter
    label: Standard deviation of the interference
    symbol: σ_U
    unit: µm
    formula: sqrt(hole_tolerance^2 + shaft_tolerance^2) / 6
    own: >-
      Plain statistics: the parts are independent and normal, and each tolerance spans 6 σ.
  - name: reach
    label: Standard deviations to each limit
    symbol: u
    cases:
      - when: given(probability)
        formula: normal_quantile(probability)
      - formula: 3
        note: 99.73 % lie between the limits
    own: A tolerance is taken as 6 σ, so by default the limits lie 3 σ from the mean.
  - name: interference_share
    label: Share of joints with interference
    symbol: Pr_U
    decimals: 3
    cases:
      - when: interference_max <= 0 µm
        formula: 0
      - when: interference_min >= 0 µm
        formula: 1
      - formula: normal_cdf(interference_mean / scatter)
    own: >-
      Plain statistics: the normal distribution, centred in the zones.
  - name: probable_interference_min
    label: Least probable interference
    symbol: U_Pr,min
    decimals: 1
    formula: max(interference_mean - reach * scatter, interference_min)
    own: A probable limit never lies beyond the worst case.
  - name: probable_interference_max
    label: Greatest probable interference
    symbol: U_Pr,max
    decimals: 1
    formula: min(interference_mean + reach * scatter, interference_max)
    own: A probable limit never lies beyond the worst case.

outputs: [scatter, interference_share, probable_interference_min, probable_interference_max]

figures:
  - draw: fit_distribution
    when: scatter > 0 and (given(probability) or interference_min < 0 < interference_max)
    with:
      mean: interference_mean
      scatter: scatter
      least: interference_min
      most: interference_max
      low: probable_interference_min
      high: probable_interference_max
      share: interference_share

examples:
  - source: A published example, 55 H8/m7
    given: {hole_tolerance: 46, shaft_tolerance: 30, interference_min: -35, interference_mean: 3,
        interference_max: 41}
    expect: {scatter: 9.15, interference_share: 0.63, probable_interference_min: -24.5,
        probable_interference_max: 30.5}
