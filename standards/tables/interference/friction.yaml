id: interference.friction
version: 1
title: {en: Friction in interference joints, pl: Współczynniki tarcia w połączeniach wciskowych}
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13
  read_from: The lecture's slides, as OCR text. The figures are the method's own.
confidence: confirmed
columns:
  against_steel: {type: text, label: {en: Steel against, pl: Stal w parze z}}
  pressed: {symbol: μ_press, label: {en: Pressed, pl: Wtłaczane}}
  shrunk: {optional: true, symbol: μ_shrink, label: {en: Shrunk, pl: Skurczowe}}
invariants:
  - not given(shrunk) or shrunk >= pressed
terms:
  steel: {en: steel, pl: stal}
  iron: {en: cast iron, pl: żeliwo}
  copper: {en: copper alloy, pl: stop miedzi}
  plastic: {en: plastic, pl: tworzywo sztuczne}
rows:
  - [steel, 0.08, 0.14]
  - [iron, 0.08, 0.08]
  - [copper, 0.05, 0.06]
  - [plastic, 0.3, ~]
