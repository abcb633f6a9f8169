format: 2
id: fit.zones
version: 3
title: Fit
internal: true
source: {standard: ISO 286-1:2010}

take:
  - {rule: fit.classes, inputs: [size, fit]}

steps:
  - name: classes
    call: fit.classes
    pass: [size, fit]
  - name: play
    call: fit.play
    pass: [classes.hole_upper, classes.hole_lower, classes.shaft_upper, classes.shaft_lower]
  - name: recommended
    lookup: fit.recommended
    by: {fit: classes.fit}
    optional: true
    ref: Czarnigowski, “Połączenia wciskowe”, recommended fits

outputs:
  - classes.fit
  - recommended.duty
  - classes.hole_tolerance_class
  - classes.shaft_tolerance_class
  - play.kind
  - play.clearance_min
  - play.clearance_mean
  - play.clearance_max
  - play.interference_min
  - play.interference_mean
  - play.interference_max
  - play.hole_upper
  - play.hole_lower
  - classes.hole_tolerance
  - play.shaft_upper
  - play.shaft_lower
  - classes.shaft_tolerance
headline: [fit, hole_upper, hole_lower, shaft_upper, shaft_lower]

figures:
  - draw: tolerance_zones
    with:
      size: size
      classes: "[classes.hole_tolerance_class, classes.shaft_tolerance_class]"
      holes: "[true, false]"
      uppers: "[play.hole_upper, play.shaft_upper]"
      lowers: "[play.hole_lower, play.shaft_lower]"

examples:
  - source: ISO 286-2
    given: {size: 50, fit: H7/p6}
    expect: {interference_min: 1, interference_max: 42}
