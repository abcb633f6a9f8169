format: 2
id: material.strength
version: 2
title: Strength of materials by size
source:
  standard: EN 10025-2, EN 10083 and others
  read_from: >-
    Model-compiled from makers' data sheets, FreeCAD material cards and DIN 743 data. The standards
    themselves were not read.
confidence: confirmed

columns:
  grade:
    label: Material
    type: text
  size:
    label: Diameter or thickness
    band: mm
  yield_strength:
    label: Yield strength
    symbol: R_e
    unit: MPa
    optional: true
  tensile:
    label: Tensile strength
    symbol: R_m
    unit: MPa
key: [grade, size]
invariants:
  - not given(yield_strength) or yield_strength <= tensile

rows:
  - [S235JR, [0, 16], 235, 360]
  - [S235JR, [16, 40], 225, 360]
  - [S235JR, [40, 100], 215, 360]
  - [S235JR, [100, 125], 195, 350, {confidence: single-source}]
  - [S355J2, [0, 16], 355, 470]
  - [S355J2, [16, 40], 345, 470]
  - [S355J2, [40, 63], 335, 470]
  - [S355J2, [63, 80], 325, 470]
  - [S355J2, [80, 100], 315, 470]
  - [S355J2, [100, 125], 295, 450, {confidence: single-source}]
  - [E295, [0, 16], 295, 470]
  - [E295, [16, 40], 285, 470]
  - [E295, [40, 63], 275, 470, {confidence: single-source}]
  - [E295, [63, 80], 265, 470, {confidence: single-source}]
  - [E295, [80, 100], 255, 470, {confidence: single-source}]
  - [E295, [100, 125], 245, 450, {confidence: single-source}]
  - [E335, [0, 16], 335, 570]
  - [E335, [16, 40], 325, 570]
  - [E335, [40, 63], 315, 570, {confidence: single-source}]
  - [E335, [63, 80], 305, 570, {confidence: single-source}]
  - [E335, [80, 100], 295, 570, {confidence: single-source}]
  - [E335, [100, 125], 275, 550, {confidence: single-source}]
  - [C35, [0, 16], 430, 630]
  - [C35, [16, 40], 380, 600]
  - [C35, [40, 100], 320, 550, {confidence: single-source}]
  - [C45+QT, [0, 16], 490, 700]
  - [C45+QT, [16, 40], 430, 650]
  - [C45+QT, [40, 100], 370, 630, {confidence: single-source}]
  - [C45+N, [0, 16], 340, 620, {confidence: single-source}]
  - [C45+N, [16, 100], 305, 580, {confidence: single-source}]
  - [C45+N, [100, 250], 275, 560, {confidence: single-source}]
  - [41Cr4, [0, 16], 800, 1000]
  - [41Cr4, [16, 40], 660, 900, {confidence: single-source}]
  - [41Cr4, [40, 100], 560, 800, {confidence: single-source}]
  - [42CrMo4, [0, 16], 900, 1100]
  - [42CrMo4, [16, 40], 750, 1000]
  - [42CrMo4, [40, 100], 650, 900]
  - [42CrMo4, [100, 160], 550, 800]
  - [42CrMo4, [160, 250], 500, 750]
  - [34CrNiMo6, [0, 16], 1000, 1200]
  - [34CrNiMo6, [16, 40], 900, 1100, {confidence: inferred}]
  - [34CrNiMo6, [40, 100], 800, 1000, {confidence: inferred}]
  - [16MnCr5, [0, 16], 695, 1000, {confidence: single-source}]
  - [16MnCr5, [16, 40], ~, 900, {confidence: single-source,
      note: No yield strength is published for this size.}]
  - [16MnCr5, [40, 100], ~, 700, {confidence: single-source,
      note: No yield strength is published for this size.}]
  - [20MnCr5, [0, 16], 850, 1200, {confidence: single-source}]
  - [100Cr6, [~, ~], 1700, 2000, {confidence: single-source,
      note: "Example strengths, not minima."}]
  - [X5CrNi18-10, [~, ~], 210, 520, {note: Flat product; the minima of bar are lower.}]
  - [GE200, [~, ~], 200, 380]
  - [GE240, [~, ~], 230, 450]
  - [GE260, [~, ~], 260, 520]
  - [EN-GJL-200, [~, ~], ~, 200, {note: "Brittle, with no yield point."}]
  - [EN-GJL-250, [~, ~], ~, 250, {note: "Brittle, with no yield point."}]
  - [EN-GJL-300, [~, ~], ~, 300, {note: "Brittle, with no yield point."}]
  - [EN-GJS-400-15, [~, ~], 250, 400]
  - [EN-GJS-500-7, [~, ~], 320, 500]
  - [CuSn12-C, [~, ~], 172, 276, {confidence: single-source,
      note: Indicative; the elastic constants are those of CuSn12Ni2.}]
  - [CuZn38Pb2, [2, 40], 230, 410, {confidence: single-source}]
  - [CuZn36Pb3, [~, ~], 140, 330, {confidence: single-source}]
  - [EN AW-6082, [0, 20], 250, 295, {confidence: single-source}]
  - [EN AW-6082, [20, 150], 260, 310]
  - [EN AW-6082, [150, 200], 240, 280, {confidence: single-source}]
  - [EN AW-6082, [200, 250], 200, 270, {confidence: single-source}]
  - [EN AW-7075, [~, ~], 503, 572, {confidence: single-source, note: "Typical values, not minima."}]
  - [Polyamide 6, [~, ~], 70.5, 75.5, {confidence: single-source,
      note: Short-term values; plastics creep.}]
  - [POM, [~, ~], 70, 70, {confidence: single-source, note: Short-term values; plastics creep.}]
