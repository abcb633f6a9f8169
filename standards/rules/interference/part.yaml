format: 2
id: interference.part
version: 2
title: One part of an interference joint
internal: true
description: >-
  The user's own figures in place of the tables'. A given strength can lower the other one, as no
  material yields above its tensile strength.
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; the project's own additions

take:
  - {rule: material.part, inputs: [part, size, wall, material, family, brittle]}

inputs:
  own_yield:
    label: Yield strength given
    symbol: R_e
    unit: MPa
    optional: true
  own_tensile:
    label: Tensile strength given
    symbol: R_m
    unit: MPa
    optional: true
  e:
    label: Young's modulus
    symbol: E
    unit: MPa
    optional: true
  nu:
    label: Poisson's ratio
    symbol: ν
    optional: true
  alpha:
    label: Thermal expansion
    symbol: α
    unit: 10⁻⁶/K
    optional: true
  density:
    label: Density
    symbol: ρ
    unit: kg/m³
    optional: true

steps:
  - name: it
    call: material.part
    pass: [part, size, wall, material, family, brittle]
    with: {has_yield: given(own_yield), has_tensile: given(own_tensile)}
  # A part that is said to be steel may have the lower modulus of a hot one.
  - name: not_steel
    label: The modulus is not that of steel
    when: given(e) and it.family == 'steel'
    formula: not if(given(material) or given(family), 140 GPa, 190 GPa) <= e <= 220 GPa
  - name: known
    label: Material
    when: not first(not_steel, false)
    formula: it
  - name: poisson_assumed
    warn: not given(known) and not given(nu)
    message: The {part} is not of steel, but steel's Poisson's ratio is assumed. Give {part}_nu.
  - default: e
    formula: it.e
  - default: nu
    formula: it.nu
  - default: alpha
    formula: known.alpha
  - default: density
    formula: known.density
  - name: yield_strength
    label: Yield strength
    when: not it.brittle
    symbol: R_e
    formula: least(first(own_yield, it.yield_strength), own_tensile)
  - name: tensile
    label: Tensile strength
    when: it.brittle
    symbol: R_m
    formula: least(first(own_tensile, it.tensile), own_yield)
  - name: kind
    label: Family
    formula: first(known.family, 'other')
  - name: strength_unknown
    doubt: not given(known) and not given(own_yield) and not given(own_tensile)
    message: >-
      A {part} with a modulus of {e} is not of steel, so its strength is not known. Give
      {part}_yield.
  - name: tensile_unused
    warn: given(own_tensile, yield_strength) and own_tensile > yield_strength
    message: >-
      {part}_tensile has no effect here: the {part} is ductile, so its yield strength governs.
  - name: yield_unused
    warn: given(own_yield, tensile) and own_yield > tensile
    message: >-
      {part}_yield has no effect here: the {part} is brittle, so its tensile strength governs.

outputs:
  - e
  - nu
  - alpha
  - density
  - yield_strength
  - tensile
  - kind
  - it.brittle
  - it.trust
  - known.friction_group
  - known.treatment
  - {sort: known.kind}
  - it.grade
headline: [grade, yield_strength, tensile, e]

terms:
  other: another material

examples:
  - source: EN 1561
    given: {part: hub, size: 200, wall: 50, material: EN-GJL-250}
    expect: {tensile: 170, kind: iron}
