id: key.keyway
version: 1
internal: true
title: {en: Width of a keyway, pl: Szerokość rowka}
source: {standard: PN-70/M-85005, table: 11.1.1}
include: [{rule: fit.limits}]
steps:
  - {name: limits, call: fit.limits, forward: [all], detail: true}
  - {name: parallelism, unit: mm, formula: 0.5 * limits.tolerance, label: {en: Parallelism, pl: Równoległość}}
  - {name: symmetry, unit: mm, formula: 2 * limits.tolerance, label: {en: Symmetry, pl: Symetria}}
outputs: [limits.tolerance_class, limits.upper, limits.lower, limits.size_min, limits.size_max, parallelism, symmetry]
examples:
  - {given: {size: 80, tolerance_class: JS9}, expect: {upper: 37, lower: -37, symmetry: 0.148, parallelism: 0.037}}
