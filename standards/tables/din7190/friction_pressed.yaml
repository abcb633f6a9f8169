id: din7190.friction_pressed
version: 1
title: {en: Friction of hubs pressed on a steel shaft, pl: Tarcie piast wtłaczanych na wał stalowy}
source:
  standard: DIN 7190-1:2017
  read_from: Model-compiled from secondary sources. The standard itself was not read.
confidence: single-source
columns:
  group: {type: text, label: {en: Material, pl: Materiał}}
  surface: {type: text, label: {en: Surfaces, pl: Powierzchnie}}
  release: {symbol: ν_l, label: {en: At release, pl: Przy zerwaniu}}
  slip: {symbol: ν_r, label: {en: While slipping, pl: Przy poślizgu}}
key: [group, surface]
invariants:
  - 0 < slip < release
terms:
  steel: {en: steel, pl: stal}
  bronze: {en: bronze, pl: brąz}
  grey_iron: {en: grey iron, pl: żeliwo szare}
  ductile_iron: {en: ductile iron, pl: żeliwo sferoidalne}
  cast_aluminium: {en: cast aluminium, pl: odlewniczy stop aluminium}
  e335: {en: E335 or cast steel, pl: E335 lub staliwo}
  s235: {en: S235, pl: S235}
  dry: {en: dry, pl: suche}
  lubricated: {en: lubricated, pl: smarowane}
rows:
  - [e335, dry, 0.11, 0.08]
  - [e335, lubricated, 0.08, 0.07]
  - [s235, dry, 0.10, 0.09]
  - [s235, lubricated, 0.07, 0.06]
  - [grey_iron, dry, 0.12, 0.11]
  - [grey_iron, lubricated, 0.06, 0.05]
  - [ductile_iron, dry, 0.10, 0.09]
  - [ductile_iron, lubricated, 0.06, 0.05]
  - [cast_aluminium, dry, 0.07, 0.06]
  - [cast_aluminium, lubricated, 0.05, 0.04]
  - [bronze, dry, 0.07, 0.06]
  - [steel, dry, 0.10, 0.08, {confidence: inferred, note: {en: "Any other steel: the lower of E335 and S235.", pl: "Inna stal: niższa z wartości dla E335 i S235."}}]
  - [steel, lubricated, 0.07, 0.06, {confidence: inferred, note: {en: "Any other steel: the lower of E335 and S235.", pl: "Inna stal: niższa z wartości dla E335 i S235."}}]
