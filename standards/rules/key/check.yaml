format: 2
id: key.check
version: 3
title: Check a parallel key
family: Keys
description: >-
  Surface pressure, shear and allowed torque of a standard key, or of one given by its own
  dimensions, and the strength of the shaft beside it.
source:
  standard: >-
    PN-70/M-85005, DIN 6885-1; ANSI B17.1; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń
    wpustowych, wielowypustowych i wielokarbowych”; DIN 6892, methods B and C
valid: >-
  Shafts over 6 up to 500 mm (inch keys: over 5/16 up to 11 in), or any shaft with b and h given. The
  shaft's core is checked statically, and its notch by DIN 743 if a load alternates.
errata:
  - >-
    The formulas of “Elementy do połączeń wał-piasta” use the whole length l. Round ends do not bear, so
    the bearing length is l − b with two of them and l − b/2 with one.
find:
  words: [key, keyway, parallel key, feather key, inch key, square key, DIN 6892]

take:
  - key_seat
  - key_series
  - {rule: key.strength, inputs: [length, keys, shear_allowed]}
  - drive
  - key_pressure
  - shaft
  - hub
  - key_method_b

inputs:
  length:
    optional: true
  hub_length:
    label: Hub length
    symbol: L_h
    unit: mm
    optional: true
    over: 0
    up_to: 5000
    suspect: [{below: 1, meant: m}]
    group: geometry
    help: The key must be shorter than the hub.
  key:
    label: Key by its designation
    type: text
    optional: true
    group: geometry
    advanced: true
    help: Such as A 12x8x56, or B 3/8x3/8x2 in the inch series, instead of form, b, h and length.
  b:
    label: Key width
    symbol: b
    unit: mm
    optional: true
    over: 0
    group: geometry
    advanced: true
    help: With h, for a non-standard key.
  h:
    label: Key height
    symbol: h
    unit: mm
    optional: true
    over: 0
    group: geometry
    advanced: true
    help: With b, for a non-standard key.
  t1:
    label: Keyway depth in the shaft
    symbol: t_1
    unit: mm
    optional: true
    over: 0
    group: geometry
    advanced: true
    help: For a non-standard keyway. It is measured from the top of the shaft, on the centre line.
  shear_allowed:
    help: By default from the key's material. Pressure governs a standard key.

