format: 2
id: key.dimensions
version: 3
title: Parallel key and keyways
family: Keys
description: >-
  All that goes on the drawing, for a metric or an inch key. A metric key is of steel with a tensile
  strength of at least 590 MPa. The depths t1 and t2 are measured on the centre line.
source:
  standard: PN-70/M-85005, DIN 6885-1; ANSI B17.1
  table: 11.1.1 to 11.1.3
valid: Shafts over 6 up to 500 mm. Inch keys are for shafts over 5/16 up to 11 in, in class 1.
find:
  words: [key, keyway, parallel key, feather key, keyseat]
  samples: [key 50, key 1.5 in]
  reads:
    - pattern: "{shape:square|rectangular}key{d:size}"
      with: {d: d, series: "'inch_{shape}'"}
    - pattern: "{d:size}{shape:square|rectangular}"
      after_word: true
      with: {d: d, series: "'inch_{shape}'"}
    - pattern: "{words:inch key|ANSI key|ANSI B17.1 key|ANSI B17.1|B17.1}{d:size}"
      with: {d: d, series: "'inch'"}
    - pattern: "{d:size}{unit:in|in.|inch|\"|″|”}"
      after_word: true
      with: {d: "'{d}{unit}'", series: "'inch'"}
    - pattern: "{d:size}{unit:in|in.|inch|\"|″|”}[shaft]{word:key|keyway|keyseat}"
      with: {d: "'{d}{unit}'", series: "'inch'"}
    - pattern: "{d:size}"
      after_word: true
      with: {d: d}

take:
  - key_seat
  - key_series
  - {rule: key.inch_dimensions, inputs: [length]}

steps:
  - section: Metric key
    when: series == 'metric'
    steps:
      - name: key
        call: key.section
        pass: [d]
      - name: shape
        lookup: key.forms
        by: {form: form}
      - name: classes
        lookup: key.fits
        by: {fit: fit}
      - name: shaft
        label: Keyway in the shaft
        call: fit.limits
        with: {size: key.b, tolerance_class: classes.shaft_class}
        detail: true
      - name: hub
        label: Keyway in the hub
        call: fit.limits
        with: {size: key.b, tolerance_class: classes.hub_class}
        detail: true
      - name: metric
        label: Metric key and keyways
        give: [section, key.b, key.h, key.t1, key.t2, shaft_remaining, hub_across, pass_through, shaft_upper,
            shaft_lower, hub_upper, hub_lower]
        steps:
          - name: section
            label: Key
            formula: "'{form} {key.b}x{key.h}'"
          - name: shaft_remaining
            label: Shaft across the keyway
            symbol: d − t_1
            formula: d - key.t1
            own: It follows from the definition of these quantities.
          - name: hub_across
            label: Bore across the keyway
            symbol: d + t_2
            formula: d + key.t2
            own: It follows from the definition of these quantities.
          - name: pass_through
            label: Least bore that passes over the key
            symbol: d + z
            formula: d + key.z
            ref: PN-70/M-85005, table 11.1.1
          - name: shaft_upper
            label: Shaft keyway, upper deviation
            symbol: ES_s
            formula: shaft.upper
          - name: shaft_lower
            label: Shaft keyway, lower deviation
            symbol: EI_s
            formula: shaft.lower
          - name: hub_upper
            label: Hub keyway, upper deviation
            symbol: ES_h
            formula: hub.upper
          - name: hub_lower
            label: Hub keyway, lower deviation
            symbol: EI_h
            formula: hub.lower
      - name: shaft_keyway
        label: Keyway width in the shaft
        formula: "'{key.b} {shaft.tolerance_class}'"
      - name: hub_keyway
        label: Keyway width in the hub
        formula: "'{key.b} {hub.tolerance_class}'"
      - name: key_width
        label: Key width
        call: fit.limits
        with:
          size: key.b
          tolerance_class: "'h9'"
        detail: true
        ref: PN-70/M-85005, table 11.1.1
      - name: key_height
        label: Key height
        call: fit.limits
        with:
          size: key.h
          tolerance_class: if(key.h <= 6 mm, 'h9', 'h11')
        detail: true
        ref: PN-70/M-85005, table 11.1.1
      - name: key_limits
        label: Limits of the key
        search:
          dimension: "['b', 'h']"
        steps:
          - name: limits
            label: Limits of the key
            formula: if(dimension == 'b', key_width, key_height)
        give: [dimension, limits.size, limits.tolerance_class, limits.upper, limits.lower, limits.size_min,
            limits.size_max]
        labels:
          dimension: Dimension
          size: Nominal
          upper: Upper
          lower: Lower
          size_min: Min
          size_max: Max
          tolerance_class: Class
      - name: keyways
        label: Keyway widths
        search:
          row:
            table: key.fits
          part: "['shaft', 'hub']"
        steps:
          - name: limits
            call: fit.limits
            with:
              size: key.b
              tolerance_class: if(part == 'shaft', row.shaft_class, row.hub_class)
          - name: parallelism
            label: Parallelism
            unit: mm
            formula: 0.5 * limits.tolerance
            ref: “Elementy do połączeń wał-piasta” §11.1, tolerances of position
          - name: symmetry
            label: Symmetry
            unit: mm
            formula: 2 * limits.tolerance
            ref: “Elementy do połączeń wał-piasta” §11.1, tolerances of position
        give: [row.fit, part, limits.tolerance_class, limits.upper, limits.lower, limits.size_min,
            limits.size_max, parallelism, symmetry]
        labels:
          part: Part
          upper: Upper
          lower: Lower
          size_min: Min
          size_max: Max
          tolerance_class: Class
      - name: fixing
        when: shape.screws > 0 or shape.jacking
        lookup: key.screws
        by: {b: key.b}
        input: form
        missing: form {form} needs a screw, and this key is too narrow for one.
      - name: lengths
        label: Standard lengths
        formula: key.lengths.length
      - name: hint
        call: key.inch_hint
        pass: [d]
        detail: true

  - name: inch
    when: series != 'metric'
    call: key.inch_dimensions
    pass: [key_seat, series, length]
  - name: seat
    label: The key, in the chosen series
    formula: first(metric, inch)
    detail: true

