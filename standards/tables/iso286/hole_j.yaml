format: 2
id: iso286.hole_j
version: 2
title: Upper deviations of holes J
source:
  standard: ISO 286-1:2010
  read_from: >-
    Model-compiled by comparing a dozen public programs and catalogues, among them pressfit,
    isofits, FreeCAD, rf-tolerance and an extract of GB/T 1800.2. The standard itself was not read.
confidence: confirmed

columns:
  grade:
    label: Grade
    type: text
  size:
    label: Nominal size
    band: mm
  upper:
    label: Upper deviation
    symbol: ES_J
    unit: µm
key: [grade, size]
invariants:
  - grade != previous.grade or upper >= previous.upper

rows:
  - [IT6, [0, 3], 2]
  - [IT6, [3, 6], 5]
  - [IT6, [6, 10], 5]
  - [IT6, [10, 18], 6]
  - [IT6, [18, 30], 8]
  - [IT6, [30, 50], 10]
  - [IT6, [50, 80], 13]
  - [IT6, [80, 120], 16]
  - [IT6, [120, 180], 18]
  - [IT6, [180, 250], 22]
  - [IT6, [250, 315], 25]
  - [IT6, [315, 400], 29]
  - [IT6, [400, 500], 33]
  - [IT7, [0, 3], 4]
  - [IT7, [3, 6], 6]
  - [IT7, [6, 10], 8]
  - [IT7, [10, 18], 10]
  - [IT7, [18, 30], 12]
  - [IT7, [30, 50], 14]
  - [IT7, [50, 80], 18]
  - [IT7, [80, 120], 22]
  - [IT7, [120, 180], 26]
  - [IT7, [180, 250], 30]
  - [IT7, [250, 315], 36]
  - [IT7, [315, 400], 39]
  - [IT7, [400, 500], 43]
  - [IT8, [0, 3], 6]
  - [IT8, [3, 6], 10]
  - [IT8, [6, 10], 12]
  - [IT8, [10, 18], 15]
  - [IT8, [18, 30], 20]
  - [IT8, [30, 50], 24]
  - [IT8, [50, 80], 28]
  - [IT8, [80, 120], 34]
  - [IT8, [120, 180], 41]
  - [IT8, [180, 250], 47]
  - [IT8, [250, 315], 55]
  - [IT8, [315, 400], 60]
  - [IT8, [400, 500], 66]
