format: 2
id: fit.sizes
version: 3
title: Limit sizes
internal: true
source: {standard: ISO 286-1:2010}

inputs:
  size:
    label: Nominal size
    symbol: D
    unit: mm
  upper:
    label: Upper deviation
    symbol: e_upper
    unit: µm
  lower:
    label: Lower deviation
    symbol: e_lower
    unit: µm

steps:
  - name: size_max
    label: Greatest size
    symbol: D_max
    unit: mm
    formula: size + upper
    ref: ISO 286-1, limits of size
  - name: size_min
    label: Least size
    symbol: D_min
    unit: mm
    formula: size + lower
    ref: ISO 286-1, limits of size
  - refuse: size_min <= 0
    input: size
    message: a deviation of {lower} leaves nothing of {size}.

examples:
  - source: ISO 286-2, 50 s6
    given: {size: 50, upper: 59, lower: 43}
    expect: {size_max: 50.059, size_min: 50.043}
