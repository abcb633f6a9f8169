id: spline.shaft_classes
version: 1
title: {en: Tolerance classes of splined shafts, pl: Pola tolerancji wałków wielowypustowych}
description:
  en: The handbook's table 11.2.2 is missing, so centring on D or B has only the fits of its examples.
  pl: Tablicy 11.2.2 brak w poradniku, więc dla osiowania na D i B są tylko pasowania z jego przykładów.
source:
  standard: ISO 14
  read_from: Model-compiled from two public tables, and a handbook's examples. The standard itself was not read.
confidence: confirmed
columns:
  centring: {type: text, label: {en: Centred on, pl: Osiowanie na}}
  seat: {type: text, label: {en: Seat, pl: Rodzaj osadzenia}}
  minor: {type: text, optional: true, label: {en: On d, pl: Na d}}
  major: {type: text, label: {en: On D, pl: Na D}}
  width: {type: text, label: {en: On B, pl: Na B}}
key: [centring, seat]
terms:
  sliding: {en: sliding, pl: przesuwne}
  close_sliding: {en: close sliding, pl: przesuwne ciasne}
  fixed: {en: fixed, pl: spoczynkowe}
rows:
  - [d, sliding, f7, a11, d10]
  - [d, close_sliding, g7, a11, f9]
  - [d, fixed, h7, a11, h10]
  - [D, fixed, ~, h7, h10, {confidence: single-source}]
  - [B, fixed, ~, a11, h7, {confidence: single-source}]
