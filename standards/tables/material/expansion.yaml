id: material.expansion
version: 1
title: {en: Thermal expansion by family, pl: Współczynniki rozszerzalności cieplnej}
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13
  read_from: The lecture's slides, as OCR text. The figures are the method's own.
confidence: confirmed
columns:
  family: {type: text, label: {en: Family, pl: Rodzaj}}
  alpha_min: {unit: 10⁻⁶/K, symbol: α_min, label: {en: Least, pl: Najmniej}}
  alpha_max: {unit: 10⁻⁶/K, symbol: α_max, label: {en: Most, pl: Najwięcej}}
invariants:
  - 0 < alpha_min <= alpha_max
terms:
  steel: {en: steel, pl: stal}
  iron: {en: cast iron, pl: żeliwo}
  copper: {en: copper alloy, pl: stop miedzi}
  aluminium: {en: aluminium alloy, pl: stop aluminium}
rows:
  - [steel, 11, 11]
  - [iron, 10, 10]
  - [copper, 16, 18]
  - [aluminium, 23, 23]
