id: fit.select
version: 1
title: {en: Choose a fit for a clearance or interference, pl: Dobór pasowania do luzu lub wcisku}
description:
  en: Lists every fit inside the wanted range, the recommended ones first and then the cheapest to make.
  pl: Podaje wszystkie pasowania mieszczące się w zakresie, najpierw zalecane, potem najtańsze w wykonaniu.
source: {standard: "ISO 286-1:2010"}
valid:
  en: Sizes over 0 up to 3150 mm; hole or shaft basis; grades 5 to 9.
  pl: Wymiary ponad 0 do 3150 mm; zasada stałego otworu lub wałka; klasy od 5 do 9.
include: [{rule: fit.family}]
inputs:
  clearance_min:
    unit: µm
    optional: true
    group: fit
    suspect: [{below: 1, meant: mm}]
    symbol: L_min
    label: {en: Least clearance, pl: Luz minimalny}
    help: {en: Give a range of clearance or one of interference., pl: Podaj zakres luzu albo zakres wcisku.}
  clearance_max: {unit: µm, optional: true, group: fit, suspect: [{below: 1, meant: mm}], symbol: L_max, label: {en: Greatest clearance, pl: Luz maksymalny}, help: {en: No pair of parts will be looser., pl: Żadna para części nie będzie luźniejsza.}}
  interference_min: {unit: µm, optional: true, group: fit, suspect: [{below: 1, meant: mm}], symbol: W_min, label: {en: Least interference, pl: Wcisk minimalny}, help: {en: On the diameter., pl: Na średnicy.}}
  interference_max: {unit: µm, optional: true, group: fit, suspect: [{below: 1, meant: mm}], symbol: W_max, label: {en: Greatest interference, pl: Wcisk maksymalny}, help: {en: No pair of parts will be tighter., pl: Żadna para części nie będzie ciaśniejsza.}}
steps:
  - refuse: given(clearance_min, interference_max) or given(clearance_max, interference_min)
    input: clearance_min
    message: {en: "give each end of the range once, as a clearance or as an interference.", pl: "podaj każdy koniec zakresu raz: jako luz albo jako wcisk."}
  - name: interference_required
    symbol: W_from
    label: {en: Least interference wanted, pl: Najmniejszy wymagany wcisk}
    cases:
      - {when: given(clearance_max), formula: -clearance_max}
      - formula: interference_min
  - name: interference_allowed
    symbol: W_to
    label: {en: Greatest interference wanted, pl: Największy dopuszczalny wcisk}
    cases:
      - {when: given(clearance_min), formula: -clearance_min}
      - formula: interference_max
  - refuse: not given(interference_required, interference_allowed) or interference_required >= interference_allowed
    input: clearance_min
    message:
      en: give both ends of a range, the least below the greatest (clearance_min and clearance_max, or interference_min and interference_max).
      pl: podaj oba końce zakresu, najpierw mniejszy (clearance_min i clearance_max albo interference_min i interference_max).
  - {name: family, call: fit.family, forward: [all]}
  - name: candidates
    label: {en: Fits inside the range, pl: Pasowania mieszczące się w zakresie}
    search: {it: family.fits}
    steps:
      - keep: interference_required <= it.interference_min and it.interference_max <= interference_allowed
    give: [it.fit, it.kind, it.duty, it.clearance_min, it.clearance_max, it.interference_min, it.interference_max, it.weak]
  - {name: any_fit, formula: count(candidates) > 0, label: {en: There is a candidate, pl: Istnieje kandydat}}
  - {name: found, check: any_fit, label: {en: An ISO fit lies inside the range, pl: Istnieje pasowanie ISO w tym zakresie}}
  - name: nearest
    when: count(candidates) == 0
    label: {en: Nearest fits, pl: Najbliższe pasowania}
    search: {it: family.fits}
    give: [it.fit, it.clearance_min, it.clearance_max]
    rank: ["max(interference_required - it.interference_min, 0) + max(it.interference_max - interference_allowed, 0)"]
    limit: 3
  - {name: proposed, formula: best(candidates), label: {en: First candidate, pl: Pierwszy kandydat}}
  - name: none_fits
    warn: count(candidates) == 0
    message:
      en: No fit of grades 5 to 9 lies inside the range. Widen it to take one of the nearest fits.
      pl: Żadne pasowanie w klasach od 5 do 9 nie mieści się w zakresie. Poszerz go do jednego z najbliższych.
  - {name: chosen, when: given(proposed), call: fit.zones, detail: true, with: {size: size, fit: proposed.fit}}
outputs: [chosen.fit, interference_required, interference_allowed, candidates, nearest]
headline: [fit]
check_with: {rule: fit.pair, outputs: [fit]}
examples:
  - {given: {size: 50, interference_min: 18, interference_max: 59}, expect: {fit: H7/s6}, verdict: pass}
  - {given: {size: 50, interference_min: 18, interference_max: 59, basis: shaft}, expect: {fit: S7/h6}}
  - {given: {size: 40, clearance_min: 24, clearance_max: 92}, expect: {fit: H8/f7}}
  - {given: {size: 50, clearance_min: 10, clearance_max: 20}, expect: {candidates: 0}, verdict: fail}
