id: key.check
version: 1
title: {en: Check a parallel key, pl: Sprawdzenie wpustu pryzmatycznego}
description:
  en: Surface pressure, shear and allowed torque of a standard key, or of one given by its own dimensions.
  pl: Naciski, ścinanie i moment dopuszczalny dla wpustu znormalizowanego albo o własnych wymiarach.
source: {standard: "PN-70/M-85005, DIN 6885-1; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”; DIN 6892, method C"}
valid:
  en: Shafts over 6 up to 500 mm, or any shaft with b and h given. The notched shaft itself is not checked.
  pl: Wały ponad 6 do 500 mm albo dowolny wał z podanymi b i h. Sam wał osłabiony rowkiem nie jest sprawdzany.
errata:
  - en: >-
      The handbook's formulas use the whole length l. Round ends do not bear, so the bearing length
      is l − b with two of them and l − b/2 with one.
    pl: >-
      Wzory w poradniku używają całej długości l. Zaokrąglenia nie przenoszą nacisków, więc długość
      czynna to l − b przy dwóch i l − b/2 przy jednym.
include:
  - {rule: key.section}
  - {rule: key.strength, only: [length, keys, torque, k_a, shear_allowed]}
  - {rule: key.allowable, without: [h]}
inputs:
  length: {optional: true}
  hub_length:
    {unit: mm, over: 0, up_to: 5000, optional: true, group: geometry, symbol: L_h, suspect: [{below: 1, meant: m}],
     label: {en: Hub length, pl: Długość piasty},
     help: {en: The key must be shorter than the hub., pl: Wpust musi być krótszy od piasty.}}
  key:
    {type: text, optional: true, group: geometry, advanced: true,
     label: {en: Key by its designation, pl: Oznaczenie wpustu},
     help: {en: "Such as A 12x8x56, instead of form, b, h and length.", pl: "Np. A 12x8x56, zamiast odmiany, b, h i długości."}}
  b: {unit: mm, over: 0, optional: true, group: geometry, advanced: true, symbol: b, label: {en: Key width, pl: Szerokość wpustu}, help: {en: "With h, for a non-standard key.", pl: "Razem z h, dla wpustu nieznormalizowanego."}}
  h: {unit: mm, over: 0, optional: true, group: geometry, advanced: true, symbol: h, label: {en: Key height, pl: Wysokość wpustu}, help: {en: "With b, for a non-standard key.", pl: "Razem z b, dla wpustu nieznormalizowanego."}}
  t1: {unit: mm, over: 0, optional: true, group: geometry, advanced: true, symbol: t_1, label: {en: Keyway depth in the shaft, pl: Głębokość rowka w wale}, help: {en: For a non-standard keyway., pl: Dla rowka nieznormalizowanego.}}
