format: 2
id: material.grade
version: 2
title: Material
internal: true
source:
  standard: EN 10025-2, EN 10083 and others

inputs:
  material:
    label: Material
    type: text
    suggest: material.grades
    group: materials
    help: "An EN name, a number or a Polish name: C45, 1.0503, 45."

steps:
  - name: known
    lookup: material.names
    by: {name: material}
    missing: unknown material.
  - refuse: not given(known.grade)
    input: material
    message: >-
      which {material} is meant? For the plastic, write 'polyamide'. The Polish aluminium alloy of
      that name is not in the tables; give its properties yourself.
  - name: row
    lookup: material.grades
    by: {grade: known.grade}

outputs:
  - row.grade
  - row.number
  - row.polish_name
  - row.family
  - row.condition
  - row.friction_group
  - row.treatment
  - row.brittle
  - row.indicative
  - row.e
  - row.nu
  - row.alpha
  - row.density
  - known.condition_assumed
headline: [grade]

examples:
  - given: {material: St3S}
    expect: {grade: S235JR, number: 1.0038}
  - given: {material: PA6}
    refused: polyamide
