format: 2
id: serration.roots
version: 2
title: Root diameters of serrated shafts
description: >-
  From 60x65 the shaft's flanks are involute, and its root is the inner diameter less 0.4 mm. Some
  roots overlap the mating tip as printed, so do not check clearance with them.
source: {standard: DIN 5481, read_from: One public Czech table. The standard itself was not read.}
confidence: single-source

columns:
  name:
    label: Size
    type: text
  shaft_root:
    label: Root diameter of the shaft
    symbol: d_f
    unit: mm

rows:
  - [7x8, 6.91]
  - [8x10, 8.26]
  - [10x12, 10.2]
  - [12x14, 12.06]
  - [15x17, 14.91]
  - [17x20, 17.37]
  - [21x24, 20.76]
  - [26x30, 26.4]
  - [30x34, 30.38]
  - [36x40, 35.95]
  - [40x44, 39.72]
  - [45x50, 44.97]
  - [50x55, 49.72]
  - [55x60, 54.76]
