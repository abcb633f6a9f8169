id: key.design
version: 1
title: {en: Choose a parallel key, pl: Dobór wpustu pryzmatycznego}
description:
  en: The section for the shaft and the shortest standard length that carries the torque; two keys when one is not enough.
  pl: Przekrój dla wału i najkrótsza długość znormalizowana, która przenosi moment; dwa wpusty, gdy jeden nie wystarcza.
source: {standard: "PN-70/M-85005, DIN 6885-1; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”; DIN 6892, method C"}
valid:
  en: Shafts over 6 up to 500 mm. The notched shaft itself is not checked.
  pl: Wały ponad 6 do 500 mm. Sam wał osłabiony rowkiem nie jest sprawdzany.
include: [{rule: key.check, without: [length, key, b, h, t1, keys]}]
inputs:
  keys:
    {type: integer, choices: [1, 2], optional: true, group: geometry, advanced: true, symbol: n,
     label: {en: Number of keys, pl: Liczba wpustów},
     help: {en: "By default one, or two if that is not enough.", pl: "Domyślnie jeden albo dwa, gdy jeden nie wystarcza."}}
steps:
  - refuse: not given(torque) and not given(hub_length)
    message: {en: "give the torque, the hub_length, or both.", pl: "podaj moment, długość piasty hub_length albo jedno i drugie."}
  - {name: section, call: key.section, forward: [d], detail: true}
  - {name: allowable, call: key.allowable, forward: [all, section], detail: true}
  - name: options
    label: {en: Keys that go into the hub, pl: Wpusty mieszczące się w piaście}
    search: {number: "[1, 2]", it: section.lengths}
    steps:
      - keep: number == first(keys, number) and (not given(hub_length) or it.length < hub_length)
      - {name: trial, call: key.strength, forward: [all, section, allowable], with: {length: it.length, keys: number}}
    give: [{keys: number}, it.length, trial.torque_allowed, trial.passed]
    # The shortest that passes; if none does, or there is no torque, the strongest.
    rank: [not trial.passed, "if(trial.passed, number, -number)", "if(trial.passed and given(torque), it.length, -it.length)"]
    brief: true
  - refuse: count(options) == 0
    input: hub_length
    message:
      en: "the shortest standard key for this shaft is {section.length_min}, and the hub must be longer than that."
      pl: "najkrótszy wpust dla tego wału ma {section.length_min}, a piasta musi być od niego dłuższa."
  - {name: pick, formula: best(options), label: {en: Key chosen, pl: Wybrany wpust}}
  - {name: length_longest, symbol: l_max, formula: max(options.length), label: {en: Longest key that goes in, pl: Najdłuższy możliwy wpust}}
  - {name: keys, formula: pick.keys}
  - {name: chosen, call: key.check, forward: [all], with: {length: pick.length}}
  - name: second_key
    warn: pick.passed and keys == 2 and count(options) > 0 and min(options.keys) == 1
    message: {en: "One key is not enough; two keys {chosen.designation} carry the torque.", pl: "Jeden wpust nie wystarcza; moment przenoszą dwa wpusty {chosen.designation}."}
  - name: not_enough
    warn: not pick.passed
    message:
      en: "The strongest choice carries only {pick.torque_allowed}. Take a longer hub, a thicker shaft or a spline."
      pl: "Najmocniejszy wariant przenosi tylko {pick.torque_allowed}. Zastosuj dłuższą piastę, grubszy wał albo wielowypust."
outputs: [chosen.designation, keys, chosen.b, chosen.h, chosen.t1, chosen.length, length_longest, chosen.bearing_length, chosen.pressure, chosen.shear, chosen.p_allowed, chosen.p_allowed_high, chosen.torque_allowed]
headline: [designation, keys, pressure, p_allowed, torque_allowed]
check_with: {rule: key.check, outputs: [length, keys]}
examples:
  - {given: {d: 50, hub_length: 80, torque: 500}, expect: {length: 70, keys: 1}, verdict: pass}
  - {given: {d: 50, hub_length: 70, torque: 500}, expect: {length: 56, keys: 2}, verdict: pass, warns: [second_key]}
  - {given: {d: 50, hub_length: 70, torque: 5000}, expect: {length: 63, keys: 2}, verdict: fail, warns: [not_enough]}
  - {given: {d: 50, hub_length: 70}, expect: {length: 63, keys: 1}}
