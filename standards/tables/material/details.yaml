format: 2
id: material.details
version: 2
title: Kinds of material, and what their strengths mean
description: The kind and the size effect are model-labelled. A grade of your own needs no row here.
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
  base:
    label: Grade without its condition
    type: text
  kind:
    label: Kind of material
    type: text
  standard:
    label: Standard
    type: text
    optional: true
  basis:
    label: The strengths are
    type: text
  by_wall:
    label: Strength goes by the wall
    type: boolean
  size_effect:
    label: Size effect
    type: text
    optional: true
  usual:
    label: Taken for the bare name
    type: boolean

terms:
  structural_steel: structural steel
  carbon_steel: carbon steel
  alloy_steel: alloy steel
  case_hardening_steel: case-hardening steel
  bearing_steel: bearing steel
  stainless_steel: stainless steel
  cast_steel: cast steel
  grey_iron: grey iron
  ductile_iron: ductile iron
  copper_alloy: copper alloy
  aluminium_alloy: aluminium alloy
  titanium_alloy: titanium alloy
  polymer: polymer
  structural: structural
  nitriding: nitriding
  quenched_tempered: quenched and tempered
  case_hardening_ni: case-hardening, Cr-Ni-Mo
  case_hardening: case-hardening, other
  minimum: guaranteed minima
  core_design: design values for the core
  typical: typical values
  expected: expected in the casting
  estimated: estimated minima
  test_bar: test bar

