id: interference.press_friction
version: 1
title: {en: Friction when pressing in and out, pl: Współczynniki tarcia przy montażu i demontażu}
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13
  read_from: The lecture's slides, as OCR text. The figures are the method's own.
confidence: confirmed
columns:
  against_steel: {type: text, label: {en: Steel against, pl: Stal w parze z}}
  in_min: {symbol: "μ_w,min", label: {en: "Pressing in, least", pl: "Montaż, najmniej"}}
  in_max: {symbol: "μ_w,max", label: {en: "Pressing in, most", pl: "Montaż, najwięcej"}}
  out_min: {symbol: "μ_d,min", label: {en: "Pressing out, least", pl: "Demontaż, najmniej"}}
  out_max: {symbol: "μ_d,max", label: {en: "Pressing out, most", pl: "Demontaż, najwięcej"}}
invariants:
  - 0 < in_min <= in_max and 0 < out_min <= out_max
terms:
  steel: {en: steel, pl: stal}
  iron: {en: cast iron, pl: żeliwo}
  copper: {en: copper alloy, pl: stop miedzi}
  plastic: {en: plastic, pl: tworzywo sztuczne}
rows:
  - [steel, 0.06, 0.22, 0.08, 0.20]
  - [iron, 0.06, 0.14, 0.09, 0.17]
  - [copper, 0.05, 0.10, 0.04, 0.10]
  - [plastic, 0.5, 0.5, 0.3, 0.3]
