format: 2
id: involute.measurement
version: 2
title: Limits of the measurement with pins
internal: true
source: {standard: ISO 4156; geometry of the involute}

take: [involute_flank]

inputs:
  pin:
    label: Pin diameter
    symbol: D_R
    unit: mm
  pin_given:
    label: The pin was given
    type: boolean
  actual_min:
    label: Least actual width
    symbol: S_min
    unit: mm
  actual_max:
    label: Greatest actual width
    symbol: S_max
    unit: mm

steps:
  - name: parity
    label: Factor for an odd number of teeth
    symbol: k_z
    ref: ISO 4156, measurement with pins
    cases:
      - when: mod(teeth, 2) == 0
        formula: 1
      - formula: cos(90° / teeth)
  - name: outward
    label: Pin diameter, negative in a hub
    symbol: D_R′
    cases:
      - when: external
        formula: pin
      - formula: -pin
    own: It follows from the definition of these quantities.
  - name: at
    each:
      least: {width: actual_min}
      most: {width: actual_max}
    fields:
      width: {label: Tooth thickness or space width, symbol: S_w}
    subscripts: {least: min, most: max}
    steps:
      - name: involute
        label: Involute at the pin's centre
        symbol: inv α′
        unit: ""
        ref: ISO 4156, measurement with pins
        cases:
          - when: external
            formula: it.width / pitch_diameter + tan(angle) - angle + pin / base_diameter - pi / teeth
          - formula: it.width / pitch_diameter + tan(angle) - angle - pin / base_diameter
      - name: at_pin
        label: Pressure angle at the pin's centre
        symbol: α′
        unit: °
        solve: tan(at_pin) - at_pin == involute
        between: [0°, 80°]
        optional: true
        ref: ISO 4156, measurement with pins
      - name: reach
        label: Diameter that the pins reach
        when: given(at_pin)
        symbol: D_pin
        formula: base_diameter / cos(at_pin) + outward
        detail: true
        own: Plain geometry of the involute.
      - name: contact
        label: Diameter at which the pins touch
        when: given(at_pin)
        symbol: D_c
        unit: mm
        formula: sqrt(base_diameter^2 + max(base_diameter * tan(at_pin) - outward, 0 mm)^2)
        detail: true
        own: "Plain geometry: a measurement counts only where it touches the involute."
  - name: on_flank
    label: The pins touch the involute
    formula: >-
      given(at.least.contact, at.most.contact) and min(form_diameter, tip_farthest) < min(at.least.contact,
      at.most.contact) and max(at.least.contact, at.most.contact) < max(form_diameter, tip_farthest)
    own: "Plain geometry: a measurement counts only where it touches the involute."
    detail: true
  - refuse: pin_given and not on_flank
    input: pin
    message: a pin of {pin} does not touch the involute flanks. Leave it out to get one that does.
  - name: pins_min
    label: Least dimension with pins
    when: on_flank
    symbol: M_min
    decimals: 3
    formula: parity * base_diameter / cos(at.least.at_pin) + outward
    ref: ISO 4156, measurement with pins
  - name: pins_max
    label: Greatest dimension with pins
    when: on_flank
    symbol: M_max
    decimals: 3
    formula: parity * base_diameter / cos(at.most.at_pin) + outward
    ref: ISO 4156, measurement with pins
  - name: pin_hidden
    warn: on_flank and if(external, at.least.reach <= tip_diameter, at.most.reach >= tip_diameter)
    message: A pin of {pin} does not stand clear of the tips; take a thicker one.
  - name: no_pin
    warn: not on_flank
    message: The usual pin misses the involute at this size; give one as `pin`.

outputs: [pins_min, pins_max, {reach_min: at.least.reach, reach_max: at.most.reach}]

terms:
  least: at the least width
  most: at the greatest width

examples:
  - source: DIN 5480, worked example
    given: {teeth: 38, angle: 30, pitch_diameter: 114, base_diameter: 98.7269, external: false,
        pin: 5.25, pin_given: true, actual_min: 6.3052, actual_max: 6.3612, form_diameter: 119.49,
        tip_diameter: 114, tip_farthest: 114.22}
    expect: {pins_min: 109.169, pins_max: 109.266}
    tolerance: 0.00002
  - source: A pin of 5 mm cannot enter a space of 0.81 mm
    given: {teeth: 20, angle: 30, pitch_diameter: 10, base_diameter: 8.660254, external: false,
        pin: 5, pin_given: false, actual_min: 0.81, actual_max: 0.81, form_diameter: 10.6,
        tip_diameter: 9.55, tip_farthest: 9.6}
    expect: {pins_min: ~, reach_min: ~}
    warns: [no_pin]
