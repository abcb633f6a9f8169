format: 2
id: serration.check
version: 2
title: Check a serration
family: Splines and serrations
source:
  standard: >-
    PN-68/M-85014, DIN 5481; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych,
    wielowypustowych i wielokarbowych”
valid: >-
  Sizes 7x8 to 120x125, or any size by its own dimensions. The shaft's own torsion is not checked.
find:
  words: [serration]

take:
  - serration_size
  - drive
  - {set: key_pressure, inputs: [p_allowed]}
  - {rule: spline.flanks, inputs: [length, load_share]}
  - flank_duty

inputs:
  load_share:
    default: 0.5
    help: The share of the teeth that bear.

steps:
  - name: size
    call: serration.dimensions
    pass: [serration_size]
  - name: flanks
    call: spline.flanks
    pass: [size.teeth, drive, p_allowed, length, load_share, flank_duty, size.height]
    with: {mean_diameter: size.pitch}

outputs:
  - size.serration
  - size.teeth
  - size.inner
  - size.outer
  - size.pitch
  - size.height
  - size.gap_angle
  - flanks.pressure
  - flanks.p_allowed
  - flanks.p_allowed_high
  - flanks.torque_per_pressure
  - flanks.torque_allowed
  - flanks.length_required
headline: [serration, pressure, p_allowed, torque_allowed]

examples:
  - given: {serration: 45x50, length: 66, torque: 2000}
    expect: {pressure: 26.17}
    verdict: pass
  - given: {serration: 45x50, length: 66, load_share: 1}
    expect: {torque_per_pressure: 152.8}
    source: Worked from the article's formula
