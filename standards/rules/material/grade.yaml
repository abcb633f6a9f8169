format: 2
id: material.grade
version: 3
title: Material
internal: true
description: Reads a material's name. For one that is not known, it suggests others of the same kind.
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
  - name: listed
    lookup: material.names
    by: {name: material}
    optional: true
  - name: worded
    label: Name after a word such as steel
    when: not given(listed)
    parse: material
    patterns: ["{kind:stal|steel|stahl|сталь|żeliwo|zeliwo|staliwo}{name:text}"]
    optional: true
  - name: after_word
    when: given(worded)
    lookup: material.names
    by: {name: worded.name}
    optional: true
  - name: known
    label: Names of materials
    when: given(listed) or given(after_word)
    formula: first(listed, after_word)
    detail: true
  - section: A name that is not known
    when: not given(known)
    steps:
      - name: written
        label: Name as read
        parse: material
        patterns:
          - "{carbon:digits}{alloy:letters}[{rest:text}]"
        optional: true
      - name: kinds
        label: Kinds that the name points to
        search: {start: {table: material.prefixes}}
        steps:
          - keep: begins(first(written.alloy, material), start.prefix)
        give: [start.kind]
        limit: 1
      - name: likely_kind
        label: Kind of material
        formula: best(kinds.kind)
      - name: alike
        label: Materials of the same kind
        search: {other: {table: material.details}}
        steps:
          - keep: other.kind == likely_kind and other.usual
        give: [other.base]
        brief: true
      - refuse: given(likely_kind)
        input: material
        message: >-
          unknown material {material}. Of its kind ({likely_kind}) the tables have {alike.base}. Or
          give its strength yourself.
      - refuse: not given(likely_kind)
        input: material
        message: >-
          unknown material {material}. Table material.names lists those that are known. Or give its
          strength yourself.
  - refuse: not given(known.grade)
    input: material
    message: >-
      which {material} is meant? For the plastic, write 'polyamide'. The Polish aluminium alloy of
      that name is not in the tables; give its properties yourself.
  - section: The grade
  - name: row
    lookup: material.grades
    by: {grade: known.grade}
  - name: details
    lookup: material.details
    by: {grade: row.grade}
    optional: true
  - name: equivalent
    lookup: material.equivalents
    by: {name: known.name}
    optional: true
  - name: near_equivalent
    warn: equivalent.relation == 'near' and not equivalent.own_grade
    message: >-
      {material} has no figures of its own here. Those of {row.grade}, a near equivalent, are used.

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
  - details.base
  - details.kind
  - details.standard
  - details.basis
  - details.by_wall
headline: [grade]

examples:
  - source: EN 10025-2; a public list of Polish equivalents
    given: {material: St3S}
    expect: {grade: S235JR, number: 1.0038}
  - given: {material: PA6}
    refused: polyamide
  - source: Shigley's table A-20
    given: {material: 4140}
    expect: {grade: AISI 4140 annealed}
  - given: {material: 40Х}
    expect: {grade: 41Cr4}
    warns: [near_equivalent]
    source: A public converter of steel names
  - given: {material: X2CrNi19-11}
    refused: (stainless steel) the tables have X5CrNi18-10
  - given: {material: 30CrNiMo8}
    refused: (alloy steel)
  - given: {material: 4145}
    refused: material.names
