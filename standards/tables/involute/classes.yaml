id: involute.classes
version: 1
title: {en: Tolerance classes of involute splines, pl: Klasy dokładności wielowypustów ewolwentowych}
description:
  en: The factors of T + λ, and of the pitch, profile and helix deviations.
  pl: Współczynniki tolerancji T + λ oraz odchyłek podziałki, zarysu i linii zęba.
source:
  standard: ISO 4156
  read_from: Model-compiled from secondary sources; the figures reproduce the standard's worked examples. The standard itself was not read.
confidence: confirmed
columns:
  grade: {type: integer, label: {en: Class, pl: Klasa}}
  of_diameter: {symbol: k_D, label: {en: Factor of i(D), pl: Współczynnik i(D)}}
  of_width: {symbol: k_E, label: {en: Factor of i(E), pl: Współczynnik i(E)}}
  pitch_factor: {unit: µm, symbol: a_p, label: {en: Pitch factor, pl: Współczynnik podziałki}}
  pitch_base: {unit: µm, symbol: b_p, label: {en: Pitch constant, pl: Stała podziałki}}
  profile_factor: {unit: µm, symbol: a_α, label: {en: Profile factor, pl: Współczynnik zarysu}}
  profile_base: {unit: µm, symbol: b_α, label: {en: Profile constant, pl: Stała zarysu}}
  helix_factor: {unit: µm, symbol: a_β, label: {en: Helix factor, pl: Współczynnik linii zęba}}
  helix_base: {unit: µm, symbol: b_β, label: {en: Helix constant, pl: Stała linii zęba}}
invariants:
  - of_width == 4 * of_diameter
  - not given(previous) or (pitch_factor > previous.pitch_factor and helix_base > previous.helix_base)
rows:
  - [4, 10, 40, 2.5, 6.3, 1.6, 10, 0.8, 4]
  - [5, 16, 64, 3.55, 9, 2.5, 16, 1, 5]
  - [6, 25, 100, 5, 12.5, 4, 25, 1.25, 6.3]
  - [7, 40, 160, 7.1, 18, 6.3, 40, 2, 10]
