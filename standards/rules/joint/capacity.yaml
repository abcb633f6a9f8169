id: joint.capacity
version: 1
internal: true
title: {en: What one kind of joint carries, pl: Nośność jednego rodzaju połączenia}
source: {standard: "Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i wielokarbowych”"}
include:
  - {rule: joint.sizes, only: [d, method], outputs: [key_length, spline_length, spline, involute, serration]}
  - {rule: spline.flanks, only: [k_a, motion, duty, hardness]}
inputs:
  kind: {type: text, label: {en: Kind of joint, pl: Rodzaj połączenia}}
  load_share:
    {over: 0, up_to: 1, optional: true, group: safety, advanced: true, symbol: φ,
     label: {en: Load share of the teeth, pl: Współczynnik wykorzystania zębów},
     help: {en: By default 0.75 for splines and 0.5 for serrations., pl: "Domyślnie 0,75 dla wielowypustów i 0,5 dla wielokarbów."}}
steps:
  # A torque of zero asks for the capacity alone.
  - name: key
    when: kind in ['one_key', 'two_keys'] and given(key_length)
    call: key.check
    quiet: true
    forward: [d, method, k_a]
    with:
      length: key_length
      keys: if(kind == 'one_key', 1, 2)
      form: if(method == 'article', 'B', 'A')
      fit: if(motion == 'fixed', 'normal', 'sliding')
      torque: 0
  - {name: may_move, formula: motion != 'sliding' or hardness == 'treated', label: {en: Teeth may work like this, pl: Zęby mogą tak pracować}}
  - name: straight
    when: kind == 'straight_spline' and given(spline) and may_move
    call: spline.check
    quiet: true
    forward: [all]
    with: {length: spline_length, chamfer: "if(method == 'article', 0 mm, none)", torque: 0}
  - name: curved
    when: kind == 'involute_spline' and given(involute) and may_move
    call: involute.check
    quiet: true
    forward: [all]
    with: {spline: involute, length: spline_length, torque: 0}
  - name: serrated
    when: kind == 'serration' and given(serration) and may_move
    call: serration.check
    quiet: true
    forward: [all]
    with: {length: spline_length, torque: 0}
  - {name: size, formula: "first(key.designation, straight.spline, serrated.serration, if(given(curved), involute, none))", label: {en: Size, pl: Wielkość}}
  - {name: length, formula: "first(key.length, spline_length)", symbol: l, label: {en: Length, pl: Długość}}
  - name: torque_per_pressure
    symbol: T/p
    formula: first(key.torque_per_pressure, straight.torque_per_pressure, curved.torque_per_pressure, serrated.torque_per_pressure)
    label: {en: Torque per MPa of pressure, pl: Moment na 1 MPa nacisku}
  - name: torque_allowed
    symbol: T_all
    formula: first(key.torque_allowed, straight.torque_allowed, curved.torque_allowed, serrated.torque_allowed)
    label: {en: Allowed torque, pl: Moment dopuszczalny}
outputs: [size, length, torque_per_pressure, torque_allowed]
examples:
  - {given: {kind: two_keys, d: 50, method: article, key_length: 56, spline_length: 66}, expect: {torque_per_pressure: 15.40}}
