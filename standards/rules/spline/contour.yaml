format: 2
id: spline.contour
version: 2
title: Contour of a splined shaft or hub
internal: true
source: {standard: "ISO 14; GOST 1139-80 for the corners"}

take:
  - rule: spline.profile
    outputs: [teeth, minor, major, width, chamfer, chamfer_tolerance, radius_max, root_min]
  - {set: involute_flank, inputs: [external]}

inputs:
  chamfer_tolerance: {optional: true}
  radius_max: {optional: true}
  root_min: {optional: true}
  minor_class: {label: On d, type: text, optional: true}
  major_class: {label: On D, type: text, optional: true}
  width_class: {label: On B, type: text, optional: true}

steps:
  - name: on_minor
    call: joint.mid_size
    with: {size: minor, tolerance_class: minor_class}
  - name: on_major
    call: joint.mid_size
    with: {size: major, tolerance_class: major_class}
  - name: on_width
    call: joint.mid_size
    with: {size: width, tolerance_class: width_class}
  - name: relieved
    label: The shaft's root is free between its least diameter and d
    formula: external and not given(minor_class) and given(root_min)
  - name: mid_minor
    label: Minor diameter as drawn
    symbol: d′
    formula: if(relieved, (root_min + minor) / 2, on_minor.middle)
    own: A contour is drawn in the middle of each tolerance that is known.
  - name: mid_chamfer
    label: Chamfer as drawn
    symbol: a′
    formula: chamfer + first(chamfer_tolerance, 0) / 2
    own: A contour is drawn in the middle of each tolerance that is known.
  - name: radius
    label: Root radius
    symbol: ρ_f
    formula: min(first(radius_max, 0) / 2, chamfer)
    own: Half of the greatest radius, and no more than the mating tip's chamfer clears.
  - name: basis
    label: Basis of the contours
    formula: >-
      if(given(major_class, width_class) and (given(minor_class) or relieved), 'mid_tolerance',
      'partly_nominal')

outputs: [mid_minor, {mid_major: on_major.middle}, {mid_width: on_width.middle}, mid_chamfer, radius, basis]

contours:
  - part: shaft
    shape: straight_spline
    when: external
    basis: basis
    with: {teeth: teeth, minor: mid_minor, major: on_major.middle, width: on_width.middle,
        chamfer: mid_chamfer, radius: radius}
    note: "Simplified: the shaft has no grinding grooves at its roots."
  - part: hub
    shape: straight_spline
    when: not external
    basis: basis
    with: {teeth: teeth, minor: mid_minor, major: on_major.middle, width: on_width.middle,
        chamfer: mid_chamfer, radius: radius}
  - when: basis != 'mid_tolerance'
    note: A size that has no class in the designation is drawn nominal.
  - when: radius == 0
    note: "Simplified: the roots are drawn with sharp corners."

examples:
  - source: ISO 286-2 gives 42 f7 as −25/−50 µm, 48 a11 as −320/−480 µm and 8 d10 as −40/−98 µm
    given: {external: true, teeth: 8, minor: 42, major: 48, width: 8, chamfer: 0.4, chamfer_tolerance: 0.2,
        radius_max: 0.3, root_min: 39.5, minor_class: f7, major_class: a11, width_class: d10}
    expect: {mid_minor: 41.9625, mid_major: 47.600, mid_width: 7.931, mid_chamfer: 0.50, radius: 0.15}
  - source: Midway between 39.5 and 42 mm
    given: {external: true, teeth: 8, minor: 42, major: 48, width: 8, chamfer: 0.4, root_min: 39.5,
        major_class: h7, width_class: h10}
    expect: {mid_minor: 40.75, basis: mid_tolerance}
  - source: A hub that is centred on D has no class on d
    given: {external: false, teeth: 8, minor: 42, major: 48, width: 8, chamfer: 0.4, root_min: 39.5,
        major_class: H8, width_class: H9}
    expect: {mid_minor: 42, basis: partly_nominal}
