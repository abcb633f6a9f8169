format: 2
id: spline.check
version: 2
title: Check a straight-sided spline
family: Splines and serrations
description: >-
  Flank pressure and allowed torque, fixed or sliding. load_share=1 gives the handbook's result,
  chamfer=0 the article's.
source:
  standard: >-
    ISO 14, DIN 5464; the handbook's chapter 11.2.1; Chomka, Chudy, Oleśkiewicz, “Analiza
    wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”
valid: Standard sizes, or any size by its own dimensions. The shaft's own torsion is not checked.
find:
  words: [spline, splined shaft]

take:
  - spline_size
  - drive
  - {set: key_pressure, inputs: [p_allowed]}
  - {rule: spline.flanks, inputs: [length, load_share]}
  - flank_duty

steps:
  - name: profile
    call: spline.profile
    pass: [spline_size]
  - name: flanks
    call: spline.flanks
    pass: [profile.teeth, drive, p_allowed, length, load_share, flank_duty, profile.height,
        profile.mean_diameter]
  - name: core_shear
    label: Nominal torsion stress in the shaft's core
    when: given(torque)
    symbol: τ
    unit: MPa
    formula: 16 * k_a * torque / (pi * profile.minor^3)

outputs:
  - profile.spline
  - profile.teeth
  - profile.minor
  - profile.major
  - profile.width
  - profile.height
  - profile.mean_diameter
  - flanks.static_moment
  - flanks.pressure
  - flanks.p_allowed
  - flanks.p_allowed_high
  - flanks.torque_per_pressure
  - flanks.torque_allowed
  - flanks.length_required
  - core_shear
headline: [spline, pressure, p_allowed, torque_allowed]

examples:
  - given: {spline: 8x42x48, length: 66, torque: 1000}
    expect: {pressure: 51.02}
    verdict: pass
    source: Worked from the handbook's chapter 11.2.1
  - given: {spline: 8x42x48, length: 66, torque: 1000, load_share: 1}
    expect: {pressure: 38.26}
    source: Worked from the handbook's chapter 11.2.1
  - given: {spline: 8x42x48, length: 66, load_share: 1, chamfer: 0}
    expect: {torque_per_pressure: 35.64}
    source: Worked from the article's formula
  - given: {spline: 8x42x48, length: 66, torque: 100, motion: sliding}
    refused: may not slide under load
