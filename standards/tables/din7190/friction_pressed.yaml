format: 2
id: din7190.friction_pressed
version: 2
title: Friction of hubs pressed on a steel shaft
source:
  standard: DIN 7190-1:2017
  read_from: Model-compiled from secondary sources. The standard itself was not read.
confidence: single-source

columns:
  group:
    label: Material
    type: text
  surface:
    label: Surfaces
    type: text
  release:
    label: At release
    symbol: ν_l
  slip:
    label: While slipping
    symbol: ν_r
key: [group, surface]
invariants:
  - 0 < slip < release

terms:
  steel: steel
  bronze: bronze
  grey_iron: grey iron
  ductile_iron: ductile iron
  cast_aluminium: cast aluminium
  e335: E335 or cast steel
  s235: S235
  dry: dry
  lubricated: lubricated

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
  - [steel, dry, 0.10, 0.08, {confidence: inferred,
      note: "Any other steel: the lower of E335 and S235."}]
  - [steel, lubricated, 0.07, 0.06, {confidence: inferred,
      note: "Any other steel: the lower of E335 and S235."}]
