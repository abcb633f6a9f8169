format: 2
id: key.section
version: 3
title: Section of the key
internal: true
source:
  standard: PN-70/M-85005, DIN 6885-1
  table: 11.1.1

take: [key_seat]

inputs:
  # These two stay for the rules that take them from here.
  form:
    applies: false
  fit:
    applies: false

steps:
  - name: section
    lookup: key.sections
    by: {shaft: d}
    missing: no standard key suits this shaft.
    ref: PN-70/M-85005, table 11.1.1
  - section: Standard lengths
    detail: true
    steps:
      - name: made
        lookup: key.length_ranges
        by: {b: section.b}
      - name: lengths
        label: Standard lengths
        search: {row: {table: key.lengths}}
        steps:
          - keep: made.length_min <= row.length <= made.length_max
        give: [row.length]
        brief: true

outputs:
  - section.b
  - section.h
  - section.t1
  - section.t2
  - section.depth_tolerance
  - section.chamfer_min
  - section.chamfer_max
  - section.radius_min
  - section.radius_max
  - section.z
  - made.length_min
  - made.length_max
  - lengths
headline: [b, h, t1, t2]

examples:
  - source: PN-70/M-85005, table 11.1.1
    given: {d: 44}
    expect: {b: 12, h: 8}