outputs:
  - seat.section
  - seat.b
  - seat.h
  - seat.t1
  - seat.t2
  - key.depth_tolerance
  - inch.side_depth
  - inch.chordal_height
  - seat.shaft_remaining
  - seat.hub_across
  - inch.hub_across_taper
  - seat.pass_through
  - key.chamfer_min
  - key.chamfer_max
  - key.radius_min
  - key.radius_max
  - key.length_min
  - key.length_max
  - shaft_keyway
  - seat.shaft_upper
  - seat.shaft_lower
  - hub_keyway
  - seat.hub_upper
  - seat.hub_lower
  - inch.side_clearance_max
  - inch.offset_max
  - inch.lead_max
  - fixing.screw
  - fixing.thread
  - fixing.hole
  - fixing.counterbore
  - fixing.counterbore_depth
  - fixing.thread_depth
  - lengths
  - key_limits
  - keyways
  - inch.inch_limits
headline: [section, t1, t2, shaft_remaining, hub_across, shaft_keyway, hub_keyway]

figures:
  - draw: key_section
    when: given(metric)
    with: {d: d, b: key.b, h: key.h, t1: key.t1, t2: key.t2}
  - draw: keyseats
    when: given(inch)
    with: {d: d, b: inch.b, h: inch.h, shaft_across: inch.shaft_remaining, hub_across: inch.hub_across}

contours:
  - rule: key.contours
    when: given(metric)
    with: {d: d, fit: fit, b: key.b, h: key.h, in_inches: false}

terms:
  shaft: shaft
  hub: hub
  metric: metric
  inch: inch
  inch_square: inch, square
  inch_rectangular: inch, rectangular

examples:
  - given: {d: 50}
    expect: {b: 14, h: 9, t1: 5.5, t2: 3.8, pass_through: 59, shaft_lower: -43, hub_upper: 21.5}
    source: PN-70/M-85005, table 11.1.1
  - source: PN-70/M-85005, table 11.1.1, corrected
    given: {d: 350, fit: tight}
    expect: {b: 80, shaft_upper: -32, shaft_lower: -106}
  - source: PN-70/M-85005, table 11.1.1, corrected
    given: {d: 9}
    expect: {pass_through: 12.5}
  - given: {d: 50, form: E}
    expect: {screw: M5x10, counterbore: 9.5}
    source: PN-70/M-85005, table 11.1.3
  - given: {d: 501}
    refused: over 6 up to 500 mm
  - source: ANSI B17.1 gives S 0.859 in and T 1.114 in
    given: {d: 1 in, series: inch}
    expect: {section: A 1/4x1/4 in, shaft_remaining: 21.8186, hub_across: 28.2956}
  - given: {d: 12 in, series: inch}
    refused: over 5/16 up to 11 in
  - source: PN-70/M-85005, table 11.1.1
    given: {d: 44}
    expect: {section: A 12x8, shaft_remaining: 39, hub_across: 47.3}
