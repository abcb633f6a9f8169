format: 2
id: material.suggest
version: 2
title: Materials of the same kind
internal: true
source: {standard: EN 10027 and others}

inputs:
  material:
    label: Material
    type: text

steps:
  - name: written
    label: Name as read
    parse: material
    patterns:
      - "{carbon:digits}{alloy:letters}[{rest:text}]"
    optional: true
  - name: kinds
    label: Kinds that the name points to
    search: {row: {table: material.prefixes}}
    steps:
      - keep: begins(first(written.alloy, material), row.prefix)
    give: [row.kind]
    limit: 1
  - name: kind
    label: Kind of material
    formula: best(kinds.kind)
  - name: alike
    label: Materials of the same kind
    search: {row: {table: material.details}}
    steps:
      - keep: row.kind == kind and row.usual
    give: [row.base]
    brief: true

outputs: [kind, alike]

examples:
  - source: The tables' names
    given: {material: X2CrNi19-11}
    expect: {kind: stainless_steel, alike.0.base: X5CrNi18-10}
  - source: The tables' names
    given: {material: 30CrNiMo8}
    expect: {kind: alloy_steel}
  - source: The tables' names
    given: {material: 4145}
    expect: {kind: ~, alike: 0}
