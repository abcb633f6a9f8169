format: 2
id: joint.compare
version: 2
title: Which joint?
family: Comparing joints
description: >-
  Ranks keys, splines, a serration and an interference fit on one shaft by the torque that they
  carry, fixed and sliding, each at the safe end of its allowable pressures.
source:
  standard: >-
    Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i
    wielokarbowych”
valid: >-
  Any shaft; a kind with no size for it is left out. Only the joint is rated: the shaft itself may
  carry less.
task:
  question: Which joint?
  answer: Keys, splines, a serration and an interference fit on one shaft, side by side.
find:
  words: [compare joints]

take:
  - {rule: joint.sizes, inputs: [d, hub_length, method, series]}
  - drive
  - flank_duty
  - {rule: joint.capacity, inputs: [load_share]}
  - {set: seat, inputs: [hub_outer]}
  - {set: mounting, inputs: [assembly]}
  - {set: seat_materials, inputs: [shaft_material, hub_material, shaft_yield, hub_yield]}

inputs:
  motion:
    help: Which torque ranks the joints and is checked.
  hub_outer:
    optional: true
    help: For the interference fit; by default 1.8 d.
  assembly:
    advanced: true
  shaft_material:
    advanced: true
    help: For the interference fit; by default C45+N.
  hub_material:
    advanced: true
    help: For the interference fit; by default C45+N.

