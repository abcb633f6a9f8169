format: 2
id: material.names
version: 2
title: Names of materials
description: >-
  Letter case, spaces and hyphens do not matter. A name without a material has two meanings.
source:
  standard: EN 10025-2, EN 10083 and others
  read_from: >-
    Model-compiled from makers' data sheets, FreeCAD material cards and DIN 743 data. The standards
    themselves were not read.
confidence: confirmed

columns:
  name:
    label: Name
    type: text
    loose: true
  grade:
    label: Material
    type: text
    optional: true
  condition_assumed:
    label: Condition assumed
    type: boolean

rows:
  - [S235JR, S235JR, false]
  - [1.0038, S235JR, false]
  - [St3S, S235JR, false]
  - [S235, S235JR, false]
  - [S355J2, S355J2, false]
  - [1.0577, S355J2, false]
  - [18G2A, S355J2, false, {confidence: single-source}]
  - [S355, S355J2, false]
  - [E295, E295, false]
  - [1.0050, E295, false]
  - [St5, E295, false, {confidence: single-source}]
  - [E335, E335, false]
  - [1.0060, E335, false]
  - [St6, E335, false, {confidence: single-source}]
  - [C35, C35, false]
  - [1.0501, C35, false]
  - [35, C35, false]
  - [C35+QT, C35, false]
  - [C45+QT, C45+QT, false]
  - [1.0503, C45+QT, true]
  - [45, C45+QT, true]
  - [C45, C45+QT, true]
  - [1.0503+QT, C45+QT, false]
  - [45+QT, C45+QT, false]
  - [C45+N, C45+N, false]
  - [1.0503+N, C45+N, false]
  - [45+N, C45+N, false]
  - [41Cr4, 41Cr4, false]
  - [1.7035, 41Cr4, false]
  - [40H, 41Cr4, false, {confidence: single-source}]
  - [41Cr4+QT, 41Cr4, false]
  - [42CrMo4, 42CrMo4, false]
  - [1.7225, 42CrMo4, false]
  - [40HM, 42CrMo4, false, {confidence: inferred}]
  - [42CrMo4+QT, 42CrMo4, false]
  - [34CrNiMo6, 34CrNiMo6, false]
  - [1.6582, 34CrNiMo6, false]
  - [34HNM, 34CrNiMo6, false, {confidence: single-source}]
  - [34CrNiMo6+QT, 34CrNiMo6, false]
  - [16MnCr5, 16MnCr5, false]
  - [1.7131, 16MnCr5, false]
  - [16HG, 16MnCr5, false, {confidence: single-source}]
  - [20MnCr5, 20MnCr5, false]
  - [1.7147, 20MnCr5, false]
  - [20HG, 20MnCr5, false, {confidence: inferred}]
  - [100Cr6, 100Cr6, false]
  - [1.3505, 100Cr6, false]
  - [ŁH15, 100Cr6, false, {confidence: single-source}]
  - [X5CrNi18-10, X5CrNi18-10, false]
  - [1.4301, X5CrNi18-10, false]
  - [0H18N9, X5CrNi18-10, false]
  - [GE200, GE200, false]
  - [1.0420, GE200, false]
  - [GS-38, GE200, false]
  - [GE200 (GS-38), GE200, false]
  - [GE240, GE240, false]
  - [1.0446, GE240, false]
  - [GS-45, GE240, false]
  - [GE240 (GS-45), GE240, false]
  - [GE260, GE260, false]
  - [1.0552, GE260, false]
  - [GS-52, GE260, false]
  - [GE260 (GS-52), GE260, false]
  - [EN-GJL-200, EN-GJL-200, false]
  - [0.6020, EN-GJL-200, false]
  - [Zl200, EN-GJL-200, false, {confidence: inferred}]
  - [GJL-200, EN-GJL-200, false]
  - [EN-GJL-250, EN-GJL-250, false]
  - [0.6025, EN-GJL-250, false]
  - [Zl250, EN-GJL-250, false, {confidence: single-source}]
  - [GJL-250, EN-GJL-250, false]
  - [EN-GJL-300, EN-GJL-300, false]
  - [0.6030, EN-GJL-300, false]
  - [Zl300, EN-GJL-300, false, {confidence: inferred}]
  - [GJL-300, EN-GJL-300, false]
  - [EN-GJS-400-15, EN-GJS-400-15, false]
  - [0.7040, EN-GJS-400-15, false]
  - [Zs400-15, EN-GJS-400-15, false, {confidence: single-source}]
  - [GJS-400-15, EN-GJS-400-15, false]
  - [EN-GJS-500-7, EN-GJS-500-7, false]
  - [0.7050, EN-GJS-500-7, false]
  - [Zs500-7, EN-GJS-500-7, false, {confidence: single-source}]
  - [GJS-500-7, EN-GJS-500-7, false]
  - [CuSn12-C, CuSn12-C, false]
  - [CC483K, CuSn12-C, false]
  - [CuZn38Pb2, CuZn38Pb2, false]
  - [CW608N, CuZn38Pb2, false]
  - [CuZn36Pb3, CuZn36Pb3, false]
  - [CW603N, CuZn36Pb3, false]
  - [EN AW-6082, EN AW-6082, false]
  - [3.2315, EN AW-6082, false]
  - [PA4, EN AW-6082, false, {confidence: single-source}]
  - [AW-6082, EN AW-6082, false]
  - [6082, EN AW-6082, false]
  - [EN AW-7075, EN AW-7075, false]
  - [3.4365, EN AW-7075, false]
  - [PA9, EN AW-7075, false, {confidence: single-source}]
  - [AW-7075, EN AW-7075, false]
  - [7075, EN AW-7075, false]
  - [Polyamide 6, Polyamide 6, false]
  - [PA6 (polyamide), Polyamide 6, false]
  - [polyamide, Polyamide 6, false]
  - [poliamid, Polyamide 6, false]
  - [POM, POM, false]
  - [PA6, ~, false]
