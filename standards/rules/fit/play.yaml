format: 2
id: fit.play
version: 2
title: Clearance and interference
internal: true
source: {standard: ISO 286-1:2010}

inputs:
  hole_upper:
    label: Hole, upper deviation
    symbol: ES
    unit: µm
  hole_lower:
    label: Hole, lower deviation
    symbol: EI
    unit: µm
  shaft_upper:
    label: Shaft, upper deviation
    symbol: es
    unit: µm
  shaft_lower:
    label: Shaft, lower deviation
    symbol: ei
    unit: µm

steps:
  - name: interference_min
    label: Least interference
    symbol: U_min
    formula: shaft_lower - hole_upper
    ref: ISO 286-1, clearance and interference of a fit
  - name: interference_max
    label: Greatest interference
    symbol: U_max
    formula: shaft_upper - hole_lower
    ref: ISO 286-1, clearance and interference of a fit
  - name: interference_mean
    label: Mean interference
    symbol: U_m
    formula: (interference_min + interference_max) / 2
  - name: clearance_min
    label: Least clearance
    symbol: L_min
    formula: -interference_max
    ref: ISO 286-1, clearance and interference of a fit
  - name: clearance_max
    label: Greatest clearance
    symbol: L_max
    formula: -interference_min
    ref: ISO 286-1, clearance and interference of a fit
  - name: clearance_mean
    label: Mean clearance
    symbol: L_m
    formula: -interference_mean
  - name: kind
    label: Kind of fit
    cases:
      - when: clearance_min >= 0
        formula: "'clearance'"
      - when: interference_min >= 0
        formula: "'interference'"
      - formula: "'transition'"
    ref: ISO 286-1, clearance and interference of a fit

outputs: [kind, clearance_min, clearance_mean, clearance_max, interference_min, interference_mean,
    interference_max, hole_upper, hole_lower, shaft_upper, shaft_lower]

terms:
  clearance: clearance fit
  transition: transition fit
  interference: interference fit

examples:
  - source: ISO 286-2, 50 H7/p6
    given: {hole_upper: 25, hole_lower: 0, shaft_upper: 42, shaft_lower: 26}
    expect: {interference_min: 1, interference_max: 42}
