format: 2
id: fit.pair
version: 2
title: ISO fit
family: Fits
source: {standard: ISO 286-1:2010}
valid: Sizes over 0 up to 3150 mm; any hole class with any shaft class.
find:
  words: [fit, ISO fit, clearance fit, transition fit, tolerances]
  samples: [50 H7/s6]
  reads:
    - pattern: "{size:size}{hole:zone}[/][-][\\][:]{shaft:letters}{grade:digits}"
      with:
        size: size
        fit: "'{hole}/{shaft}{grade}'"

take:
  - {rule: fit.tolerance, inputs: [size]}
  - {rule: fit.zones, inputs: [fit]}

steps:
  - name: zones
    call: fit.zones
    pass: [size, fit]
  - name: hole
    label: Hole's limit sizes
    call: fit.sizes
    with: {size: size, upper: zones.hole_upper, lower: zones.hole_lower}
  - name: shaft
    label: Shaft's limit sizes
    call: fit.sizes
    with: {size: size, upper: zones.shaft_upper, lower: zones.shaft_lower}

outputs:
  - size
  - zones.fit
  - zones.kind
  - zones.duty
  - zones.clearance_min
  - zones.clearance_mean
  - zones.clearance_max
  - zones.interference_min
  - zones.interference_mean
  - zones.interference_max
  - zones.hole_tolerance_class
  - zones.hole_upper
  - zones.hole_lower
  - zones.hole_tolerance
  - {hole_size_max: hole.size_max, hole_size_min: hole.size_min}
  - zones.shaft_tolerance_class
  - zones.shaft_upper
  - zones.shaft_lower
  - zones.shaft_tolerance
  - {shaft_size_max: shaft.size_max, shaft_size_min: shaft.size_min}
headline: [kind, duty, clearance_min, clearance_max]

examples:
  - given: {size: 50, fit: H7/s6}
    expect: {kind: interference, duty: normal_press, clearance_min: -59, clearance_max: -18,
        shaft_size_min: 50.043}
    source: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13
  - source: ISO 286-2
    given: {size: 50, fit: P6/h5}
    expect: {interference_min: 10, interference_max: 37}
  - given: {size: 50, fit: h7/S6}
    refused: Did you mean H7/s6, or S6/h7?
