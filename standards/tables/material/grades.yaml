id: material.grades
version: 1
title: {en: Materials, pl: Materiały}
description:
  en: >-
    E, Poisson's ratio, expansion and density are values for the class of material. Polish names
    are near equivalents. The friction group and the treatment are model-labelled.
  pl: >-
    E, liczba Poissona, rozszerzalność i gęstość to wartości dla grupy materiałów. Polskie nazwy są
    przybliżonymi odpowiednikami. Grupę tarcia i rodzaj obróbki przypisał model.
source:
  standard: EN 10025-2, EN 10083 and others
  read_from: >-
    Model-compiled from makers' data sheets, FreeCAD material cards and DIN 743 data. The
    standards themselves were not read.
confidence: confirmed
columns:
  grade: {type: text, label: {en: Material, pl: Materiał}}
  number: {type: text, optional: true, label: {en: Number, pl: Numer}}
  polish_name: {type: text, optional: true, label: {en: Polish name, pl: Nazwa wg PN}}
  family: {type: text, label: {en: Family, pl: Rodzaj}}
  condition: {type: text, label: {en: Condition, pl: Stan}}
  friction_group: {type: text, label: {en: Friction group, pl: Grupa tarcia}}
  treatment: {type: text, optional: true, label: {en: Heating class, pl: Klasa nagrzewania}}
  brittle: {type: boolean, label: {en: Brittle, pl: Kruchy}}
  indicative: {type: boolean, label: {en: Strength only indicative, pl: Wytrzymałość orientacyjna}}
  e: {unit: MPa, symbol: E, label: {en: Young's modulus, pl: Moduł Younga}}
  nu: {symbol: ν, label: {en: Poisson's ratio, pl: Liczba Poissona}}
  alpha: {unit: 10⁻⁶/K, symbol: α, label: {en: Thermal expansion, pl: Rozszerzalność cieplna}}
  density: {unit: kg/m³, symbol: ρ, label: {en: Density, pl: Gęstość}}
invariants:
  - 0 < nu < 0.5
  - family != 'steel' or 190 GPa <= e <= 220 GPa
terms:
  steel: {en: steel, pl: stal}
  iron: {en: cast iron, pl: żeliwo}
  copper: {en: copper alloy, pl: stop miedzi}
  aluminium: {en: aluminium alloy, pl: stop aluminium}
  plastic: {en: plastic, pl: tworzywo sztuczne}
  hot_rolled: {en: hot rolled, pl: walcowana na gorąco}
  quenched_tempered: {en: quenched and tempered, pl: ulepszona cieplnie}
  normalised: {en: normalised, pl: normalizowana}
  case_hardened: {en: case hardened, pl: nawęglana}
  hardened: {en: hardened, pl: hartowana}
  annealed: {en: annealed, pl: wyżarzona}
  structural: {en: structural, pl: konstrukcyjna}
  cast_steel: {en: cast steel, pl: staliwo}
  grey_iron: {en: grey iron, pl: żeliwo szare}
  ductile_iron: {en: ductile iron, pl: żeliwo sferoidalne}
  cast: {en: cast, pl: odlew}
  soft: {en: softest temper, pl: stan najmiększy}
  generic: {en: generic, pl: ogólnie}
  bronze: {en: bronze, pl: brąz}
  brass: {en: brass, pl: mosiądz}
  cast_aluminium: {en: cast aluminium, pl: odlewniczy stop aluminium}
  e335: {en: E335 or cast steel, pl: E335 lub staliwo}
  s235: {en: S235, pl: S235}
rows:
  - [S235JR, 1.0038, St3S, steel, hot_rolled, s235, structural, false, false, 210000, 0.3, 11, 7850]
  - [S355J2, 1.0577, 18G2A, steel, hot_rolled, steel, structural, false, false, 210000, 0.3, 11, 7850]
  - [E295, 1.0050, St5, steel, hot_rolled, steel, structural, false, false, 210000, 0.3, 11, 7850]
  - [E335, 1.0060, St6, steel, hot_rolled, e335, structural, false, false, 210000, 0.3, 11, 7850]
  - [C35, 1.0501, 35, steel, quenched_tempered, steel, quenched_tempered, false, false, 210000, 0.3, 11, 7850]
  - [C45+QT, 1.0503, 45, steel, quenched_tempered, steel, quenched_tempered, false, false, 210000, 0.3, 11, 7850]
  - [C45+N, 1.0503, 45, steel, normalised, steel, structural, false, false, 210000, 0.3, 11, 7850, {confidence: single-source}]
  - [41Cr4, 1.7035, 40H, steel, quenched_tempered, steel, quenched_tempered, false, false, 210000, 0.3, 11, 7850]
  - [42CrMo4, 1.7225, 40HM, steel, quenched_tempered, steel, quenched_tempered, false, false, 210000, 0.3, 11, 7850]
  - [34CrNiMo6, 1.6582, 34HNM, steel, quenched_tempered, steel, quenched_tempered, false, false, 210000, 0.3, 11, 7850]
  - [16MnCr5, 1.7131, 16HG, steel, case_hardened, steel, case_hardened, false, false, 210000, 0.3, 11, 7850, {confidence: single-source}]
  - [20MnCr5, 1.7147, 20HG, steel, case_hardened, steel, case_hardened, false, false, 210000, 0.3, 11, 7850, {confidence: single-source}]
  - [100Cr6, 1.3505, ŁH15, steel, hardened, steel, ~, false, true, 210000, 0.3, 11.4, 7810, {confidence: single-source}]
  - [X5CrNi18-10, 1.4301, 0H18N9, steel, annealed, steel, ~, false, true, 200000, 0.3, 17.2, 7900]
  - [GE200, 1.0420, ~, steel, cast_steel, e335, structural, false, false, 210000, 0.3, 11, 7850]
  - [GE240, 1.0446, ~, steel, cast_steel, e335, structural, false, false, 210000, 0.3, 11, 7850]
  - [GE260, 1.0552, ~, steel, cast_steel, e335, structural, false, false, 210000, 0.3, 11, 7850]
  - [EN-GJL-200, 0.6020, Zl200, iron, grey_iron, grey_iron, ~, true, false, 105000, 0.3, 10, 7200]
  - [EN-GJL-250, 0.6025, Zl250, iron, grey_iron, grey_iron, ~, true, false, 115000, 0.3, 10, 7200]
  - [EN-GJL-300, 0.6030, Zl300, iron, grey_iron, grey_iron, ~, true, false, 125000, 0.3, 10, 7200]
  - [EN-GJS-400-15, 0.7040, Zs400-15, iron, ductile_iron, ductile_iron, structural, false, false, 167000, 0.28, 12, 7100]
  - [EN-GJS-500-7, 0.7050, Zs500-7, iron, ductile_iron, ductile_iron, structural, false, false, 170000, 0.29, 12, 7100]
  - [CuSn12-C, CC483K, ~, copper, cast, bronze, ~, false, true, 110000, 0.34, 18, 8770, {confidence: single-source}]
  - [CuZn38Pb2, CW608N, ~, copper, R410, brass, ~, false, false, 102000, 0.31, 20.4, 8440, {confidence: single-source}]
  - [CuZn36Pb3, CW603N, ~, copper, soft, brass, ~, false, false, 100000, 0.31, 21, 8500, {confidence: single-source}]
  - [EN AW-6082, 3.2315, PA4, aluminium, T6, aluminium, ~, false, false, 70000, 0.33, 23.4, 2700]
  - [EN AW-7075, 3.4365, PA9, aluminium, T6, aluminium, ~, false, true, 71700, 0.33, 23.6, 2810, {confidence: single-source}]
  - [Polyamide 6, ~, ~, plastic, generic, plastic, ~, false, true, 2930, 0.39, 82, 1150, {confidence: single-source}]
  - [POM, ~, ~, plastic, generic, plastic, ~, false, true, 2800, 0.35, 110, 1410, {confidence: single-source}]
