format: 2
id: interference.pressing
version: 2
title: Pressing in and out
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13

take:
  - {rule: interference.joint, outputs: [area, against_steel]}
  - {rule: interference.state, outputs: [p_max]}

inputs:
  press_friction:
    label: Friction when pressing
    symbol: μ_w
    optional: true
    over: 0
    up_to: 1
    group: assembly
    advanced: true
    help: One value for pressing in and out, instead of the table's ranges.

steps:
  - name: range
    when: not given(press_friction)
    lookup: interference.press_friction
    by: {against_steel: against_steel}
    optional: true
  - name: normal_force
    label: Normal force
    when: given(range) or given(press_friction)
    symbol: F_N
    unit: N
    formula: p_max * area
  - name: press_force_min
    label: Least press-in force
    when: given(normal_force)
    symbol: P_w,min
    formula: normal_force * first(press_friction, range.in_min)
  - name: press_force_max
    label: Greatest press-in force
    when: given(normal_force)
    symbol: P_w,max
    formula: normal_force * first(press_friction, range.in_max)
  - name: release_force_min
    label: Least press-out force
    when: given(normal_force)
    symbol: P_d,min
    formula: normal_force * first(press_friction, range.out_min)
  - name: release_force_max
    label: Greatest press-out force
    when: given(normal_force)
    symbol: P_d,max
    formula: normal_force * first(press_friction, range.out_max)
  - name: no_press_friction
    warn: not given(normal_force)
    message: >-
      The press forces are left out, as the table has no friction for these materials. Give
      press_friction.

examples:
  - given: {area: 1000, p_max: 100, against_steel: iron}
    expect: {press_force_max: 14000.0, release_force_min: 9000.0}
