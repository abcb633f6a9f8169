id: spline.pressures
version: 1
title: {en: Allowable flank pressures, pl: Naciski dopuszczalne na bokach wypustów}
description:
  en: An untreated spline may not slide under load, so it has no row for that.
  pl: Wielowypust bez obróbki cieplnej nie może być przesuwany pod obciążeniem, więc nie ma takiego wiersza.
source:
  standard: A handbook's chapter on PN-ISO 14:1994
  table: 11.2.3
  read_from: The handbook, as OCR text. The rows for sliding without load come from one other source.
confidence: confirmed
columns:
  motion: {type: text, label: {en: Kind of joint, pl: Rodzaj połączenia}}
  hardness: {type: text, label: {en: Flanks, pl: Powierzchnia zęba}}
  duty: {type: text, label: {en: Duty, pl: Warunki pracy}}
  p_low: {unit: MPa, symbol: p_low, label: {en: Allowable pressure from, pl: Naciski dopuszczalne od}}
  p_high: {unit: MPa, symbol: p_high, label: {en: Allowable pressure to, pl: Naciski dopuszczalne do}}
key: [motion, hardness, duty]
invariants:
  - 0 < p_low < p_high
  - duty == 'heavy' or p_low > previous.p_low
terms:
  fixed: {en: fixed, pl: spoczynkowe}
  sliding: {en: sliding under load, pl: przesuwane pod obciążeniem}
  sliding_unloaded: {en: sliding without load, pl: przesuwane bez obciążenia}
  untreated: {en: not heat treated, pl: bez obróbki cieplnej}
  treated: {en: heat treated, pl: z obróbką cieplną}
  heavy: {en: heavy, pl: ciężkie}
  medium: {en: medium, pl: średnie}
  light: {en: light, pl: lekkie}
rows:
  - [fixed, untreated, heavy, 35, 50]
  - [fixed, untreated, medium, 60, 100]
  - [fixed, untreated, light, 80, 120]
  - [fixed, treated, heavy, 40, 70]
  - [fixed, treated, medium, 100, 140]
  - [fixed, treated, light, 120, 200]
  - [sliding, treated, heavy, 3, 10]
  - [sliding, treated, medium, 5, 15]
  - [sliding, treated, light, 10, 20]
  - [sliding_unloaded, untreated, heavy, 15, 20, {confidence: single-source}]
  - [sliding_unloaded, untreated, medium, 20, 30, {confidence: single-source}]
  - [sliding_unloaded, untreated, light, 25, 40, {confidence: single-source}]
  - [sliding_unloaded, treated, heavy, 20, 35, {confidence: single-source}]
  - [sliding_unloaded, treated, medium, 30, 60, {confidence: single-source}]
  - [sliding_unloaded, treated, light, 40, 70, {confidence: single-source}]
