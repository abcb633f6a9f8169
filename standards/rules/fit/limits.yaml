format: 2
id: fit.limits
version: 3
title: Limits of a hole or a shaft
family: Fits
source: {standard: ISO 286-1:2010}
valid: Sizes over 0 up to 3150 mm; letters a–zc and A–ZC; grades IT01 to IT18.
find:
  words: [fit, tolerance, tolerance class, limit deviations]
  samples: [30 H7]
  reads:
    - pattern: "{size:size}{zone:zone}"
      when: not begins(zone, 'RC', 'LC', 'LT', 'LN', 'FN')
      with: {size: size, tolerance_class: zone}
    - pattern: "{size:size}{zone:zone}({limits:text})"
      with:
        size: size
        tolerance_class: "'{zone}({limits})'"

take:
  - {rule: fit.tolerance, inputs: [size]}
  - {rule: fit.zone, inputs: [tolerance_class]}

steps:
  - name: drawn
    label: Deviations written beside the class
    parse: tolerance_class
    patterns: ["{letter:letters}{grade:digits}({one:signed}[/{other:signed}])"]
    units: {one: mm, other: mm}
    optional: true
  - name: zone
    call: fit.zone
    pass: [size]
    with:
      tolerance_class: if(given(drawn), '{drawn.letter}{drawn.grade}', tolerance_class)
  - refuse: >-
      given(drawn) and abs(max(drawn.one, first(drawn.other, 0 mm)) - zone.upper) +
      abs(min(drawn.one, first(drawn.other, 0 mm)) - zone.lower) > 0.01 µm
    input: tolerance_class
    message: >-
      {zone.tolerance_class} at this size is from {zone.lower} to {zone.upper}, which is not what
      stands in the brackets.
    own: Figures within 0.01 µm of each other count as the same.
  - name: sizes
    call: fit.sizes
    pass: [size, zone.upper, zone.lower]

outputs:
  - size
  - zone.tolerance_class
  - zone.feature
  - zone.upper
  - zone.lower
  - zone.tolerance
  - sizes.size_max
  - sizes.size_min
headline: [upper, lower, size_max, size_min]

examples:
  - given: {size: 50, tolerance_class: P7}
    expect: {upper: -17, lower: -42}
    source: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13
  - source: ISO 286-2
    given: {size: 50, tolerance_class: H7}
    expect: {upper: 25, lower: 0, size_max: 50.025}
  - source: ISO 286-2
    given: {size: 80, tolerance_class: P9}
    expect: {upper: -32, lower: -106}
  - given: {size: 3, tolerance_class: N9}
    expect: {upper: -4, lower: -29}
    source: PN-70/M-85005, table 11.1.1
  - source: ISO 286-2
    given: {size: 25, tolerance_class: H7 (+0.021/0)}
    expect: {upper: 21, tolerance_class: H7}
  - source: ISO 286-2
    given: {size: 25, tolerance_class: f7 (-0.020/-0.041)}
    expect: {lower: -41}
  - given: {size: 25, tolerance_class: H7 (+0.021/-0.021)}
    refused: in the brackets
  - given: {size: 25, tolerance_class: H7 (+0.025)}
    refused: in the brackets
  - given: {size: 1, tolerance_class: a11}
    refused: up to 1 mm
  - given: {size: 50, tolerance_class: K9}
    refused: over 3 mm
