format: 2
id: key.allowable
version: 2
title: Allowable pressure
internal: true
source:
  standard: PN-70/M-85005 with the handbook's advice; DIN 6892, method C

take:
  - {set: key_seat, inputs: [d, fit]}
  - {rule: key.section, outputs: [h]}
  - key_pressure

steps:
  - name: by_strength
    label: The yield strength sets the pressure
    formula: method == 'din6892c' and fit != 'sliding' and not given(p_allowed)
  - name: materials_unused
    warn: >-
      not by_strength and (given(shaft_material) or given(hub_material) or given(key_material) or
      given(yield_strength))
    message: >-
      The materials are not used here. They set the allowable pressure only for a fixed hub in
      method din6892c.
  - name: range
    when: not given(p_allowed) and not by_strength
    lookup: key.fits
    by: {fit: fit}
  - name: shaft
    label: Shaft material
    when: by_strength and not given(yield_strength)
    call: material.part
    with:
      part: "'shaft'"
      size: d
      material: shaft_material
      has_yield: given(yield_strength)
    detail: true
  - name: hub
    label: Hub material
    when: given(shaft)
    call: material.part
    with:
      part: "'hub'"
      size: first(hub_section, d)
      material: hub_material
      has_yield: given(yield_strength)
    detail: true
  - name: key
    label: Key material
    when: given(shaft)
    call: material.part
    with:
      part: "'key'"
      size: h
      material: key_material
      has_yield: given(yield_strength)
      fallback: "'C45+N'"
    detail: true
  - refuse: given(shaft) and not given(shaft.yield_strength, hub.yield_strength, key.yield_strength)
    input: p_allowed
    message: a brittle part has no yield strength, so give the allowable pressure.
  - default: yield_strength
    when: by_strength
    formula: min(shaft.yield_strength, hub.yield_strength, key.yield_strength)
  - default: p_allowed
    cases:
      - when: by_strength
        formula: 0.9 * yield_strength
      - formula: range.p_low
        note: the safe end of the range
  - name: p_allowed_high
    label: Upper end of the allowable range
    when: given(range)
    formula: range.p_high
  - name: least_safe
    warn: method == 'article'
    message: >-
      The article's method (Chomka et al.) ignores the shallower hub side of the key, and is the
      least safe of the three.

outputs: [p_allowed, p_allowed_high]

terms:
  classic: classic
  article: article (Chomka et al.)
  din6892c: DIN 6892, method C

examples:
  - given: {d: 50, h: 9, fit: tight}
    expect: {p_allowed: 110, p_allowed_high: 200}
  - given: {d: 50, h: 9, method: din6892c, shaft_material: C45, hub_material: E295}
    expect: {p_allowed: 247.5}
