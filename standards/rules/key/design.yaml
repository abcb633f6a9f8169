format: 2
id: key.design
version: 2
title: Choose a parallel key
family: Keys
description: >-
  The section for the shaft and the shortest standard length that carries the torque; two keys when
  one is not enough.
source:
  standard: >-
    PN-70/M-85005, DIN 6885-1; Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń
    wpustowych, wielowypustowych i wielokarbowych”; DIN 6892, method C
valid: Shafts over 6 up to 500 mm. The notched shaft itself is not checked.
find:
  words: [key, keyway, parallel key, feather key]

take:
  - key_seat
  - drive
  - {rule: key.strength, inputs: [shear_allowed]}
  - key_pressure
  - {rule: key.check, inputs: [hub_length]}

inputs:
  keys:
    label: Number of keys
    symbol: n
    type: integer
    choices: [1, 2]
    optional: true
    group: geometry
    advanced: true
    help: By default one, or two if that is not enough.

steps:
  - refuse: not given(torque) and not given(hub_length)
    message: give the torque, the hub_length, or both.
  - name: section
    call: key.section
    pass: [d]
    detail: true
  - name: allowable
    call: key.allowable
    pass: [d, fit, key_pressure, section.h]
    detail: true
  - name: options
    label: Keys that go into the hub
    search:
      number: "[1, 2]"
      it: section.lengths
    steps:
      - keep: number == first(keys, number) and (not given(hub_length) or it.length < hub_length)
      - name: trial
        call: key.strength
        pass: [d, form, method, allowable.p_allowed, drive, shear_allowed, section.b, section.h,
            section.t1]
        with: {length: it.length, keys: number}
    give:
      - {keys: number}
      - it.length
      - trial.torque_allowed
      - trial.passed
    rank:
      - prefer: trial.passed
        because: those that carry the torque first
      - least: if(trial.passed, number, -number)
        because: one key if it is enough, else two
      - least: if(trial.passed and given(torque), it.length, -it.length)
        because: the shortest that is enough, else the longest
    brief: true
  - refuse: count(options) == 0
    input: hub_length
    message: >-
      the shortest standard key for this shaft is {section.length_min}, and the hub must be longer
      than that.
  - name: pick
    label: Key chosen
    formula: best(options)
  - name: length_longest
    label: Longest key that goes in
    symbol: l_max
    formula: max(options.length)
  - default: keys
    formula: pick.keys
  - name: chosen
    call: key.check
    pass: [key_seat, keys, drive, shear_allowed, key_pressure, hub_length]
    with: {length: pick.length}
  - name: second_key
    warn: pick.passed and keys == 2 and count(options) > 0 and min(options.keys) == 1
    message: One key is not enough; two keys {chosen.designation} carry the torque.
  - name: not_enough
    warn: not pick.passed
    message: >-
      The strongest choice carries only {pick.torque_allowed}. Take a longer hub, a thicker shaft or
      a spline.

outputs:
  - chosen.designation
  - keys
  - chosen.b
  - chosen.h
  - chosen.t1
  - chosen.length
  - length_longest
  - chosen.bearing_length
  - chosen.pressure
  - chosen.shear
  - chosen.p_allowed
  - chosen.p_allowed_high
  - chosen.torque_allowed
headline: [designation, keys, pressure, p_allowed, torque_allowed]
check_with: {rule: key.check, outputs: [length, keys]}

examples:
  - given: {d: 50, hub_length: 80, torque: 500}
    expect: {length: 70, keys: 1}
    verdict: pass
  - given: {d: 50, hub_length: 70, torque: 500}
    expect: {length: 56, keys: 2}
    verdict: pass
    warns: [second_key]
  - given: {d: 50, hub_length: 70, torque: 5000}
    expect: {length: 63, keys: 2}
    verdict: fail
    warns: [not_enough]
  - given: {d: 50, hub_length: 70}
    expect: {length: 63, keys: 1}
