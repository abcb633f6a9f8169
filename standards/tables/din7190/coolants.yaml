id: din7190.coolants
version: 1
title: {en: Coolants, pl: Czynniki chłodzące}
source:
  standard: DIN 7190-1:2017
  read_from: The sublimation point of carbon dioxide and the boiling point of nitrogen.
confidence: confirmed
columns:
  coolant: {type: text, label: {en: Coolant, pl: Czynnik chłodzący}}
  reaches: {unit: °C, label: {en: Reaches, pl: Osiąga}}
terms:
  dry_ice: {en: dry ice, pl: suchy lód}
  liquid_nitrogen: {en: liquid nitrogen, pl: ciekły azot}
rows:
  - [dry_ice, -78]
  - [liquid_nitrogen, -196]
