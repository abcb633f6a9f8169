format: 2
id: involute.classes
version: 2
title: Tolerance classes of involute splines
description: The factors of T + λ, and of the pitch, profile and helix deviations.
source:
  standard: ISO 4156
  read_from: >-
    Model-compiled from secondary sources; the figures reproduce the standard's worked examples. The
    standard itself was not read.
confidence: confirmed

columns:
  grade:
    label: Class
    type: integer
  of_diameter:
    label: Factor of i(D)
    symbol: k_D
  of_width:
    label: Factor of i(E)
    symbol: k_E
  pitch_factor:
    label: Pitch factor
    symbol: a_p
    unit: µm
  pitch_base:
    label: Pitch constant
    symbol: b_p
    unit: µm
  profile_factor:
    label: Profile factor
    symbol: a_α
    unit: µm
  profile_base:
    label: Profile constant
    symbol: b_α
    unit: µm
  helix_factor:
    label: Helix factor
    symbol: a_β
    unit: µm
  helix_base:
    label: Helix constant
    symbol: b_β
    unit: µm
invariants:
  - of_width == 4 * of_diameter
  - >-
    not given(previous) or (pitch_factor > previous.pitch_factor and helix_base >
    previous.helix_base)

rows:
  - [4, 10, 40, 2.5, 6.3, 1.6, 10, 0.8, 4]
  - [5, 16, 64, 3.55, 9, 2.5, 16, 1, 5]
  - [6, 25, 100, 5, 12.5, 4, 25, 1.25, 6.3]
  - [7, 40, 160, 7.1, 18, 6.3, 40, 2, 10]
