format: 2
id: din7190.coolants
version: 2
title: Coolants
source:
  standard: DIN 7190-1:2017
  read_from: The sublimation point of carbon dioxide and the boiling point of nitrogen.
confidence: confirmed

columns:
  coolant:
    label: Coolant
    type: text
  reaches:
    label: Reaches
    unit: °C

terms:
  dry_ice: dry ice
  liquid_nitrogen: liquid nitrogen

rows:
  - [dry_ice, -78]
  - [liquid_nitrogen, -196]
