format: 2
id: joint.capacity
version: 2
title: What one kind of joint carries
internal: true
source:
  standard: >-
    Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i
    wielokarbowych”

take:
  - rule: joint.sizes
    inputs: [d, method]
    outputs: [key_length, spline_length, spline, involute, serration]
  - {set: drive, inputs: [k_a]}
  - flank_duty

inputs:
  kind:
    label: Kind of joint
    type: text
  load_share:
    label: Load share of the teeth
    symbol: φ
    optional: true
    over: 0
    up_to: 1
    group: safety
    advanced: true
    help: By default 0.75 for splines and 0.5 for serrations.

steps:
  # A torque of zero asks for the capacity alone.
  - name: key
    when: kind in ['one_key', 'two_keys'] and given(key_length)
    call: key.check
    pass: [key_seat, method, drive]
    with:
      length: key_length
      keys: if(kind == 'one_key', 1, 2)
      form: if(method == 'article', 'B', 'A')
      fit: if(motion == 'fixed', 'normal', 'sliding')
      torque: 0
    quiet: true
  - name: may_move
    label: Teeth may work like this
    formula: motion != 'sliding' or hardness == 'treated'
  - name: straight
    when: kind == 'straight_spline' and given(spline) and may_move
    call: spline.check
    pass: [spline, drive, load_share, flank_duty]
    with:
      length: spline_length
      chamfer: if(method == 'article', 0 mm, none)
      torque: 0
    quiet: true
  - name: curved
    when: kind == 'involute_spline' and given(involute) and may_move
    call: involute.check
    pass: [drive, load_share, flank_duty]
    with: {spline: involute, length: spline_length, torque: 0}
    quiet: true
  - name: serrated
    when: kind == 'serration' and given(serration) and may_move
    call: serration.check
    pass: [serration, drive, load_share, flank_duty]
    with: {length: spline_length, torque: 0}
    quiet: true
  - name: size
    label: Size
    formula: >-
      first(key.designation, straight.spline, serrated.serration, if(given(curved), involute, none))
  - name: length
    label: Length
    symbol: l
    formula: first(key.length, spline_length)
  - name: torque_per_pressure
    label: Torque per MPa of pressure
    symbol: T/p
    formula: >-
      first(key.torque_per_pressure, straight.torque_per_pressure, curved.torque_per_pressure,
      serrated.torque_per_pressure)
  - name: torque_allowed
    label: Allowed torque
    symbol: T_all
    formula: >-
      first(key.torque_allowed, straight.torque_allowed, curved.torque_allowed,
      serrated.torque_allowed)

outputs: [size, length, torque_per_pressure, torque_allowed]

examples:
  - given: {kind: two_keys, d: 50, method: article, key_length: 56, spline_length: 66}
    expect: {torque_per_pressure: 15.40}
