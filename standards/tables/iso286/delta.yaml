format: 2
id: iso286.delta
version: 2
title: Addition Δ for holes K to ZC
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
  delta:
    label: Addition
    symbol: Δ
    unit: µm
key: [grade, size]
invariants:
  - grade != previous.grade or delta >= previous.delta

rows:
  - [IT3, [0, 3], 0]
  - [IT3, [3, 6], 1]
  - [IT3, [6, 10], 1]
  - [IT3, [10, 18], 1]
  - [IT3, [18, 30], 1.5]
  - [IT3, [30, 50], 1.5]
  - [IT3, [50, 80], 2]
  - [IT3, [80, 120], 2]
  - [IT3, [120, 180], 3]
  - [IT3, [180, 250], 3]
  - [IT3, [250, 315], 4]
  - [IT3, [315, 400], 4]
  - [IT3, [400, 500], 5]
  - [IT4, [0, 3], 0]
  - [IT4, [3, 6], 1.5]
  - [IT4, [6, 10], 1.5]
  - [IT4, [10, 18], 2]
  - [IT4, [18, 30], 2]
  - [IT4, [30, 50], 3]
  - [IT4, [50, 80], 3]
  - [IT4, [80, 120], 4]
  - [IT4, [120, 180], 4]
  - [IT4, [180, 250], 4]
  - [IT4, [250, 315], 4]
  - [IT4, [315, 400], 5]
  - [IT4, [400, 500], 5]
  - [IT5, [0, 3], 0]
  - [IT5, [3, 6], 1]
  - [IT5, [6, 10], 2]
  - [IT5, [10, 18], 3]
  - [IT5, [18, 30], 3]
  - [IT5, [30, 50], 4]
  - [IT5, [50, 80], 5]
  - [IT5, [80, 120], 5]
  - [IT5, [120, 180], 6]
  - [IT5, [180, 250], 6]
  - [IT5, [250, 315], 7]
  - [IT5, [315, 400], 7]
  - [IT5, [400, 500], 7]
  - [IT6, [0, 3], 0]
  - [IT6, [3, 6], 3]
  - [IT6, [6, 10], 3]
  - [IT6, [10, 18], 3]
  - [IT6, [18, 30], 4]
  - [IT6, [30, 50], 5]
  - [IT6, [50, 80], 6]
  - [IT6, [80, 120], 7]
  - [IT6, [120, 180], 7]
  - [IT6, [180, 250], 9]
  - [IT6, [250, 315], 9]
  - [IT6, [315, 400], 11]
  - [IT6, [400, 500], 13]
  - [IT7, [0, 3], 0]
  - [IT7, [3, 6], 4]
  - [IT7, [6, 10], 6]
  - [IT7, [10, 18], 7]
  - [IT7, [18, 30], 8]
  - [IT7, [30, 50], 9]
  - [IT7, [50, 80], 11]
  - [IT7, [80, 120], 13]
  - [IT7, [120, 180], 15]
  - [IT7, [180, 250], 17]
  - [IT7, [250, 315], 20]
  - [IT7, [315, 400], 21]
  - [IT7, [400, 500], 23]
  - [IT8, [0, 3], 0]
  - [IT8, [3, 6], 6]
  - [IT8, [6, 10], 7]
  - [IT8, [10, 18], 9]
  - [IT8, [18, 30], 12]
  - [IT8, [30, 50], 14]
  - [IT8, [50, 80], 16]
  - [IT8, [80, 120], 19]
  - [IT8, [120, 180], 23]
  - [IT8, [180, 250], 26]
  - [IT8, [250, 315], 29]
  - [IT8, [315, 400], 32]
  - [IT8, [400, 500], 34]
