format: 2
id: material.properties
version: 2
title: Properties of a material
family: Materials
source:
  standard: EN 10025-2, EN 10083 and others
valid: The materials and sizes of table material.strength, at room temperature.
find:
  words: [material, steel, yield strength]
  samples: [C45]
  reads:
    - pattern: "{name:text}"
      listed_in: material.names
      with: {material: name}
    - pattern: "{name:text}"
      after_word: true
      with: {material: name}

take:
  - {rule: material.grade, inputs: [material]}

inputs:
  size:
    label: Diameter or thickness
    unit: mm
    optional: true
    over: 0
    group: materials
    help: Strength falls as the section grows.

steps:
  - name: it
    call: material.grade
    pass: [material]
  - name: strength
    when: given(size)
    lookup: material.strength
    by: {grade: it.grade, size: size}
    missing: no strength is tabulated for {it.grade} at this size.
  - name: strengths
    label: Strength by size
    search: {row: {table: material.strength, by: {grade: it.grade}}}
    give: [row.size, row.yield_strength, row.tensile, row.confidence]
  - name: condition_assumed
    warn: it.condition_assumed
    message: >-
      {material} is taken as {it.grade} (quenched and tempered). Normalised steel is weaker: ask for
      {material}+N.
  - name: indicative
    warn: it.indicative
    message: >-
      The strength of {it.grade} is indicative, not a guaranteed minimum. See the notes of
      material.strength.

outputs:
  - it.grade
  - it.number
  - it.polish_name
  - it.family
  - it.condition
  - it.brittle
  - it.e
  - it.nu
  - it.alpha
  - it.density
  - strength.yield_strength
  - strength.tensile
  - strengths
headline: [grade, yield_strength, tensile, e]

examples:
  - given: {material: C45, size: 50}
    expect: {yield_strength: 370, tensile: 630, e: 210000}
    warns: [condition_assumed]
  - given: {material: 1.7225, size: 40}
    expect: {grade: 42CrMo4, yield_strength: 750}
  - given: {material: C45, size: 101}
    refused: up to 100 mm
