format: 2
id: key.inch_dimensions
version: 2
title: Inch key and keyseats
internal: true
source:
  standard: ANSI B17.1
  read_from: Model-compiled from secondary sources. The standard itself was not read.

take: [key_seat, key_series]

inputs:
  length:
    label: Keyseat length
    symbol: l
    unit: mm
    optional: true
    over: 0
    up_to: 5000
    applies: series != 'metric'
    group: geometry
    advanced: true
    help: For an inch key. It sets how far the keyseat may run askew.

steps:
  - name: key
    call: key.inch_section
    pass: [d, form, series]
  - refuse: fit == 'tight'
    input: fit
    message: >-
      only class 1 of ANSI B17.1, a clearance fit, is tabulated. No figures were found for classes 2
      and 3.
  - name: class_1
    lookup: key.inch_fits
    by: {shape: key.shape, b: "round(key.b, 0.000001 in)"}
    own: Rounded, so that a size on a band's edge stays there once it is converted.
  - name: shaft_remaining
    label: Shaft across the keyseat (S of ANSI B17.1)
    symbol: S
    unit: mm
    formula: round(d - key.t1, 0.001 in)
    ref: ANSI B17.1, depth of the keyseats
  - name: hub_across
    label: Bore across the keyseat (T of ANSI B17.1)
    symbol: T
    unit: mm
    formula: round(d + key.t2, 0.001 in)
    ref: ANSI B17.1, depth of the keyseats
  - name: hub_across_taper
    label: Bore across the keyway of a taper key, at its deep end
    symbol: T_t
    unit: mm
    formula: round(d - key.chordal_height + key.h / 2 - 0.02 in, 0.001 in)
    ref: ANSI B17.1, depth of the keyseats
  - name: side_depth
    label: Keyseat depth at its side wall
    symbol: h/2
    formula: key.h / 2
    ref: ANSI B17.1, depth of the keyseats
  - name: pass_through
    label: Least bore that passes over the key
    symbol: d + z
    unit: mm
    formula: ceil(sqrt(key.b^2 + (2 * (shaft_remaining + key.h) - d)^2), 0.001 in)
    own: "Plain geometry: the circle through the key's outer corners, rounded up."
  - name: width_upper
    label: Keyseat width, upper deviation
    symbol: ES
    unit: µm
    formula: class_1.keyseat_upper
  - name: width_lower
    label: Keyseat width, lower deviation
    symbol: EI
    formula: 0 µm
    ref: ANSI B17.1, tolerances of class 1
  - name: side_clearance_max
    label: Greatest side clearance; the least is 0
    symbol: c_max
    unit: µm
    formula: class_1.keyseat_upper - class_1.key_lower
    ref: ANSI B17.1, tolerances of class 1
  - name: offset_max
    label: Greatest offset of a keyseat from the axis
    unit: mm
    formula: 0.01 in
    ref: ANSI B17.1, alignment of the keyseats
  - name: lead_max
    label: Greatest lead of a keyseat over its length
    when: given(length)
    unit: mm
    formula: min(max(0.0005 * length, 0.002 in), 0.005 in)
    ref: ANSI B17.1, alignment of the keyseats
  - name: inch_limits
    label: Limits, class 1
    search:
      dimension: "['key_width', 'key_height', 'keyseat_width', 'shaft_across', 'bore_across']"
    steps:
      - name: size
        label: Nominal size of the dimension
        symbol: x
        formula: >-
          if(dimension == 'shaft_across', shaft_remaining, if(dimension == 'bore_across', hub_across,
          if(dimension == 'key_height', key.h, key.b)))
      - name: deviation
        label: Deviation of the dimension
        symbol: Δx
        unit: mm
        formula: >-
          if(dimension == 'shaft_across', -0.015 in, if(dimension == 'bore_across', 0.01 in,
          if(dimension == 'keyseat_width', class_1.keyseat_upper, class_1.key_lower)))
      - name: size_min
        label: Least size of the dimension
        symbol: x_min
        formula: min(size, size + deviation)
      - name: size_max
        label: Greatest size of the dimension
        symbol: x_max
        formula: max(size, size + deviation)
    give: [dimension, size, size_min, size_max]
    labels:
      dimension: Dimension
      size: Nominal
      size_min: Min
      size_max: Max
    ref: ANSI B17.1, tolerances of class 1
  - name: section
    label: Key
    formula: "'{key.section} in'"

outputs:
  - section
  - key.b
  - key.h
  - key.t1
  - key.t2
  - key.chordal_height
  - side_depth
  - shaft_remaining
  - hub_across
  - hub_across_taper
  - pass_through
  - width_upper
  - width_lower
  - {shaft_upper: width_upper, shaft_lower: width_lower, hub_upper: width_upper, hub_lower: width_lower}
  - side_clearance_max
  - offset_max
  - lead_max
  - inch_limits

contours:
  - rule: key.contours
    with: {d: d, fit: fit, b: key.b, h: key.h, in_inches: true}

terms:
  key_width: width of the key, W
  key_height: height of the key, H
  keyseat_width: width of both keyseats
  shaft_across: shaft across the keyseat, S
  bore_across: bore across the keyseat, T

examples:
  - source: ANSI B17.1 gives S 0.859 in and T 1.114 in, and class 1 up to 0.004 in of side clearance
    given: {d: 1 in, series: inch}
    expect: {shaft_remaining: 21.8186, hub_across: 28.2956, side_clearance_max: 101.6}