rows:
  - [S235JR, S235JR, structural_steel, EN 10025-2, minimum, false, structural, true]
  - [S275JR, S275JR, structural_steel, EN 10025-2, minimum, false, structural, true]
  - [S355J2, S355J2, structural_steel, EN 10025-2, minimum, false, structural, true]
  - [S450J0, S450J0, structural_steel, EN 10025-2, minimum, false, structural, true]
  - [E295, E295, structural_steel, EN 10025-2, minimum, false, structural, true]
  - [E335, E335, structural_steel, EN 10025-2, minimum, false, structural, true]
  - [E360, E360, structural_steel, EN 10025-2, minimum, false, structural, true]
  - [C22E, C22E, carbon_steel, EN 10083-2, minimum, false, quenched_tempered, true]
  - [C35+N, C35, carbon_steel, EN 10083-2, minimum, false, structural, true]
  - [C35+QT, C35, carbon_steel, EN 10083-2, minimum, false, quenched_tempered, false]
  - [C40, C40, carbon_steel, EN 10083-2, minimum, false, quenched_tempered, true]
  - [C45+N, C45, carbon_steel, EN 10083-2, minimum, false, structural, true]
  - [C45+QT, C45, carbon_steel, EN 10083-2, minimum, false, quenched_tempered, false]
  - [C55, C55, carbon_steel, EN 10083-2, minimum, false, quenched_tempered, true]
  - [C60, C60, carbon_steel, EN 10083-2, minimum, false, quenched_tempered, true]
  - [28Mn6, 28Mn6, alloy_steel, EN 10083-2, minimum, false, quenched_tempered, true]
  - [41Cr4, 41Cr4, alloy_steel, EN 10083-3, minimum, false, quenched_tempered, true]
  - [25CrMo4, 25CrMo4, alloy_steel, EN 10083-3, minimum, false, quenched_tempered, true]
  - [34CrMo4, 34CrMo4, alloy_steel, EN 10083-3, minimum, false, quenched_tempered, true]
  - [42CrMo4, 42CrMo4, alloy_steel, EN 10083-3, minimum, false, quenched_tempered, true]
  - [50CrMo4, 50CrMo4, alloy_steel, EN 10083-3, minimum, false, quenched_tempered, true]
  - [51CrV4, 51CrV4, alloy_steel, EN 10083-3, minimum, false, quenched_tempered, true]
  - [36CrNiMo4, 36CrNiMo4, alloy_steel, EN 10083-1:1996, minimum, false, quenched_tempered, true]
  - [34CrNiMo6, 34CrNiMo6, alloy_steel, EN 10083-3, minimum, false, quenched_tempered, true]
  - [36NiCrMo16, 36NiCrMo16, alloy_steel, EN 10083-3, minimum, false, quenched_tempered, true]
  - [S355J2+N forged, S355J2, structural_steel, EN 10250-2, minimum, false, structural, false]
  - [C45+N forged, C45, carbon_steel, EN 10250-2, minimum, false, structural, false]
  - [42CrMo4+QT forged, 42CrMo4, alloy_steel, EN 10250-3, minimum, false, quenched_tempered, false]
  - [C10E+C, C10E, carbon_steel, EN 10277, minimum, false, quenched_tempered, true]
  - [11SMn30, 11SMn30, carbon_steel, EN 10277, minimum, false, quenched_tempered, true]
  - [C10E case hardened, C10E, case_hardening_steel, DIN 743-3, core_design, false, case_hardening,
      false]
  - [17Cr3, 17Cr3, case_hardening_steel, DIN 743-3, core_design, false, case_hardening, true]
  - [16MnCr5, 16MnCr5, case_hardening_steel, DIN 743-3, core_design, false, case_hardening, true]
  - [20MnCr5, 20MnCr5, case_hardening_steel, DIN 743-3, core_design, false, case_hardening, true]
  - [20NiCrMo2-2, 20NiCrMo2-2, case_hardening_steel, ~, typical, false, case_hardening_ni, true]
  - [18CrNiMo7-6, 18CrNiMo7-6, case_hardening_steel, DIN 743-3, core_design, false,
      case_hardening_ni, true]
  - [31CrMo12, 31CrMo12, alloy_steel, EN 10085, minimum, false, nitriding, true]
  - [31CrMoV9, 31CrMoV9, alloy_steel, EN 10085, minimum, false, nitriding, true]
  - [100Cr6, 100Cr6, bearing_steel, ~, typical, false, ~, true]
  - [X5CrNi18-10, X5CrNi18-10, stainless_steel, EN 10088-3, minimum, false, structural, true]
  - [X8CrNiS18-9, X8CrNiS18-9, stainless_steel, EN 10088-3, minimum, false, structural, true]
  - [X5CrNiMo17-12-2, X5CrNiMo17-12-2, stainless_steel, EN 10088-3, minimum, false, structural,
      true]
  - [X2CrNiMoN22-5-3, X2CrNiMoN22-5-3, stainless_steel, EN 10088-3, minimum, false, structural,
      true]
  - [X6Cr17, X6Cr17, stainless_steel, EN 10088-3, minimum, false, structural, true]
  - [X20Cr13+QT700, X20Cr13, stainless_steel, EN 10088-3, minimum, false, quenched_tempered, true]
  - [X20Cr13+QT800, X20Cr13, stainless_steel, EN 10088-3, minimum, false, quenched_tempered, false]
  - [X5CrNiCuNb16-4+P800, X5CrNiCuNb16-4, stainless_steel, EN 10088-3, minimum, false,
      quenched_tempered, true]
  - [X5CrNiCuNb16-4+P930, X5CrNiCuNb16-4, stainless_steel, EN 10088-3, minimum, false,
      quenched_tempered, false]
  - [X5CrNiCuNb16-4+P1070, X5CrNiCuNb16-4, stainless_steel, EN 10088-3, minimum, false,
      quenched_tempered, false]
  - [GE200, GE200, cast_steel, DIN 1681, minimum, false, structural, true]
  - [GE240, GE240, cast_steel, DIN 1681, minimum, false, structural, true]
  - [GE260, GE260, cast_steel, DIN 1681, minimum, false, structural, true]
  - [GE300, GE300, cast_steel, EN 10293, minimum, false, structural, true]
  - [EN-GJL-150 test bar, EN-GJL-150, grey_iron, EN 1561, test_bar, true, ~, false]
  - [EN-GJL-200 test bar, EN-GJL-200, grey_iron, EN 1561, test_bar, true, ~, false]
  - [EN-GJL-250 test bar, EN-GJL-250, grey_iron, EN 1561, test_bar, true, ~, false]
  - [EN-GJL-300 test bar, EN-GJL-300, grey_iron, EN 1561, test_bar, true, ~, false]
  - [EN-GJL-150, EN-GJL-150, grey_iron, EN 1561, expected, true, ~, true]
  - [EN-GJL-200, EN-GJL-200, grey_iron, EN 1561, expected, true, ~, true]
  - [EN-GJL-250, EN-GJL-250, grey_iron, EN 1561, expected, true, ~, true]
  - [EN-GJL-300, EN-GJL-300, grey_iron, EN 1561, expected, true, ~, true]
  - [EN-GJS-400-15, EN-GJS-400-15, ductile_iron, EN 1563, minimum, true, ~, true]
  - [EN-GJS-450-10, EN-GJS-450-10, ductile_iron, EN 1563, minimum, true, ~, true]
  - [EN-GJS-500-7, EN-GJS-500-7, ductile_iron, EN 1563, minimum, true, ~, true]
  - [EN-GJS-600-3, EN-GJS-600-3, ductile_iron, EN 1563, minimum, true, ~, true]
  - [EN-GJS-700-2, EN-GJS-700-2, ductile_iron, EN 1563, minimum, true, ~, true]
  - [EN-GJS-800-2, EN-GJS-800-2, ductile_iron, EN 1563, minimum, true, ~, true]
  - [CuSn12-C, CuSn12-C, copper_alloy, EN 1982, minimum, false, ~, true]
  - [CuSn12Ni2-C, CuSn12Ni2-C, copper_alloy, EN 1982, minimum, false, ~, true]
  - [CuSn7Zn2Pb3-C, CuSn7Zn2Pb3-C, copper_alloy, EN 1982, minimum, false, ~, true]
  - [CuAl10Fe5Ni5-C, CuAl10Fe5Ni5-C, copper_alloy, EN 1982, minimum, false, ~, true]
  - [CuZn39Pb3, CuZn39Pb3, copper_alloy, EN 12164, minimum, false, ~, true]
  - [C93200, C93200, copper_alloy, ASTM B584, typical, false, ~, true]
  - [C95400, C95400, copper_alloy, CDA, minimum, false, ~, true]
  - [C63000, C63000, copper_alloy, CDA, typical, false, ~, true]
  - [C36000, C36000, copper_alloy, ASTM B16, typical, false, ~, true]
  - [EN AW-6061 T6 extruded, EN AW-6061, aluminium_alloy, EN 755-2, minimum, false, ~, true]
  - [EN AW-6061 T6, EN AW-6061, aluminium_alloy, ~, typical, false, ~, false]
  - [EN AW-6063, EN AW-6063, aluminium_alloy, EN 755-2, minimum, false, ~, true]
  - [EN AW-6082, EN AW-6082, aluminium_alloy, EN 755-2, minimum, false, ~, true]
  - [EN AW-6082 T651 plate, EN AW-6082, aluminium_alloy, EN 485-2, minimum, false, ~, false]
  - [EN AW-2014A, EN AW-2014A, aluminium_alloy, EN 755-2, minimum, false, ~, true]
  - [EN AW-2024, EN AW-2024, aluminium_alloy, ~, typical, false, ~, true]
  - [EN AW-7075, EN AW-7075, aluminium_alloy, ~, typical, false, ~, true]
  - [Ti-6Al-4V, Ti-6Al-4V, titanium_alloy, ASTM B348, minimum, false, ~, true]
  - [ASTM A36, ASTM A36, structural_steel, ASTM A36, minimum, false, structural, true]
  - [AISI 304, AISI 304, stainless_steel, ASTM A240/A276, minimum, false, structural, true]
  - [AISI 316L, AISI 316L, stainless_steel, ASTM A240/A276, minimum, false, structural, true]
  - [AISI 410, AISI 410, stainless_steel, ASTM A276, minimum, false, structural, true]
  - [17-4PH H900, 17-4PH, stainless_steel, ASTM A564, minimum, false, quenched_tempered, false]
  - [17-4PH H1025, 17-4PH, stainless_steel, ASTM A564, minimum, false, quenched_tempered, false]
  - [17-4PH H1150, 17-4PH, stainless_steel, ASTM A564, minimum, false, quenched_tempered, true]
  - [ASTM A48 class 30, ASTM A48 class 30, grey_iron, ASTM A48, test_bar, true, ~, true]
  - [ASTM A48 class 40, ASTM A48 class 40, grey_iron, ASTM A48, test_bar, true, ~, true]
  - [ASTM A536 65-45-12, ASTM A536 65-45-12, ductile_iron, ASTM A536, minimum, true, ~, true]
  - [AISI 1010 hot rolled, AISI 1010, carbon_steel, ~, estimated, false, structural, true]
  - [AISI 1010 cold drawn, AISI 1010, carbon_steel, ~, estimated, false, quenched_tempered, false]
  - [AISI 1018 hot rolled, AISI 1018, carbon_steel, ~, estimated, false, structural, true]
  - [AISI 1018 cold drawn, AISI 1018, carbon_steel, ~, estimated, false, quenched_tempered, false]
  - [AISI 1020 hot rolled, AISI 1020, carbon_steel, ~, estimated, false, structural, true]
  - [AISI 1020 cold drawn, AISI 1020, carbon_steel, ~, estimated, false, quenched_tempered, false]
  - [AISI 1030 hot rolled, AISI 1030, carbon_steel, ~, estimated, false, structural, true]
  - [AISI 1030 cold drawn, AISI 1030, carbon_steel, ~, estimated, false, quenched_tempered, false]
  - [AISI 1035 hot rolled, AISI 1035, carbon_steel, ~, estimated, false, structural, true]
  - [AISI 1035 cold drawn, AISI 1035, carbon_steel, ~, estimated, false, quenched_tempered, false]
  - [AISI 1040 hot rolled, AISI 1040, carbon_steel, ~, estimated, false, structural, true]
  - [AISI 1040 cold drawn, AISI 1040, carbon_steel, ~, estimated, false, quenched_tempered, false]
  - [AISI 1045 hot rolled, AISI 1045, carbon_steel, ~, estimated, false, structural, true]
  - [AISI 1045 cold drawn, AISI 1045, carbon_steel, ~, estimated, false, quenched_tempered, false]
  - [AISI 1050 hot rolled, AISI 1050, carbon_steel, ~, estimated, false, structural, true]
  - [AISI 1050 cold drawn, AISI 1050, carbon_steel, ~, estimated, false, quenched_tempered, false]
  - [AISI 4140 annealed, AISI 4140, alloy_steel, ~, typical, false, structural, true]
  - [AISI 4140 normalised, AISI 4140, alloy_steel, ~, typical, false, structural, false]
  - [AISI 4140 tempered 425 C, AISI 4140, alloy_steel, ~, typical, false, quenched_tempered, false]
  - [AISI 4140 tempered 540 C, AISI 4140, alloy_steel, ~, typical, false, quenched_tempered, false]
  - [AISI 4140 tempered 650 C, AISI 4140, alloy_steel, ~, typical, false, quenched_tempered, false]
  - [AISI 4340 annealed, AISI 4340, alloy_steel, ~, typical, false, structural, true]
  - [AISI 4340 normalised, AISI 4340, alloy_steel, ~, typical, false, structural, false]
  - [AISI 4340 tempered 425 C, AISI 4340, alloy_steel, ~, typical, false, quenched_tempered, false]
  - [AISI 4340 tempered 540 C, AISI 4340, alloy_steel, ~, typical, false, quenched_tempered, false]
  - [AISI 4340 tempered 650 C, AISI 4340, alloy_steel, ~, typical, false, quenched_tempered, false]
  - [CuZn38Pb2, CuZn38Pb2, copper_alloy, ~, minimum, false, ~, true]
  - [CuZn36Pb3, CuZn36Pb3, copper_alloy, ~, minimum, false, ~, true]
  - [Polyamide 6, Polyamide 6, polymer, ~, typical, false, ~, true]
  - [POM, POM, polymer, ~, typical, false, ~, true]