steps:
  - name: sizes
    call: joint.sizes
    pass: [d, hub_length, method, series]
  - section: Interference fit
  - default: hub_outer
    formula: 1.8 * d
  - refuse: hub_outer <= d
    message: it must be over the shaft's diameter of {d}.
  - default: shaft_material
    when: not given(shaft_yield)
    formula: "'C45+N'"
  - default: hub_material
    when: not given(hub_yield)
    formula: "'C45+N'"
  - name: shaft_grade
    label: Shaft material
    when: given(shaft_material)
    call: material.grade
    with: {material: shaft_material}
    detail: true
  - name: hub_grade
    label: Hub material
    when: given(hub_material)
    call: material.grade
    with: {material: hub_material}
    detail: true
  - name: fits
    label: The strongest recommended fit that the parts bear
    search: {row: {table: fit.recommended}}
    steps:
      - name: trial
        call: interference.check
        pass: [d, hub_outer, assembly, shaft_material, hub_material, shaft_yield, hub_yield]
        with: {length: sizes.spline_length, fit: row.fit, pressure_required: 0.001 MPa}
        optional: true
      - keep: given(trial) and trial.passed
      - name: carried
        label: Allowed torque
        symbol: T_all
        formula: trial.torque_allowed / k_a
    give: [row.fit, carried]
    rank:
      - most: carried
        because: the greatest torque
    limit: 1
    keep_warnings: true
  - name: no_interference
    warn: count(fits) == 0
    message: >-
      The interference fit is left out: no recommended fit both grips and spares the parts, or the
      tables lack these materials at this size. Try shaft_yield and hub_yield, or
      interference.design.
  - section: Ranking
  - name: joints
    label: Joints, the strongest first
    search:
      kind: >-
        ['one_key', 'two_keys', 'straight_spline', 'involute_spline', 'serration', 'interference']
    steps:
      - name: fixed
        call: joint.capacity
        pass: [d, method, k_a, flank_duty, kind, load_share, sizes.key_length, sizes.spline_length,
            sizes.spline, sizes.involute, sizes.serration]
        with:
          motion: "'fixed'"
      - name: loaded
        call: joint.capacity
        pass: [d, method, k_a, flank_duty, kind, load_share, sizes.key_length, sizes.spline_length,
            sizes.spline, sizes.involute, sizes.serration]
        with:
          motion: "'sliding'"
      - name: unloaded
        call: joint.capacity
        pass: [d, method, k_a, flank_duty, kind, load_share, sizes.key_length, sizes.spline_length,
            sizes.spline, sizes.involute, sizes.serration]
        with:
          motion: "'sliding_unloaded'"
      - name: whole
        call: joint.capacity
        pass: [d, method, k_a, flank_duty, kind, sizes.key_length, sizes.spline_length,
            sizes.spline, sizes.involute, sizes.serration]
        with:
          motion: "'fixed'"
          load_share: 1
      - name: size
        label: Size
        formula: if(kind == 'interference', best(fits.fit), fixed.size)
      - keep: given(size)
      - name: torque_fixed
        label: Fixed
        formula: first(fixed.torque_allowed, best(fits.carried))
      - name: torque_sliding
        label: Sliding under load
        formula: loaded.torque_allowed
      - name: torque_sliding_unloaded
        label: Sliding without load
        formula: unloaded.torque_allowed
      - name: torque_per_pressure
        label: Torque per MPa at φ = 1
        symbol: T/p
        formula: whole.torque_per_pressure
      - name: torque_allowed
        label: Allowed torque
        formula: >-
          if(motion == 'fixed', torque_fixed, if(motion == 'sliding', torque_sliding,
          torque_sliding_unloaded))
      - name: enough
        label: Carries the torque
        when: given(torque)
        formula: torque <= first(torque_allowed, -1 N·m)
    give: [kind, size, fixed.length, torque_fixed, torque_sliding, torque_sliding_unloaded,
        torque_per_pressure, enough]
    rank:
      - most: first(torque_allowed, 0)
        because: the greatest torque in the motion asked for
      - most: torque_fixed
        because: then the greatest when fixed
    labels:
      kind: Kind of joint
    keep_warnings: true
  - name: sliding
    label: Sliding under load, the strongest first
    search: {it: joints}
    steps:
      - keep: given(it.torque_sliding)
    give: [it.kind, it.size, it.torque_sliding]
    rank:
      - most: it.torque_sliding
        because: the greatest torque
  - name: load_shares
    label: Fixed torque over a range of load shares
    search:
      share: range(0.4, 1, 0.1)
    steps:
      - name: straight
        call: joint.capacity
        pass: [d, method, k_a, flank_duty, sizes.key_length, sizes.spline_length, sizes.spline,
            sizes.involute, sizes.serration]
        with:
          kind: "'straight_spline'"
          motion: "'fixed'"
          load_share: share
      - name: curved
        call: joint.capacity
        pass: [d, method, k_a, flank_duty, sizes.key_length, sizes.spline_length, sizes.spline,
            sizes.involute, sizes.serration]
        with:
          kind: "'involute_spline'"
          motion: "'fixed'"
          load_share: share
      - name: serrated
        call: joint.capacity
        pass: [d, method, k_a, flank_duty, sizes.key_length, sizes.spline_length, sizes.spline,
            sizes.involute, sizes.serration]
        with:
          kind: "'serration'"
          motion: "'fixed'"
          load_share: share
      - name: phi
        label: Load share
        symbol: φ
        formula: share
      - name: straight_spline
        label: Straight-sided spline
        formula: straight.torque_allowed
      - name: involute_spline
        label: Involute spline
        formula: curved.torque_allowed
      - name: serration
        label: Serration
        formula: serrated.torque_allowed
    give:
      - {load_share: phi}
      - straight_spline
      - involute_spline
      - serration
  - name: top
    label: Strongest joint
    when: count(joints) > 0
    formula: best(joints)
  - name: torque_allowed
    label: Torque of the strongest joint
    symbol: T_all
    cases:
      - when: motion == 'fixed'
        formula: top.torque_fixed
      - when: motion == 'sliding'
        formula: top.torque_sliding
      - formula: top.torque_sliding_unloaded
  - name: strongest
    label: Strongest joint
    when: given(torque_allowed)
    formula: top.kind
  - name: some_joint
    label: Some joint suits this shaft
    when: not given(torque_allowed)
    check: given(torque_allowed)
  - name: carries
    label: Some joint carries the torque
    when: given(torque, torque_allowed)
    check: torque <= torque_allowed
  - name: untreated
    warn: hardness == 'untreated'
    message: >-
      Untreated splines and serrations may not slide under load, and an interference fit never
      slides.

outputs: [strongest, torque_allowed, joints, sliding, load_shares]
headline: [strongest, torque_allowed]

figures:
  - draw: torque_by_joint
    when: count(joints) > 0
    with:
      kinds: joints.kind
      sizes: joints.size
      fixed: joints.torque_fixed
      sliding: joints.torque_sliding
      wanted: torque

terms:
  one_key: one key
  two_keys: two keys
  straight_spline: straight-sided spline
  involute_spline: involute spline
  serration: serration
  interference: interference fit

examples:
  - source: >-
      Chomka, Chudy, Oleśkiewicz, “Analiza wytrzymałości połączeń wpustowych, wielowypustowych i
      wielokarbowych”
    given: {d: 50, hub_length: 70, method: article, hardness: treated}
    expect: {joints.0.size: 45x50, joints.0.torque_per_pressure: 152.8, joints.2.size: 8x42x48,
        joints.2.torque_per_pressure: 35.64, joints.2.length: 66}
  - given: {d: 50, hub_length: 70, torque: 100000}
    verdict: fail
