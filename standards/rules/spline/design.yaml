format: 2
id: spline.design
version: 2
title: Choose a straight-sided spline
family: Splines and serrations
description: >-
  With a length: the smallest standard spline that carries the torque. With a spline, or a shaft
  diameter alone: the shortest length that does.
source:
  standard: ISO 14, DIN 5464; the handbook's chapter 11.2.1
valid: The light, medium and heavy series. The shaft's own torsion is not checked.
find:
  words: [spline, splined shaft]

take:
  - {set: spline_size, inputs: [spline, chamfer]}
  - drive
  - {set: key_pressure, inputs: [p_allowed]}
  - {rule: spline.flanks, inputs: [length, load_share]}
  - flank_duty

inputs:
  length:
    optional: true
  d:
    label: Shaft diameter
    symbol: d_shaft
    unit: mm
    optional: true
    over: 0
    group: geometry
    help: The spline's major diameter may not exceed it.
  minor_min:
    label: Least core diameter
    symbol: d_min
    unit: mm
    optional: true
    over: 0
    group: geometry
    advanced: true
    help: What the shaft's own strength needs.
  series:
    label: Series
    type: text
    choices: [light, medium, heavy]
    optional: true
    group: geometry
    help: By default any.

steps:
  - refuse: first(torque, 0) == 0
    message: a design needs a torque over 0.
  - refuse: not (given(length) or given(spline) or given(d))
    message: give a length, a spline or a shaft diameter d.
  - name: sizes
    label: Sizes that suit the shaft
    when: not given(spline)
    search: {row: {table: spline.sizes}}
    steps:
      - keep: >-
          row.series == first(series, row.series) and row.major <= first(d, row.major) and row.minor
          >= first(minor_min, 0)
      - name: name
        label: Size
        formula: "'{row.teeth}x{row.minor}x{row.major}'"
      - name: trial
        call: spline.check
        pass: [chamfer, drive, p_allowed, load_share, flank_duty]
        with:
          spline: name
          length: first(length, row.major)
      - name: carries
        formula: given(length) and trial.passed
    give:
      - {spline: name}
      - row.series
      - carries
      - trial.torque_allowed
      - trial.length_required
    rank:
      - prefer: carries
        because: those that carry the torque first
      - least: if(carries, row.major, trial.length_required)
        because: the smallest of them, else the strongest
      - least: trial.length_required
        because: then the strongest
    brief: true
  - refuse: not given(spline) and count(sizes) == 0
    input: d
    message: no standard spline suits these limits. The sizes run from 6x11x14 to 20x112x125.
  - name: candidates
    label: The smallest sizes that carry the torque
    when: given(sizes, length)
    search: {it: sizes}
    steps:
      - keep: it.carries
    give: [it.spline, it.series, it.torque_allowed, it.length_required]
    limit: 6
  - name: pick
    label: Size chosen
    when: given(sizes)
    formula: best(sizes)
  - default: spline
    formula: pick.spline
  - name: per_length
    when: not given(length)
    call: spline.check
    pass: [spline, chamfer, drive, p_allowed, load_share, flank_duty]
    with: {length: 1 mm}
    quiet: true
    detail: true
  - default: length
    formula: max(ceil(per_length.length_required, 1 mm), 1 mm)
  - name: chosen
    call: spline.check
    pass: [spline, chamfer, drive, p_allowed, length, load_share, flank_duty]
  - name: check_the_core
    warn: true
    message: >-
      Only the flanks are checked. The shaft's core carries a nominal torsion stress of
      {chosen.core_shear}: check the shaft itself.

outputs:
  - chosen.spline
  - length
  - chosen.teeth
  - chosen.minor
  - chosen.major
  - chosen.width
  - chosen.pressure
  - chosen.p_allowed
  - chosen.p_allowed_high
  - chosen.torque_allowed
  - chosen.length_required
  - chosen.core_shear
  - candidates
headline: [spline, length, pressure, p_allowed, torque_allowed]
check_with: {rule: spline.check, outputs: [spline, length]}

examples:
  - given: {torque: 1000, length: 66, series: medium}
    expect: {spline: 8x36x42}
    verdict: pass
  - given: {torque: 1000, spline: 8x42x48}
    expect: {length: 57}
    verdict: pass
  - given: {torque: 1000, d: 50, series: medium}
    expect: {spline: 8x42x48, length: 57}
  - given: {torque: 100000, length: 20, d: 50}
    verdict: fail
