format: 2
id: material.size_effect
version: 2
title: How a steel's strength falls with its size
description: >-
  The factor K1 is 1 up to the first size, then 1 − a lg(size / first size), and keeps its floor
  from the last size on.
source:
  standard: DIN 743-2
  read_from: Model-compiled from secondary sources. The standard itself was not read.
confidence: confirmed

columns:
  steel:
    label: Size effect
    type: text
  strength:
    label: Strength
    type: text
  slope:
    label: Slope
    symbol: a
  first:
    label: First size
    symbol: d_0
    unit: mm
  floor:
    label: Floor
    symbol: K_min
  last:
    label: Last size
    unit: mm
key: [steel, strength]
invariants:
  - abs(1 - slope * log10(last / first) - floor) < 0.01

terms:
  structural: structural
  nitriding: nitriding
  quenched_tempered: quenched and tempered
  case_hardening_ni: case-hardening, Cr-Ni-Mo
  case_hardening: case-hardening, other
  yield: yield strength
  tensile: tensile strength

rows:
  - [structural, tensile, 0.23, 100, 0.89, 300]
  - [structural, yield, 0.26, 32, 0.75, 300]
  - [nitriding, tensile, 0.23, 100, 0.89, 300]
  - [nitriding, yield, 0.23, 100, 0.89, 300]
  - [quenched_tempered, tensile, 0.26, 16, 0.67, 300]
  - [quenched_tempered, yield, 0.34, 16, 0.57, 300]
  - [case_hardening_ni, tensile, 0.26, 16, 0.67, 300]
  - [case_hardening_ni, yield, 0.26, 16, 0.67, 300]
  - [case_hardening, tensile, 0.41, 16, 0.6, 150]
  - [case_hardening, yield, 0.41, 16, 0.6, 150]