steps:
  - refuse: given(key) and (given(b) or given(h) or given(length))
    message: {en: "give the designation, or b, h and length, but not both.", pl: "podaj oznaczenie albo b, h i długość, ale nie jedno i drugie."}
  - refuse: given(b) != given(h)
    message: {en: a non-standard key needs both b and h., pl: wpust nieznormalizowany wymaga podania b i h.}
  - name: written
    when: given(key)
    parse: key
    patterns: ["[{form:A|B|AB|C|D|E|F|EW|FW|AW}]{b:number}x{h:number}x{length:number}"]
    units: {b: mm, h: mm, length: mm}
    label: {en: Designation as read, pl: Odczytane oznaczenie}
    expected: {en: "a form and b x h x length, such as A 12x8x56", pl: "odmiana oraz b x h x długość, np. A 12x8x56"}
  - refuse: given(written.form) and form not in ['A', written.form]
    input: form
    message: {en: "it differs from the designation's form {written.form}.", pl: "różni się od odmiany {written.form} z oznaczenia."}
  - {name: usual, when: not given(b) and not given(key), call: key.section, forward: [d]}
  - {name: usual_if_any, when: not given(usual), call: key.section, forward: [d], optional: true}
  - {name: standard_key, formula: "first(usual, usual_if_any)", label: {en: Standard section, pl: Przekrój znormalizowany}}
  - {name: b, formula: "first(written.b, standard_key.b)"}
  - {name: h, formula: "first(written.h, standard_key.h)"}
  - {name: same_section, when: not given(t1), lookup: key.sections, by: {b: b, h: h}, optional: true}
  - {name: t1, formula: same_section.t1}
  - refuse: not (0 < b < d and 0 < h < d and first(t1, 0) < min(h, d / 2))
    message:
      en: "a key of {b} by {h} does not go into this shaft of {d}: b and h must be under d, and t1 under h and d/2."
      pl: "wpust {b} na {h} nie mieści się w wale {d}: b i h muszą być mniejsze od d, a t1 od h i od d/2."
  - name: shorter
    when: not given(length) and not given(key) and given(hub_length)
    label: {en: Standard lengths shorter than the hub, pl: Długości znormalizowane mniejsze od piasty}
    search: {it: standard_key.lengths}
    steps: [{keep: it.length < hub_length}]
    give: [it.length]
    brief: true
  - name: length
    cases:
      - {when: given(written), formula: written.length}
      - {when: given(shorter), formula: max(shorter.length), note: {en: the longest that is shorter than the hub, pl: najdłuższy krótszy od piasty}}
  - refuse: not given(length)
    message:
      en: give the key's length, or a hub_length that is over the shortest standard key.
      pl: podaj długość wpustu albo długość piasty hub_length większą od najkrótszego wpustu.
  - refuse: given(hub_length) and length > hub_length
    input: length
    message: {en: "the key is longer than its hub of {hub_length}.", pl: "wpust jest dłuższy od piasty {hub_length}."}
  - name: standard
    label: {en: A standard key for this shaft, pl: Wpust znormalizowany dla tego wału}
    formula: >-
      given(standard_key) and b == standard_key.b and h == standard_key.h and t1 == standard_key.t1
      and length in standard_key.lengths.length
  - {name: allowable, call: key.allowable, forward: [all]}
  - {name: strength, call: key.strength, forward: [all, allowable], with: {form: "first(written.form, form)"}}
  - name: non_standard
    warn: not standard
    message:
      en: "{strength.designation} is a non-standard key for a shaft of {d}."
      pl: "{strength.designation} nie jest wpustem znormalizowanym dla wału {d}."
  - {name: no_load, warn: not given(torque), message: {en: "No torque is given, so nothing is checked.", pl: "Nie podano momentu, więc niczego nie sprawdzono."}}
outputs: [strength.designation, standard, b, h, t1, length, strength.bearing_length, strength.pressure, strength.shear, allowable.p_allowed, allowable.p_allowed_high, strength.torque_per_pressure, strength.torque_allowed]
headline: [designation, pressure, p_allowed, shear, torque_allowed]
examples:
  - {given: {d: 50, length: 63, torque: 300}, expect: {designation: A 14x9x63, torque_allowed: 441.0, standard: true}, verdict: pass}
  - {given: {d: 50, length: 63, torque: 500}, expect: {pressure: 90.70, shear: 29.15}, verdict: fail, source: "Worked from the handbook's chapter 11.1"}
  - {given: {d: 50, key: A 14x9x63, torque: 500, method: article}, expect: {pressure: 74.21}, warns: [least_safe], source: "Worked from the article's formula"}
  - {given: {d: 50, hub_length: 70, torque: 500, method: din6892c}, expect: {pressure: 116.6, length: 63}, source: "Worked from DIN 6892, method C"}
  - {given: {d: 50, b: 12, h: 12, length: 60, torque: 300}, expect: {standard: false, pressure: 41.67}, warns: [non_standard]}
  - {given: {d: 50, length: 14, torque: 10}, refused: longer than its width}