steps:
  - show_inches: series != 'metric'
  - refuse: given(key) and (given(b) or given(h) or given(length))
    message: give the designation, or b, h and length, but not both.
  - refuse: given(b) != given(h)
    message: a non-standard key needs both b and h.
  - refuse: series != 'metric' and method == 'article'
    input: method
    message: the method of Chomka et al. overrates an inch key, which bears on half its height. Take classic.
  - name: in_mm
    label: Designation as read
    when: given(key) and series == 'metric'
    parse: key
    patterns:
      - "[{form:A|B|AB|C|D|E|F|EW|FW|AW}[-]]{b:number}x{h:number}x{length:number}"
    units: {b: mm, h: mm, length: mm}
    standards: [DIN 6885, PN-70/M-85005, PN/M-85005, ISO 773, ISO/R 773, GOST 23360, ГОСТ 23360-78]
    expected: a form and b x h x length, such as A 12x8x56. For a key in inches, give series=inch
  - name: in_inches
    when: given(key) and series != 'metric'
    call: key.inch_designation
    pass: [key]
    detail: true
  - name: written
    label: Designation as read
    when: given(key)
    formula: first(in_mm, in_inches)
  - refuse: given(written.form) and form not in ['A', written.form]
    input: form
    message: it differs from the designation's form {written.form}.
  - name: inch
    when: series != 'metric'
    call: key.inch_section
    pass: [d, series]
    with:
      form: first(written.form, form)
      b: first(written.b, b)
      h: first(written.h, h)
  - name: hint
    when: not given(inch)
    call: key.inch_hint
    pass: [d]
    detail: true
  - name: usual
    when: not given(inch) and not given(b) and not given(key)
    call: key.section
    pass: [d]
  - name: usual_if_any
    when: not given(inch) and not given(usual)
    call: key.section
    pass: [d]
    optional: true
  - name: standard_key
    label: Standard section
    formula: first(usual, usual_if_any)
  - default: b
    formula: first(written.b, standard_key.b, inch.b)
  - default: h
    formula: first(written.h, standard_key.h, inch.h)
  - name: same_section
    when: not given(inch)
    lookup: key.sections
    by: {b: b, h: h}
    optional: true
  - default: t1
    formula: first(same_section.t1, inch.t1)
  - refuse: not (0 < b < d and 0 < h < d and first(t1, 0) < min(h, d / 2))
    message: >-
      a key of {b} by {h} does not go into this shaft of {d}: b and h must be under d, and t1 under
      h and d/2.
  - name: cut
    when: given(inch) and not given(length) and not given(key)
    call: key.inch_lengths
    pass: [d, b]
    detail: true
  - name: shorter
    label: Standard lengths shorter than the hub
    when: not given(length) and not given(key) and given(hub_length)
    search:
      it: first(standard_key.lengths, cut.lengths)
    steps:
      - keep: it.length < hub_length
    give: [it.length]
    brief: true
  - default: length
    cases:
      - when: given(written)
        formula: written.length
      - when: given(shorter)
        formula: max(shorter.length)
        note: the longest that is shorter than the hub
  - refuse: not given(length)
    message: give the key's length, or a hub_length that is over the shortest standard key.
  - refuse: given(hub_length) and length > hub_length
    input: length
    message: the key is longer than its hub of {hub_length}.
  - name: own
    label: The section or the depth is not a standard one
    cases:
      - when: given(inch)
        formula: abs(t1 - inch.t1) > 0.001 in
      - formula: not given(same_section) or t1 != same_section.t1
  - name: other_size
    label: The shaft's standard key has another size
    formula: if(given(inch), not inch.standard, b != standard_key.b)
  - name: standard
    label: A standard key for this shaft
    formula: not own and not other_size and (given(inch) or length in standard_key.lengths.length)
  - name: depth
    label: Keyway depth in the shaft
    symbol: t_1
    formula: first(t1, h / 2)
  - refuse: shaft_bore >= d - 2 * depth
    message: a bore of {shaft_bore} cuts into a keyway that is {depth} deep.
  - name: bore
    when: given(inch) and shaft_bore > 0
    call: joint.inch_bore
    pass: [d, shaft_bore]
    detail: true
  - name: load
    call: joint.torque
    pass: [torque, power, speed]
  - name: allowable
    call: key.allowable
    pass: [d, fit, h, key_pressure, shaft_material, shaft_yield, shaft_bore, shaft_safety, hub, speed]
    with:
      in_shear: >-
        not given(shear_allowed) and (own or other_size or given(key_material) or given(p_allowed))
  - default: shear_allowed
    formula: allowable.shear_allowed
  - name: inch_length
    label: Key length
    when: given(inch)
    formula: inch_text(length)
    detail: true
  - name: strength
    call: key.strength
    pass: [d, b, h, t1, own, length, keys, load.torque, k_a, shear_allowed, key_pressure, key_method_b,
        shaft_material, shaft_yield, shaft_bore, torque_amplitude, hub]
    with:
      p_allowed: allowable.p_allowed
      form: first(written.form, form)
      inch_name: if(given(inch), '{inch.section}x{inch_length}', none)
  - name: p_used
    label: Allowable pressure
    symbol: p_all
    formula: first(strength.p_governing, allowable.p_allowed)
  - name: key_width
    label: The key is at most half as wide as the shaft
    when: other_size
    check: b <= d / 2
    wrong: "The key is too wide for the shaft: {value}, where {limit} is the most."
    remedy: Take the standard key for this shaft.
  - name: hub_wall
    label: The keyway stays inside the hub's wall
    when: given(hub_outer)
    check: d + 2 * (h - depth) < hub_outer
    wrong: "The keyway breaks through the hub: it reaches a diameter of {value}, and the hub has {limit}."
    remedy: Take a larger hub.
  - name: over_groove
    when: given(hub_outer)
    call: joint.hub_groove
    pass: [d, hub_outer]
    with: {depth: h - depth}
  # The notch factors of DIN 743 are those of metric keyways, and a square key may lie deeper.
  - name: as_metric
    when: >-
      given(inch) and (given(bending_moment) or given(bending_amplitude) or given(torque_amplitude) or
      given(reversals))
    lookup: key.sections
    by: {shaft: d}
    optional: true
  - name: shaft
    call: joint.shaft
    pass: [d, load.torque, k_a, shaft_bore, bending_moment, strength.pressure, allowable.p_sure,
        allowable.shaft_named, allowable.shaft_safety, allowable.shaft_strength,
        allowable.shaft_trust, shaft_material, cycling]
    with:
      shaft_yield: if(allowable.shaft_named, shaft_yield, yield_strength)
      notch: if(keys == 2, 'two_keys', 'keyway')
      core: d - keys * depth
      joint_torque: strength.torque_allowed
      joint_limit: strength.limit
      joint_reserve: if(first(strength.used, 0) > 0, 1 / strength.used, none)
      joint_safety: strength.required
      k_max: if(given(strength.pressure_peak), torque_max / load.torque, none)
      sharper: depth > 1.25 * first(standard_key.t1, as_metric.t1, d / 10)
      may_reverse: method == 'din6892b' and first(reversals, 0) > 1000
  - name: hub_overhang
    label: Hub length beyond the key
    when: given(hub_length)
    formula: hub_length - length
  - name: reverses
    label: The torque reverses
    when: given(torque_amplitude) and method != 'din6892b' and not given(p_allowed)
    formula: 2 * torque_amplitude > first(load.torque, 0)
  - name: one_way_method
    doubt: first(reverses, false) and method == 'din6892c'
    message: >-
      Method C is for a torque that keeps its direction, and this one reverses. Take method=din6892b, or
      give p_allowed.
  - name: key_hammers
    warn: first(reverses, false) and method != 'din6892c'
    message: A reversing torque hammers a key loose. Only method=din6892b rates the flanks for that.
  - name: depth_assumed
    warn: not given(t1)
    message: >-
      The keyway in the shaft is taken as {depth} deep, half of the key's height. Give t1 if it is
      not.
  - name: far_end
    when: given(strength.pressure) and strength.bearing_length > 2 * d
    call: joint.far_end
    pass: [d, strength.pressure]
    with:
      # Method B's pressure already holds the uneven share that k_lambda stands for.
      length: strength.bearing_length / if(method == 'din6892b', k_lambda, 1)
      p_allowed: p_used
      p_most: allowable.p_material
  - name: long_key
    warn: length > 2 * d
    message: >-
      A key of over twice the shaft's diameter bears unevenly, and carries less than is calculated
      here.
  - name: non_standard
    warn: not standard
    message: "{strength.designation} is a non-standard key for a shaft of {d}."
  - name: no_load
    warn: not given(load.torque)
    message: No torque is given, so nothing is checked. Give torque, or power and speed.

