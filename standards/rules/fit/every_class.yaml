format: 2
id: fit.every_class
version: 2
title: Every tolerance class at a size
internal: true
description: It is the same throughout a band of sizes, and so is worked out once.
source: {standard: ISO 286-1:2010}

take:
  - {rule: fit.tolerance, inputs: [size]}

steps:
  - name: classes
    label: Classes that ISO 286 defines at this size
    search:
      row: {table: iso286.letters}
      is_hole: "[true, false]"
      grade: range(-1, 18, 1)
    steps:
      - name: letter
        label: Letter
        formula: if(is_hole, upper(row.letter), row.letter)
      - name: zone
        call: fit.zone
        with:
          size: size
          tolerance_class: if(grade < 0, '{letter}01', '{letter}{grade}')
        optional: true
      - keep: given(zone)
    give: [zone.tolerance_class, zone.feature, zone.upper, zone.lower, zone.weak]
    rank:
      - prefer: row.letter == 'h'
        because: the basic hole and the basic shaft first
      - prefer: not is_hole
        because: then shafts, since most fits are on the hole basis
    brief: true
    ref: ISO 286-1, standard tolerance grades

examples:
  - source: ISO 286-1
    given: {size: 50}
    expect: {classes.0.tolerance_class: h01, classes.0.lower: -0.6}
