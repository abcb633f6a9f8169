format: 2
id: fit.limits
version: 2
title: Limits of a hole or a shaft
family: Fits
source: {standard: ISO 286-1:2010}
valid: Sizes over 0 up to 3150 mm; letters a–zc and A–ZC; grades IT01 to IT18.
find:
  words: [fit, tolerance, tolerance class, limit deviations]
  samples: [30 H7]
  reads:
    - pattern: "{size:size}{zone:zone}"
      with: {size: size, tolerance_class: zone}

take:
  - {rule: fit.tolerance, inputs: [size]}
  - {rule: fit.zone, inputs: [tolerance_class]}

steps:
  - name: zone
    call: fit.zone
    pass: [size, tolerance_class]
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
  - given: {size: 1, tolerance_class: a11}
    refused: up to 1 mm
  - given: {size: 50, tolerance_class: K9}
    refused: over 3 mm
