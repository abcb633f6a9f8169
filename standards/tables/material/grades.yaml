format: 2
id: material.grades
version: 2
title: Materials
description: >-
  E, Poisson's ratio, expansion and density are values for the class of material. Polish names are
  near equivalents. The friction group and the treatment are model-labelled.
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
  number:
    label: Number
    type: text
    optional: true
  polish_name:
    label: Polish name
    type: text
    optional: true
  family:
    label: Family
    type: text
  condition:
    label: Condition
    type: text
  friction_group:
    label: Friction group
    type: text
  treatment:
    label: Heating class
    type: text
    optional: true
  brittle:
    label: Brittle
    type: boolean
  indicative:
    label: Strength only indicative
    type: boolean
  e:
    label: Young's modulus
    symbol: E
    unit: MPa
  nu:
    label: Poisson's ratio
    symbol: ν
  alpha:
    label: Thermal expansion
    symbol: α
    unit: 10⁻⁶/K
  density:
    label: Density
    symbol: ρ
    unit: kg/m³
invariants:
  - 0 < nu < 0.5
  - family != 'steel' or 190 GPa <= e <= 220 GPa

terms:
  steel: steel
  iron: cast iron
  copper: copper alloy
  aluminium: aluminium alloy
  plastic: plastic
  hot_rolled: hot rolled
  quenched_tempered: quenched and tempered
  normalised: normalised
  case_hardened: case hardened
  hardened: hardened
  annealed: annealed
  structural: structural
  cast_steel: cast steel
  grey_iron: grey iron
  ductile_iron: ductile iron
  cast: cast
  soft: softest temper
  generic: generic
  bronze: bronze
  brass: brass
  cast_aluminium: cast aluminium
  e335: E335 or cast steel
  s235: S235

rows:
  - [S235JR, 1.0038, St3S, steel, hot_rolled, s235, structural, false, false, 210000, 0.3, 11, 7850]
  - [S355J2, 1.0577, 18G2A, steel, hot_rolled, steel, structural, false, false, 210000, 0.3, 11,
      7850]
  - [E295, 1.0050, St5, steel, hot_rolled, steel, structural, false, false, 210000, 0.3, 11, 7850]
  - [E335, 1.0060, St6, steel, hot_rolled, e335, structural, false, false, 210000, 0.3, 11, 7850]
  - [C35, 1.0501, 35, steel, quenched_tempered, steel, quenched_tempered, false, false, 210000, 0.3,
      11, 7850]
  - [C45+QT, 1.0503, 45, steel, quenched_tempered, steel, quenched_tempered, false, false, 210000,
      0.3, 11, 7850]
  - [C45+N, 1.0503, 45, steel, normalised, steel, structural, false, false, 210000, 0.3, 11, 7850,
      {confidence: single-source}]
  - [41Cr4, 1.7035, 40H, steel, quenched_tempered, steel, quenched_tempered, false, false, 210000,
      0.3, 11, 7850]
  - [42CrMo4, 1.7225, 40HM, steel, quenched_tempered, steel, quenched_tempered, false, false,
      210000, 0.3, 11, 7850]
  - [34CrNiMo6, 1.6582, 34HNM, steel, quenched_tempered, steel, quenched_tempered, false, false,
      210000, 0.3, 11, 7850]
  - [16MnCr5, 1.7131, 16HG, steel, case_hardened, steel, case_hardened, false, false, 210000, 0.3,
      11, 7850, {confidence: single-source}]
  - [20MnCr5, 1.7147, 20HG, steel, case_hardened, steel, case_hardened, false, false, 210000, 0.3,
      11, 7850, {confidence: single-source}]
  - [100Cr6, 1.3505, ŁH15, steel, hardened, steel, ~, false, true, 210000, 0.3, 11.4, 7810,
      {confidence: single-source}]
  - [X5CrNi18-10, 1.4301, 0H18N9, steel, annealed, steel, ~, false, true, 200000, 0.3, 17.2, 7900]
  - [GE200, 1.0420, ~, steel, cast_steel, e335, structural, false, false, 210000, 0.3, 11, 7850]
  - [GE240, 1.0446, ~, steel, cast_steel, e335, structural, false, false, 210000, 0.3, 11, 7850]
  - [GE260, 1.0552, ~, steel, cast_steel, e335, structural, false, false, 210000, 0.3, 11, 7850]
  - [EN-GJL-200, 0.6020, Zl200, iron, grey_iron, grey_iron, ~, true, false, 105000, 0.3, 10, 7200]
  - [EN-GJL-250, 0.6025, Zl250, iron, grey_iron, grey_iron, ~, true, false, 115000, 0.3, 10, 7200]
  - [EN-GJL-300, 0.6030, Zl300, iron, grey_iron, grey_iron, ~, true, false, 125000, 0.3, 10, 7200]
  - [EN-GJS-400-15, 0.7040, Zs400-15, iron, ductile_iron, ductile_iron, structural, false, false,
      167000, 0.28, 12, 7100]
  - [EN-GJS-500-7, 0.7050, Zs500-7, iron, ductile_iron, ductile_iron, structural, false, false,
      170000, 0.29, 12, 7100]
  - [CuSn12-C, CC483K, ~, copper, cast, bronze, ~, false, true, 110000, 0.34, 18, 8770,
      {confidence: single-source}]
  - [CuZn38Pb2, CW608N, ~, copper, R410, brass, ~, false, false, 102000, 0.31, 20.4, 8440,
      {confidence: single-source}]
  - [CuZn36Pb3, CW603N, ~, copper, soft, brass, ~, false, false, 100000, 0.31, 21, 8500,
      {confidence: single-source}]
  - [EN AW-6082, 3.2315, PA4, aluminium, T6, aluminium, ~, false, false, 70000, 0.33, 23.4, 2700]
  - [EN AW-7075, 3.4365, PA9, aluminium, T6, aluminium, ~, false, true, 71700, 0.33, 23.6, 2810,
      {confidence: single-source}]
  - [Polyamide 6, ~, ~, plastic, generic, plastic, ~, false, true, 2930, 0.39, 82, 1150,
      {confidence: single-source}]
  - [POM, ~, ~, plastic, generic, plastic, ~, false, true, 2800, 0.35, 110, 1410,
      {confidence: single-source}]
