format: 2
id: material.strength
version: 2
title: Strength of materials by size
description: >-
  Cast iron goes by its wall. An empty cell has no source. What kind of figure each is, a minimum or
  a typical one, is in material.details.
source:
  standard: EN 10025-2, EN 10083 and others
  read_from: >-
    Model-compiled from makers' and stockists' data sheets, FreeCAD material cards, DIN 743 data and
    Shigley's table A-20. The standards themselves were not read.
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
    optional: true
key: [grade, size]
invariants:
  - given(yield_strength) or given(tensile)
  - not given(yield_strength, tensile) or yield_strength <= tensile

rows:
  - [S235JR, [0, 16], 235, 360]
  - [S235JR, [16, 40], 225, 360]
  - [S235JR, [40, 63], 215, 360]
  - [S235JR, [63, 80], 215, 360]
  - [S235JR, [80, 100], 215, 360, {confidence: single-source}]
  - [S235JR, [100, 150], 195, 350, {confidence: single-source}]
  - [S235JR, [150, 200], 185, 340, {confidence: single-source}]
  - [S235JR, [200, 250], 175, 340, {confidence: single-source}]
  - [S235JR, [250, 400], 165, 330, {confidence: single-source, note: Flat products only.}]
  - [S275JR, [0, 16], 275, 410]
  - [S275JR, [16, 40], 265, 410]
  - [S275JR, [40, 63], 255, 410]
  - [S275JR, [63, 80], 245, 410]
  - [S275JR, [80, 100], 235, 410, {confidence: single-source}]
  - [S275JR, [100, 150], 225, 400, {confidence: single-source}]
  - [S275JR, [150, 200], 215, 380, {confidence: single-source}]
  - [S275JR, [200, 250], 205, 380, {confidence: single-source}]
  - [S275JR, [250, 400], 195, 380, {confidence: single-source, note: Flat products only.}]
  - [S355J2, [0, 16], 355, 470]
  - [S355J2, [16, 40], 345, 470]
  - [S355J2, [40, 63], 335, 470]
  - [S355J2, [63, 80], 325, 470]
  - [S355J2, [80, 100], 315, 470, {confidence: single-source}]
  - [S355J2, [100, 150], 295, 450, {confidence: single-source}]
  - [S355J2, [150, 200], 285, 450, {confidence: single-source}]
  - [S355J2, [200, 250], 275, 450, {confidence: single-source}]
  - [S355J2, [250, 400], 265, 450, {confidence: single-source, note: Flat products only.}]
  - [S450J0, [0, 16], 450, 550, {note: Long products.}]
  - [S450J0, [16, 40], 430, 550]
  - [S450J0, [40, 63], 410, 550]
  - [S450J0, [63, 80], 390, 550]
  - [S450J0, [80, 100], 380, 550, {confidence: single-source}]
  - [S450J0, [100, 150], 380, 530, {confidence: single-source}]
  - [E295, [0, 16], 295, 470, {note: The band's end at 150 mm is inferred from the other grades.}]
  - [E295, [16, 40], 285, 470]
  - [E295, [40, 63], 275, 470, {confidence: single-source}]
  - [E295, [63, 80], 265, 470, {confidence: single-source}]
  - [E295, [80, 100], 255, 470, {confidence: single-source}]
  - [E295, [100, 150], 245, 450, {confidence: single-source}]
  - [E335, [0, 16], 335, 570, {note: The band's end at 150 mm is inferred from the other grades.}]
  - [E335, [16, 40], 325, 570]
  - [E335, [40, 63], 315, 570, {confidence: single-source}]
  - [E335, [63, 80], 305, 570, {confidence: single-source}]
  - [E335, [80, 100], 295, 570, {confidence: single-source}]
  - [E335, [100, 150], 275, 550, {confidence: single-source}]
  - [E360, [0, 16], 360, 670]
  - [E360, [16, 40], 355, 670, {confidence: single-source}]
  - [C22E, [0, 16], 340, 500]
  - [C35+N, [0, 16], 300, 550, {confidence: single-source,
      note: "Saarstahl's sheet gives 280/510, 250/480, 230/460."}]
  - [C35+N, [16, 100], 270, 520, {confidence: single-source}]
  - [C35+N, [100, 250], 245, 500, {confidence: single-source}]
  - [C35+QT, [0, 16], 430, 630]
  - [C35+QT, [16, 40], 380, 600]
  - [C35+QT, [40, 100], 320, 550]
  - [C40, [0, 16], 460, 650]
  - [C45+N, [0, 16], 340, 620]
  - [C45+N, [16, 100], 305, 580]
  - [C45+N, [100, 250], 275, 560]
  - [C45+QT, [0, 16], 490, 700]
  - [C45+QT, [16, 40], 430, 650]
  - [C45+QT, [40, 100], 370, 630]
  - [C55, [0, 16], 550, 800, {note: An older table gives 500 for 16-40 mm.}]
  - [C60, [0, 16], 580, 850]
  - [28Mn6, [0, 16], 590, 800, {confidence: single-source}]
  - [41Cr4, [0, 16], 800, 1000]
  - [41Cr4, [16, 40], 660, 900]
  - [41Cr4, [40, 100], 560, 800]
  - [25CrMo4, [0, 16], 700, 900, {confidence: single-source}]
  - [25CrMo4, [16, 40], 600, 800]
  - [25CrMo4, [40, 100], 450, 700, {confidence: single-source}]
  - [25CrMo4, [100, 160], 400, 650, {confidence: single-source}]
  - [34CrMo4, [0, 16], 800, 1000, {confidence: single-source}]
  - [42CrMo4, [0, 16], 900, 1100]
  - [42CrMo4, [16, 40], 750, 1000]
  - [42CrMo4, [40, 100], 650, 900]
  - [42CrMo4, [100, 160], 550, 800]
  - [42CrMo4, [160, 250], 500, 750]
  - [50CrMo4, [0, 16], 900, 1100, {confidence: single-source}]
  - [50CrMo4, [16, 40], 780, 1000, {confidence: single-source}]
  - [51CrV4, [0, 16], 900, ~, {confidence: single-source}]
  - [51CrV4, [16, 40], 800, 1000, {confidence: single-source}]
  - [51CrV4, [40, 100], 700, 900, {confidence: single-source}]
  - [51CrV4, [100, 160], 650, ~, {confidence: single-source}]
  - [51CrV4, [160, 250], 600, ~, {confidence: single-source}]
  - [36CrNiMo4, [0, 16], 900, 1100]
  - [34CrNiMo6, [0, 16], 1000, 1200]
  - [34CrNiMo6, [16, 40], 900, 1100, {confidence: single-source}]
  - [34CrNiMo6, [40, 100], 800, 1000, {confidence: single-source}]
  - [34CrNiMo6, [100, 160], 700, 900, {confidence: single-source}]
  - [34CrNiMo6, [160, 250], 600, 800, {confidence: single-source}]
  - [36NiCrMo16, [0, 16], 1050, 1250, {confidence: single-source}]
  - [S355J2+N forged, [0, 100], 315, 490, {confidence: single-source,
      note: Size is the ruling section's thickness; the standard names S355J2G3.}]
  - [C45+N forged, [0, 100], 305, 580, {confidence: single-source,
      note: Size is the ruling section's thickness.}]
  - [C45+N forged, [100, 250], 275, 560, {confidence: single-source}]
  - [C45+N forged, [250, 500], 240, ~, {confidence: single-source}]
  - [C45+N forged, [500, 1000], 230, ~, {confidence: single-source}]
  - [42CrMo4+QT forged, [0, 160], 500, ~, {confidence: single-source,
      note: Size is the ruling section's thickness.}]
  - [42CrMo4+QT forged, [160, 330], 460, ~, {confidence: single-source}]
  - [42CrMo4+QT forged, [330, 660], 390, ~, {confidence: single-source}]
  - [C10E+C, [5, 10], 350, 460, {confidence: single-source}]
  - [C10E+C, [10, 16], 300, 430, {confidence: single-source}]
  - [C10E+C, [16, 40], 250, 400, {confidence: single-source}]
  - [C10E+C, [40, 63], 200, 350, {confidence: single-source}]
  - [C10E+C, [63, 100], 180, 320, {confidence: single-source}]
  - [11SMn30, [5, 10], 440, ~, {confidence: single-source}]
  - [11SMn30, [10, 16], 410, ~, {confidence: single-source}]
  - [11SMn30, [16, 40], 375, 460, {confidence: single-source}]
  - [11SMn30, [40, 63], 305, ~, {confidence: single-source}]
  - [11SMn30, [63, 100], 245, ~, {confidence: single-source}]
  - [C10E case hardened, [0, 16], 310, 500, {confidence: single-source}]
  - [17Cr3, [0, 16], 545, 800, {confidence: single-source}]
  - [16MnCr5, [0, 16], 695, 1000, {confidence: single-source,
      note: 16-30 mm is the old 30 mm test bar.}]
  - [16MnCr5, [16, 30], 590, 780, {confidence: single-source}]
  - [20MnCr5, [0, 16], 850, 1200, {confidence: single-source,
      note: 16-30 mm is the old 30 mm test bar.}]
  - [20MnCr5, [16, 30], 685, 980, {confidence: single-source}]
  - [20NiCrMo2-2, [0, 16], 630, 900, {confidence: single-source, note: The card states no size.}]
  - [18CrNiMo7-6, [0, 16], 850, 1200, {confidence: single-source,
      note: FreeCAD's 17CrNiMo6 gives 830/1150.}]
  - [31CrMo12, [16, 40], 835, 1030, {confidence: single-source}]
  - [31CrMo12, [40, 100], 785, 980]
  - [31CrMo12, [100, 160], 735, 930, {confidence: single-source}]
  - [31CrMoV9, [0, 100], 800, 1000, {confidence: single-source}]
  - [100Cr6, [~, ~], 1700, 2000, {confidence: single-source}]
  - [X5CrNi18-10, [0, 160], 190, 500, {confidence: single-source}]
  - [X5CrNi18-10, [160, 250], 190, 500, {confidence: single-source}]
  - [X8CrNiS18-9, [0, 160], 190, 500]
  - [X5CrNiMo17-12-2, [0, 160], 200, 500, {confidence: single-source}]
  - [X2CrNiMoN22-5-3, [0, 160], 450, 650, {confidence: single-source}]
  - [X6Cr17, [0, 100], 240, 400, {confidence: single-source}]
  - [X20Cr13+QT700, [0, 160], 500, 700, {confidence: single-source}]
  - [X20Cr13+QT800, [0, 160], 600, 800, {confidence: single-source}]
  - [X5CrNiCuNb16-4+P800, [0, 100], 520, 800, {confidence: single-source}]
  - [X5CrNiCuNb16-4+P930, [0, 100], 720, 930, {confidence: single-source}]
  - [X5CrNiCuNb16-4+P1070, [0, 100], 1000, 1070, {confidence: single-source}]
  - [GE200, [~, ~], 200, 380]
  - [GE240, [~, ~], 230, 450, {note: The GS-45 value; EN 10293 names 240.}]
  - [GE260, [~, ~], 260, 520]
  - [GE300, [0, 30], 300, 600, {note: The band edges are recalled.}]
  - [EN-GJL-150 test bar, [~, ~], ~, 150]
  - [EN-GJL-200 test bar, [~, ~], ~, 200]
  - [EN-GJL-250 test bar, [~, ~], ~, 250]
  - [EN-GJL-300 test bar, [~, ~], ~, 300]
  - [EN-GJL-150, [5, 10], ~, 155, {confidence: single-source, note: The end at 150 mm is recalled.}]
  - [EN-GJL-150, [10, 20], ~, 130, {confidence: single-source}]
  - [EN-GJL-150, [20, 40], ~, 110, {confidence: single-source}]
  - [EN-GJL-150, [40, 80], ~, 95, {confidence: single-source}]
  - [EN-GJL-150, [80, 150], ~, 80, {confidence: single-source}]
  - [EN-GJL-200, [5, 10], ~, 205, {confidence: single-source, note: The end at 150 mm is recalled.}]
  - [EN-GJL-200, [10, 20], ~, 180, {confidence: single-source}]
  - [EN-GJL-200, [20, 40], ~, 155, {confidence: single-source}]
  - [EN-GJL-200, [40, 80], ~, 130, {confidence: single-source}]
  - [EN-GJL-200, [80, 150], ~, 115, {confidence: single-source}]
  - [EN-GJL-250, [5, 10], ~, 250, {confidence: single-source, note: The end at 150 mm is recalled.}]
  - [EN-GJL-250, [10, 20], ~, 225, {confidence: single-source}]
  - [EN-GJL-250, [20, 40], ~, 195, {confidence: single-source}]
  - [EN-GJL-250, [40, 80], ~, 170, {confidence: single-source}]
  - [EN-GJL-250, [80, 150], ~, 155, {confidence: single-source}]
  - [EN-GJL-300, [10, 20], ~, 270, {confidence: single-source,
      note: The end at 150 mm is recalled.}]
  - [EN-GJL-300, [20, 40], ~, 240, {confidence: single-source}]
  - [EN-GJL-300, [40, 80], ~, 210, {confidence: single-source}]
  - [EN-GJL-300, [80, 150], ~, 195, {confidence: single-source}]
  - [EN-GJS-400-15, [0, 30], 250, 400]
  - [EN-GJS-400-15, [30, 60], 250, 390, {confidence: single-source}]
  - [EN-GJS-400-15, [60, 200], 240, 370, {confidence: single-source}]
  - [EN-GJS-450-10, [0, 30], 310, 450, {confidence: single-source}]
  - [EN-GJS-500-7, [0, 30], 320, 500]
  - [EN-GJS-500-7, [30, 60], 300, 450, {confidence: single-source}]
  - [EN-GJS-500-7, [60, 200], 290, 420, {confidence: single-source}]
  - [EN-GJS-600-3, [0, 30], 370, 600]
  - [EN-GJS-700-2, [0, 30], 420, 700]
  - [EN-GJS-800-2, [0, 30], 480, 800]
  - [CuSn12-C, [~, ~], 140, 260, {confidence: single-source, note: Weak sources.}]
  - [CuSn12Ni2-C, [~, ~], 160, 280, {confidence: single-source}]
  - [CuSn7Zn2Pb3-C, [~, ~], 130, 230, {confidence: single-source}]
  - [CuAl10Fe5Ni5-C, [~, ~], 250, 600, {confidence: single-source}]
  - [CuZn39Pb3, [6, 80], 230, 360, {confidence: single-source, note: Lowest of the tempers.}]
  - [C93200, [~, ~], 125, 240, {confidence: single-source}]
  - [C95400, [~, ~], 207, 517, {confidence: single-source, note: 30/75 ksi.}]
  - [C63000, [~, ~], 414, 689, {confidence: single-source, note: 60/100 ksi at 4 in.}]
  - [C36000, [~, ~], 310, 385, {confidence: single-source}]
  - [EN AW-6061 T6 extruded, [0, 200], 240, 260, {confidence: single-source}]
  - [EN AW-6061 T6, [~, ~], 276, 310]
  - [EN AW-6063, [0, 150], 170, 215, {confidence: single-source}]
  - [EN AW-6063, [150, 200], 160, 195, {confidence: single-source}]
  - [EN AW-6082, [0, 20], 250, 295, {confidence: single-source, note: Strength peaks at 20-150 mm.}]
  - [EN AW-6082, [20, 150], 260, 310]
  - [EN AW-6082, [150, 200], 240, 280, {confidence: single-source}]
  - [EN AW-6082, [200, 250], 200, 270, {confidence: single-source}]
  - [EN AW-6082 T651 plate, [6, 12.5], 255, 300, {confidence: single-source}]
  - [EN AW-6082 T651 plate, [12.5, 100], 240, 295, {confidence: single-source}]
  - [EN AW-6082 T651 plate, [100, 150], 240, 275, {confidence: single-source}]
  - [EN AW-2014A, [0, 25], 370, 415, {confidence: single-source,
      note: Strength peaks at 75-150 mm.}]
  - [EN AW-2014A, [25, 75], 415, 460, {confidence: single-source}]
  - [EN AW-2014A, [75, 150], 420, 465, {confidence: single-source}]
  - [EN AW-2014A, [150, 200], 350, 430, {confidence: single-source}]
  - [EN AW-2024, [~, ~], 324, 469, {confidence: single-source}]
  - [EN AW-7075, [~, ~], 503, 572]
  - [Ti-6Al-4V, [~, ~], 828, 895, {confidence: single-source,
      note: Typical 880/950 in two libraries.}]
  - [ASTM A36, [~, ~], 250, 400, {note: No size stated; very thick plate is lower.}]
  - [AISI 304, [~, ~], 205, 515, {confidence: single-source, note: 30/75 ksi.}]
  - [AISI 316L, [~, ~], 170, 485, {confidence: single-source}]
  - [AISI 410, [~, ~], 275, 480, {confidence: single-source}]
  - [17-4PH H900, [~, ~], 1170, 1310, {confidence: single-source}]
  - [17-4PH H1025, [~, ~], 1000, ~, {confidence: single-source}]
  - [17-4PH H1150, [~, ~], 724, 931, {confidence: single-source, note: 105/135 ksi.}]
  - [ASTM A48 class 30, [~, ~], ~, 207, {confidence: single-source,
      note: "30 ksi, which is the class number."}]
  - [ASTM A48 class 40, [~, ~], ~, 276, {confidence: single-source,
      note: "40 ksi, which is the class number."}]
  - [ASTM A536 65-45-12, [~, ~], 310, 448, {confidence: single-source,
      note: "45/65 ksi, which are in the name."}]
  - [AISI 1010 hot rolled, [~, ~], 180, 320, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1010 cold drawn, [~, ~], 300, 370, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1018 hot rolled, [~, ~], 220, 400, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1018 cold drawn, [~, ~], 370, 440, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1020 hot rolled, [~, ~], 210, 380, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1020 cold drawn, [~, ~], 390, 470, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1030 hot rolled, [~, ~], 260, 470, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1030 cold drawn, [~, ~], 440, 520, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1035 hot rolled, [~, ~], 270, 500, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1035 cold drawn, [~, ~], 460, 550, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1040 hot rolled, [~, ~], 290, 520, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1040 cold drawn, [~, ~], 490, 590, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1045 hot rolled, [~, ~], 310, 570, {note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1045 cold drawn, [~, ~], 530, 630, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1050 hot rolled, [~, ~], 340, 620, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 1050 cold drawn, [~, ~], 580, 690, {confidence: single-source,
      note: For bars of about 18–32 mm; not guaranteed.}]
  - [AISI 4140 annealed, [~, ~], 417, 655, {note: Small test bar; thicker bars are weaker.}]
  - [AISI 4140 normalised, [~, ~], 655, 1020, {note: Small test bar; thicker bars are weaker.}]
  - [AISI 4140 tempered 425 C, [~, ~], 1138, 1248, {confidence: single-source,
      note: Small test bar; thicker bars are weaker.}]
  - [AISI 4140 tempered 540 C, [~, ~], 834, 951, {confidence: single-source,
      note: Small test bar; thicker bars are weaker.}]
  - [AISI 4140 tempered 650 C, [~, ~], 655, 758, {confidence: single-source,
      note: Small test bar; thicker bars are weaker.}]
  - [AISI 4340 annealed, [~, ~], 472, 745, {confidence: single-source,
      note: Small test bar; thicker bars are weaker.}]
  - [AISI 4340 normalised, [~, ~], 862, 1279, {confidence: single-source,
      note: Small test bar; thicker bars are weaker.}]
  - [AISI 4340 tempered 425 C, [0, 25.4], 1379, 1434, {confidence: single-source,
      note: Tested on 1 in and 4 in rounds.}]
  - [AISI 4340 tempered 425 C, [25.4, 101.6], 1269, 1331, {confidence: single-source}]
  - [AISI 4340 tempered 540 C, [0, 25.4], 1124, 1200, {confidence: single-source,
      note: Tested on 1 in and 4 in rounds.}]
  - [AISI 4340 tempered 540 C, [25.4, 101.6], 1096, 1172, {confidence: single-source}]
  - [AISI 4340 tempered 650 C, [0, 25.4], 855, 979, {confidence: single-source,
      note: Tested on 1 in and 4 in rounds.}]
  - [AISI 4340 tempered 650 C, [25.4, 101.6], 820, 938, {confidence: single-source}]
  - [CuZn38Pb2, [2, 40], 230, 410, {confidence: single-source}]
  - [CuZn36Pb3, [~, ~], 140, 330, {confidence: single-source}]
  - [Polyamide 6, [~, ~], 70.5, 75.5, {confidence: single-source,
      note: Short-term values; plastics creep.}]
  - [POM, [~, ~], 70, 70, {confidence: single-source, note: Short-term values; plastics creep.}]
