format: 2
id: involute.check
version: 2
title: Check an involute spline
family: Splines and serrations
description: >-
  Flank pressure and allowed torque. Where only the hub is named, the shaft is taken with fit h.
source: {standard: ISO 4156; GOST 6033; the handbook's chapter 11.2.2}
valid: The sizes of involute.geometry. The shaft's own torsion is not checked.
find:
  words: [spline, involute spline]

take:
  - {rule: involute.flank_centred, inputs: [spline]}
  - {rule: involute.major_centred, inputs: [centring, own_size]}
  - drive
  - {set: key_pressure, inputs: [p_allowed]}
  - {rule: spline.flanks, inputs: [length, load_share]}
  - flank_duty

steps:
  - name: size
    call: involute.geometry
    pass: [spline, length, centring, own_size]
    detail: true
  - name: height
    label: Bearing height
    symbol: h
    formula: (size.shaft_tip - size.hub_tip) / 2
  - name: mean_diameter
    label: Mean diameter
    symbol: d_m
    formula: (size.shaft_tip + size.hub_tip) / 2
  - name: flanks
    call: spline.flanks
    pass: [height, mean_diameter, drive, p_allowed, length, load_share, flank_duty]
    with: {teeth: size.teeth}

outputs:
  - size.teeth
  - size.module
  - size.angle
  - size.pitch_diameter
  - size.base_diameter
  - size.basic_width
  - size.hub_tip
  - size.shaft_tip
  - height
  - mean_diameter
  - flanks.static_moment
  - flanks.pressure
  - flanks.p_allowed
  - flanks.p_allowed_high
  - flanks.torque_per_pressure
  - flanks.torque_allowed
  - flanks.length_required
headline: [pressure, p_allowed, torque_allowed]

examples:
  - given: {spline: INT/EXT 25z x 1m x 30P x 5H/5h, length: 25, torque: 200}
    expect: {pressure: 35.7}
    verdict: pass
  - given: {spline: 120x3x38, length: 100, torque: 20000}
    expect: {height: 3, mean_diameter: 117, pressure: 39.99}
