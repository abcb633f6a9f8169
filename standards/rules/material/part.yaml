format: 2
id: material.part
version: 2
title: Material of a part
internal: true
description: >-
  What the tables offer for one part. The caller puts the user's own values in their place.
source:
  standard: EN 10025-2, EN 10083 and others

inputs:
  part:
    label: Part
    type: text
  size:
    label: Ruling section
    unit: mm
  material:
    label: Material
    type: text
    optional: true
  family:
    label: Family
    type: text
    optional: true
  brittle:
    label: Brittle
    type: boolean
    optional: true
  has_yield:
    label: Yield strength given
    type: boolean
  has_tensile:
    label: Tensile strength given
    type: boolean
    default: false
  fallback:
    label: Steel to assume
    type: text
    default: S235JR

steps:
  - name: named
    when: given(material)
    call: material.grade
    pass: [material]
  - refuse: given(named, family) and family != named.family
    input: family
    message: "{named.grade} is not of the family {family}."
  - default: family
    formula: first(named.family, 'steel')
  - name: generic
    when: not given(named)
    lookup: material.families
    by: {family: family}
    optional: true
  - name: expansion
    when: not given(named)
    lookup: material.expansion
    by: {family: family}
    optional: true
  - default: brittle
    formula: first(named.brittle, has_tensile and not has_yield)
  - name: grade
    label: Strength is that of
    when: not if(brittle, has_tensile, has_yield) and (given(named) or family == 'steel')
    formula: first(named.grade, fallback)
  - name: strength
    when: given(grade)
    lookup: material.strength
    by: {grade: grade, size: size}
    optional: true
  - name: covered
    label: Sizes tabulated
    when: given(grade) and not given(strength)
    search: {row: {table: material.strength, by: {grade: grade}}}
    give: [row.size]
  - refuse: given(covered)
    input: has_yield
    message: >-
      the strength of {grade} is tabulated for {covered.size}, not for this {part} of {size}. Give
      the strength yourself, or another material.
  - refuse: not brittle and not has_yield and not given(strength.yield_strength)
    input: has_yield
    message: no yield strength is known for this {part} at {size}. Give it.
  - refuse: brittle and not has_tensile and not given(strength)
    input: has_tensile
    message: a brittle {part} needs its tensile strength.
  - name: e
    label: Young's modulus
    symbol: E
    formula: first(named.e, generic.e)
  - name: nu
    label: Poisson's ratio
    symbol: ν
    formula: first(named.nu, generic.nu)
  - name: alpha
    label: Thermal expansion
    symbol: α
    formula: first(named.alpha, expansion.alpha_min)
  - name: density
    label: Density
    symbol: ρ
    formula: first(named.density, generic.density)
  - name: friction_group
    label: Friction group
    formula: first(named.friction_group, family)
  - name: strength_assumed
    warn: given(grade) and not given(named)
    message: The {part} has no material and no strength given, so it is taken as {grade}.
  - name: condition_assumed
    warn: given(grade) and named.condition_assumed
    message: >-
      The {part}'s {material} is taken as {grade} (quenched and tempered). Normalised steel is
      weaker: write {material}+N.
  - name: indicative
    warn: given(grade) and named.indicative
    message: >-
      The strength of {grade} is indicative, not a guaranteed minimum. See the notes of
      material.strength.
  - name: taken_as_brittle
    warn: brittle and not given(named)
    message: The {part} is taken as brittle, so its tensile strength governs.

outputs:
  - named.grade
  - family
  - brittle
  - friction_group
  - named.treatment
  - e
  - nu
  - alpha
  - density
  - strength.yield_strength
  - strength.tensile
headline: [grade, family]

terms:
  shaft: shaft
  hub: hub
  key: key

examples:
  - given: {part: hub, size: 90, has_yield: false}
    expect: {yield_strength: 215, e: 210000}
    warns: [strength_assumed]
  - given: {part: hub, size: 90, material: EN-GJL-250, has_yield: false}
    expect: {brittle: true, tensile: 250}
