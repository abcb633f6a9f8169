format: 2
id: material.part
version: 2
title: Material of a part
internal: true
description: >-
  What the tables offer for one part. The caller puts the user's own values in their place.
source:
  standard: EN 10025-2, EN 10083 and others

take:
  - rule: material.tabulated
    inputs: [part, size, wall, material, family, brittle, has_yield, has_tensile, fallback]

steps:
  - name: it
    call: material.tabulated
    pass: [part, size, wall, material, family, brittle, has_yield, has_tensile, fallback]
  - name: beyond
    when: given(it.rated) and not given(it.band)
    call: material.estimate
    with:
      grade: it.rated
      size: if(it.by_wall, wall, size)
  - name: yield_strength
    label: Yield strength
    symbol: R_e
    formula: first(beyond.yield_strength, it.yield_strength)
  - name: tensile
    label: Tensile strength
    symbol: R_m
    formula: first(beyond.tensile, it.tensile)
  - name: trust
    label: Trusted share of the strength
    formula: first(beyond.trust, it.trust)
  - refuse: not it.brittle and not has_yield and not given(yield_strength)
    input: has_yield
    message: no yield strength is known for this {part} at {size}. Give it.
  - refuse: it.brittle and not has_tensile and not given(tensile)
    input: has_tensile
    message: a brittle {part} needs its tensile strength.

outputs:
  - it.grade
  - it.family
  - it.brittle
  - it.friction_group
  - it.treatment
  - it.kind
  - it.e
  - it.nu
  - it.alpha
  - it.density
  - yield_strength
  - tensile
  - trust
headline: [grade, family]

examples:
  - source: EN 10025-2
    given: {part: hub, size: 90, has_yield: false}
    expect: {yield_strength: 215, e: 210000}
    warns: [strength_assumed]
  - source: EN 1561
    given: {part: hub, size: 90, wall: 20, material: EN-GJL-250, has_yield: false}
    expect: {brittle: true, tensile: 225}
