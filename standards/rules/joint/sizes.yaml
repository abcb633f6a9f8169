format: 2
id: joint.sizes
version: 3
title: Sizes for the shaft
internal: true
description: The largest standard size that can be cut in the shaft.
source:
  standard: >-
    Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i
    wielokarbowych”

take: [comparison]

steps:
  - section: Key
  - name: section
    call: key.section
    pass: [d]
    optional: true
    detail: true
  - name: keys
    label: Key lengths that suit the hub
    search: {it: section.lengths}
    steps:
      - keep: if(method == 'article', it.length <= 0.8 * hub_length + 1 µm, it.length < hub_length)
        ref: Chomka et al., a key of 0.8 of the hub's length
    give: [it.length]
    brief: true
  - name: key_length
    label: Length of the longest key
    symbol: l_key
    formula: max(keys.length)
  - section: Splines and serrations
  - name: smallest
    label: Least outer diameter that counts
    symbol: D_min
    formula: 0.8 * d
    own: A much thinner profile would be no joint for this shaft.
  - name: splines
    label: Straight-sided splines
    search: {row: {table: spline.sizes, by: {series: series}}}
    steps:
      - keep: smallest <= row.major <= d
      - name: name
        formula: "'{row.teeth}x{row.minor}x{row.major}'"
    give:
      - name
      - {outer: row.major}
    rank:
      - most: row.major
        because: the largest
    brief: true
  - name: involutes
    label: Involute splines, the nearest to 24 teeth first
    search: {row: {table: involute.sizes, by: {module_series: 1}}}
    steps:
      - keep: smallest <= row.diameter <= d and row.confidence != 'inferred'
      - name: name
        formula: "'{row.diameter}x{row.module}x{row.teeth}'"
    give:
      - name
      - {outer: row.diameter}
    rank:
      - most: row.diameter
        because: the largest
      - least: abs(row.teeth - 24)
        because: then the nearest to 24 teeth
    brief: true
    own: Of several modules on one diameter, the one with a middling number of teeth is taken.
  - name: din_splines
    label: Splines of DIN 5480, the nearest to 24 teeth first
    when: method != 'article'
    search: {row: {table: involute.din_sizes}}
    steps:
      - keep: smallest <= row.diameter <= d
      - name: name
        formula: "'{row.diameter}x{row.module}x{row.teeth} x 9H/8f'"
    give:
      - name
      - {outer: row.diameter}
    rank:
      - most: row.diameter
        because: the largest
      - least: abs(row.teeth - 24)
        because: then the nearest to 24 teeth
    brief: true
    own: Of several modules on one diameter, the one with a middling number of teeth is taken.
  - name: serrations
    label: Serrations
    search: {row: {table: serration.sizes}}
    steps:
      - keep: smallest <= row.outer <= d
    give:
      - row.name
      - {outer: row.outer}
    rank:
      - most: row.outer
        because: the largest
    brief: true
  - name: spline
    label: Straight-sided spline
    formula: best(splines.name)
  - name: involute
    label: Involute spline
    formula: best(involutes.name)
  - name: din_spline
    label: Spline of DIN 5480
    when: given(din_splines)
    formula: best(din_splines.name)
  - name: serration
    label: Serration
    formula: best(serrations.name)
  - name: spline_outer
    label: Outer diameter of the straight-sided spline
    symbol: D_s
    when: given(spline)
    formula: best(splines.outer)
    detail: true
  - name: involute_outer
    label: Outer diameter of the involute spline
    symbol: D_e
    when: given(involute)
    formula: best(involutes.outer)
    detail: true
  - name: din_outer
    label: Outer diameter of the DIN 5480 spline
    symbol: d_B
    when: given(din_spline)
    formula: best(din_splines.outer)
    detail: true
  - name: serration_outer
    label: Outer diameter of the serration
    symbol: D_k
    when: given(serration)
    formula: best(serrations.outer)
    detail: true
  - section: Bearing lengths
  - name: seat_length
    label: Bearing length in the hub
    symbol: l_h
    formula: hub_length - 4 mm
    ref: Chomka et al., splines of 66 mm in a hub of 70 mm
  - name: spline_length
    label: Bearing length of splines
    symbol: l_t
    cases:
      - when: method == 'article'
        formula: seat_length
      - formula: min(seat_length, 2 * least(d, spline_outer, involute_outer, serration_outer))
        note: at most twice the diameter
        own: A shaft twists, so the length beyond twice its diameter carries little load.
  - name: din_length
    label: Bearing length of the DIN 5480 spline
    when: given(din_spline)
    symbol: l_DIN
    formula: min(spline_length, 2 * din_outer)
  - section: What is left out
  - name: no_key
    warn: not given(key_length)
    message: >-
      Keys are left out: no standard key suits a shaft of {d} in a hub of {hub_length}. Keys cover
      shafts over 6 up to 500 mm.
  - name: no_spline
    warn: not given(spline)
    message: >-
      The straight-sided spline is left out: this series has no size with a major diameter from
      {smallest} to {d}.
  - name: no_involute
    warn: not given(involute)
    message: >-
      The involute spline is left out: there is no size with a diameter from {smallest} to {d}.
  - name: no_serration
    warn: not given(serration)
    message: >-
      The serration is left out: there is no size with an outer diameter from {smallest} to {d}.

outputs: [key_length, spline_length, spline, involute, serration, seat_length, din_spline, din_length]

terms:
  classic: classic
  article: flanks only (Chomka et al.)

examples:
  - given: {d: 50, hub_length: 70, method: article}
    expect: {key_length: 56, spline: 8x42x48, serration: 45x50, spline_length: 66}
    source: >-
      Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i
      wielokarbowych”
  - source: ISO 14 ends at 125 mm
    given: {d: 300, hub_length: 300}
    expect: {spline: ~}
    warns: [no_spline, no_serration]