outputs:
  - strength.designation
  - standard
  - b
  - h
  - t1
  - length
  - strength.bearing_length
  - strength.pressure
  - strength.shear
  - {p_allowed: p_used}
  - allowable.p_allowed_high
  - strength.torque_per_pressure
  - strength.torque_allowed
  - load.torque
  - strength.length_required
  - shear_allowed
  - hub_overhang
  - shaft.core_shear
  - shaft.shaft_yield_needed
  - shaft.shaft_torque_allowed
  - shaft.torque_limit
  - shaft.governed_by
  - shaft.safety
  - shaft.safety_required
  - allowable.p_material
  - allowable.hub_wall
  - shaft.safety_static
  - shaft.safety_fatigue
  - strength.pressure_peak
  - strength.safety_equivalent
  - strength.safety_peak
  - strength.length_ratio
  - strength.diameter_ratio
  - strength.offset_ratio
headline: [designation, torque_limit, governed_by, safety, safety_fatigue, pressure, p_allowed,
    length_ratio, diameter_ratio, offset_ratio]

figures:
  - draw: key_section
    with:
      d: d
      b: b
      h: h
      t1: t1
      t2: if(own or other_size, none, first(standard_key.t2, inch.t2))
      keys: keys
      length: length
      round_ends: strength.round_ends

contours:
  - rule: key.contours
    with: {d: d, fit: fit, b: b, h: h, t1: t1, keys: keys, in_inches: given(inch)}

terms:
  metric: metric
  inch: inch
  inch_square: inch, square
  inch_rectangular: inch, rectangular

examples:
  - given: {d: 50, length: 63, torque: 300}
    expect: {designation: A 14x9x63, torque_allowed: 441.0, standard: true}
    verdict: pass
    source: 80 MPa · 50 · 4.5 · 49 mm³ / 2
    outcome: pass
  - given: {d: 50, length: 63, torque: 500}
    expect: {pressure: 90.70, shear: 29.15}
    verdict: fail
    source: Worked from “Elementy do połączeń wał-piasta” §11.1
  - given: {d: 50, key: A 14x9x63, torque: 500, method: article}
    expect: {pressure: 74.21}
    warns: [least_safe]
    source: Worked from the formula of Chomka et al. in “Analiza wytrzymałości połączeń”
  - given: {d: 50, hub_length: 70, torque: 500, method: din6892c}
    expect: {pressure: 116.6, length: 63}
    source: Worked from DIN 6892, method C
  - given: {d: 60, length: 109, method: din6892b, k_lambda: 1.333, k_a: 1.25, torque: 1000,
        torque_max: 2500, slip_torque: 500, reversals: 10000, peaks: 10000, shaft_chamfer: 0.5,
        hub_chamfer: 0.5, shaft_yield: 370, hub_yield: 370, yield_strength: 430, hub_outer: 120,
        load_offset: 55}
    expect: {pressure: 112.1, pressure_peak: 235.4, safety_equivalent: 3.36, safety_peak: 2.81,
        length_ratio: 1.52, diameter_ratio: 0.50, offset_ratio: 0.60}
    outcome: pass
    source: Worked from DIN 6892, method B; no published example was found
  - given: {d: 50, b: 12, h: 12, length: 60, torque: 300}
    expect: {standard: false, pressure: 41.67}
    warns: [non_standard]
    source: 2 · 300 N·m / (50 · 6 · 48 mm³)
  - given: {d: 50, length: 14, torque: 10}
    refused: longer than its width
  - source: 4 · 1000 lbf·in / (1 · 0.25 · 1.5 in³) is 10 667 psi
    given: {d: 1 in, series: inch, key: B 1/4x1/4x1-1/2, torque: 1000 lbf·in}
    expect: {designation: B 1/4x1/4x1-1/2 in, pressure: 73.54, standard: true}
    outcome: pass
