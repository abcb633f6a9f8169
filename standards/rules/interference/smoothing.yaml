format: 2
id: interference.smoothing
version: 2
title: Interference lost in assembly
internal: true
source:
  standard: >-
    J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; “Wpływ sposobu łączenia w połączeniu
    wciskowym na stan warstwy wierzchniej”; DIN 7190-1:2017

take: [mounting, roughness]

steps:
  - refuse: >-
      (given(shaft_ra) or given(hub_ra)) and (not given(shaft_ra, hub_ra) or given(shaft_rz) or
      given(hub_rz))
    message: give Ra for both parts and no Rz, or Rz alone.
  - refuse: given(shaft_ra) and method == 'din7190'
    message: DIN 7190 works from Rz; give shaft_rz and hub_rz.
  - name: smoothed
    label: Roughness is smoothed
    formula: method == 'din7190' or assembly == 'press'
  - name: assumed
    label: A roughness is assumed
    formula: smoothed and not given(shaft_ra) and not given(shaft_rz, hub_rz) and smoothing != 0
  - name: roughness_assumed
    warn: assumed
    message: >-
      Where no roughness is given, Rz 3.2 µm is assumed. A rougher surface loses more interference.
  - name: known_rz
    label: Roughness that is known
    when: smoothed and not given(shaft_ra)
    symbol: ΣRz
    formula: first(shaft_rz, 0 µm) + first(hub_rz, 0 µm)
  - name: least_smoothing
    label: Least smoothing factor
    when: given(known_rz) and method == 'classic' and not given(smoothing)
    symbol: a_min
    formula: 0.8
  - default: shaft_rz
    when: smoothed and not given(shaft_ra)
    formula: 3.2 µm
  - default: hub_rz
    when: smoothed and not given(hub_ra)
    formula: 3.2 µm
  - default: smoothing
    when: smoothed
    cases:
      - when: method == 'din7190'
        formula: 0.4
      - when: given(shaft_ra)
        formula: 1.5
      - formula: 1.2
        note: the safe end of 0.8–1.2
  - name: interference_loss
    label: Interference lost
    symbol: ΔW
    cases:
      - when: not smoothed
        formula: 0 µm
        note: thermal joining loses nothing
      - when: given(shaft_ra)
        formula: smoothing * (shaft_ra + hub_ra)
      - formula: smoothing * (shaft_rz + hub_rz)
  - name: least_loss
    label: Interference lost at the least
    symbol: ΔW_min
    cases:
      - when: given(known_rz)
        formula: first(least_smoothing, smoothing) * known_rz
      - formula: interference_loss

outputs: [interference_loss, least_loss]

terms:
  press: pressed
  shrink: shrunk (hub heated)
  expansion: expanded (shaft cooled)
  classic: classic
  din7190: DIN 7190
  both: hub heated and shaft cooled

examples:
  - source: 1.2 · 7 µm
    given: {shaft_rz: 3, hub_rz: 4}
    expect: {interference_loss: 8.40}
  - source: 1.5 · 2.6 µm
    given: {shaft_ra: 0.32, hub_ra: 2.28}
    expect: {interference_loss: 3.90}
  - source: 0.4 · 12 µm
    given: {shaft_rz: 6, hub_rz: 6, method: din7190, assembly: shrink}
    expect: {interference_loss: 4.80}
