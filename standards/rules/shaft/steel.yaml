format: 2
id: shaft.steel
version: 2
title: Strength of the shaft's steel
internal: true
description: >-
  A small specimen's strengths times the size factor; for a steel that DIN 743-3 lacks, those of a
  bar of that size.
source:
  standard: DIN 743-2, DIN 743-3
  read_from: Model-compiled from secondary sources. The standard itself was not read.

take:
  - {set: shaft, inputs: [shaft_yield]}
  - {set: seat_materials, inputs: [shaft_tensile]}

inputs:
  material:
    label: Shaft material
    type: text
    optional: true
    suggest: material.grades
    group: materials
    help: A steel. Without one, a check passes only what any steel would bear.
  d_eff:
    label: Diameter at heat treatment
    symbol: d_eff
    unit: mm
    over: 0
  fallback:
    label: Steel to assume
    type: text
    default: S235JR

steps:
  - refuse: given(shaft_tensile) and not given(material) and not given(shaft_yield)
    input: shaft_yield
    message: a tensile strength alone is not enough. Give the yield strength too, or the material.
  - refuse: given(shaft_yield, shaft_tensile) and shaft_yield > shaft_tensile
    input: shaft_yield
    message: it must not be over the tensile strength.
  - refuse: first(shaft_tensile, shaft_yield, 0) > 2000 MPa
    message: the method is for steels of up to 2000 MPa.
    own: No steel of DIN 743-3 is nearly as strong.
  - name: named
    label: The shaft's strength is known
    formula: given(material) or given(shaft_yield)
  - name: wanted
    label: Material
    when: given(material) or not named
    formula: first(material, fallback)
  - name: by_name
    when: given(wanted)
    lookup: shaft.steels
    by: {grade: wanted}
    optional: true
  - name: it
    when: given(wanted) and not given(by_name)
    call: material.grade
    with: {material: wanted}
  - refuse: given(it) and it.family != 'steel'
    input: material
    message: DIN 743 is for steel, and {it.grade} is none.
  - name: by_grade
    when: given(it)
    lookup: shaft.steels
    by: {grade: it.grade}
    optional: true
  - name: specimen
    label: Strength of a small specimen
    formula: first(by_name, by_grade)
  - name: on_tensile
    label: Size factor of the tensile strength
    when: given(specimen)
    call: material.k1
    pass: [specimen.steel]
    with: {strength: "'tensile'", size: d_eff}
  - name: on_yield
    label: Size factor of the yield strength
    when: given(specimen)
    call: material.k1
    pass: [specimen.steel]
    with: {strength: "'yield'", size: d_eff}
  # These strengths already fall with the size, so they take no size factor.
  - name: bar
    when: given(it) and not given(specimen)
    call: material.part
    pass: [material]
    with: {part: "'shaft'", size: d_eff, has_yield: 'given(shaft_yield, shaft_tensile)'}
    optional: true
    detail: true
  - refuse: not given(specimen) and not given(bar) and not given(shaft_yield)
    input: material
    message: no strength is tabulated for {wanted}. Name a grade, or give shaft_yield and shaft_tensile.
  - name: tensile_tabulated
    label: Tensile strength at this size
    symbol: R_m,d
    ref: DIN 743-2, technological size factor
    cases:
      - when: given(specimen)
        formula: on_tensile.k1 * specimen.tensile
      - formula: bar.tensile
  - name: yield_tabulated
    label: Yield strength at this size
    symbol: R_e,d
    ref: DIN 743-2, technological size factor
    cases:
      - when: given(specimen)
        formula: on_yield.k1 * specimen.yield_strength
      - formula: bar.yield_strength
  - name: yield_strength
    label: Yield strength
    symbol: R_e
    cases:
      - when: given(shaft_tensile, tensile_tabulated) and not given(shaft_yield)
        formula: yield_tabulated * min(shaft_tensile / tensile_tabulated, 1)
        note: a softer condition lowers both strengths
        own: Where one strength is given lower than the table has it, the other falls in proportion.
      - formula: least(first(shaft_yield, yield_tabulated), shaft_tensile)
  - name: tensile
    label: Tensile strength
    symbol: R_m
    cases:
      - when: given(shaft_yield, tensile_tabulated) and not given(shaft_tensile)
        formula: max(tensile_tabulated * min(shaft_yield / yield_tabulated, 1), shaft_yield)
        note: a softer condition lowers both strengths
        own: Where one strength is given lower than the table has it, the other falls in proportion.
      - formula: first(shaft_tensile, tensile_tabulated)
  - name: unusual
    label: A kind of steel that the standard does not list
    formula: first(it.kind, '') in ['stainless_steel', 'cast_steel', 'bearing_steel']
  - name: trust
    label: Trusted share of the strength
    when: unusual or first(bar.trust, 1) < 1
    formula: if(unusual, 0.75, 1) * first(bar.trust, 1)
    own: DIN 743 does not list stainless, cast or bearing steel, so 75 % of their strength is trusted.
  - name: hardenable
    label: A steel for a hard surface layer
    formula: >-
      first(specimen.steel, it.kind, '') in ['case_hardening', 'case_hardening_ni', 'nitriding',
      'case_hardening_steel']

outputs: [{grade: wanted}, named, tensile, yield_strength, trust, hardenable]
headline: [grade, tensile, yield_strength]

examples:
  - source: DIN 743 supplement 1, example 5.3
    given: {material: 42CrMo4, d_eff: 50}
    expect: {tensile: 958.5, yield_strength: 748.6}
  - source: EN 10083-2, with no size factor
    given: {material: C45, d_eff: 50}
    expect: {tensile: 580, yield_strength: 305}
