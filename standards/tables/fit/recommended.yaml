id: fit.recommended
version: 1
title: {en: Recommended interference fits, pl: Zalecane pasowania wciskowe}
description:
  en: Only the symbols are stored; the deviations follow from ISO 286.
  pl: Przechowywane są tylko symbole; odchyłki wynikają z ISO 286.
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13
  read_from: The lecture's slides, as OCR text. The table is the lecture's own advice.
errata:
  - en: >-
      The lecture's 50 mm figures use IT5 = 3 µm and ei of p = 25 µm, so five rows are wrong. The
      right interferences in µm: P6/h5 10–37, H7/p6 1–42, H6/p5 10–37, H6/r5 18–45, H6/s5 27–54.
    pl: >-
      Wartości dla 50 mm w wykładzie oparto na IT5 = 3 µm i ei = 25 µm dla p, więc pięć wierszy jest
      błędnych. Poprawne wciski w µm: P6/h5 10–37, H7/p6 1–42, H6/p5 10–37, H6/r5 18–45, H6/s5 27–54.
confidence: confirmed
columns:
  fit: {type: text, label: {en: Fit, pl: Pasowanie}}
  duty: {type: text, label: {en: Duty class, pl: Rodzaj wcisku}}
terms:
  very_light_press: {en: very light press, pl: bardzo lekko wtłaczane}
  light_press: {en: light press, pl: lekko wtłaczane}
  normal_press: {en: normal press, pl: wtłaczane (zwykłe)}
  heavy_press: {en: heavy press, pl: mocno wtłaczane}
  very_heavy_press: {en: very heavy press, pl: bardzo mocno wtłaczane}
  special: {en: "special (starred, with no class)", pl: "specjalne (z gwiazdką, bez nazwy)"}
rows:
  - [P7/h6, very_light_press]
  - [P6/h5, very_light_press]
  - [H7/p6, very_light_press]
  - [H6/p5, very_light_press]
  - [R7/h6, light_press]
  - [H7/r6, light_press]
  - [H6/r5, light_press]
  - [S7/h6, normal_press]
  - [H8/s7, normal_press]
  - [H6/s5, normal_press]
  - [H7/s6, normal_press]
  - [H7/s7, normal_press]
  - [T7/h6, heavy_press]
  - [H7/t6, heavy_press]
  - [U8/h7, very_heavy_press]
  - [H7/u7, very_heavy_press]
  - [H8/u8, very_heavy_press]
  - [H8/x8, special]
  - [H8/z8, special]
