format: 2
id: interference.pressing
version: 3
title: Pressing in and out
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13

take:
  - {rule: interference.joint, outputs: [area, against_steel]}
  - {rule: interference.state, outputs: [p_min, p_max]}
  - {set: grip, inputs: [friction]}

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
  p_min:
    optional: true

steps:
  - name: range
    when: not given(press_friction)
    lookup: interference.press_friction
    by: {against_steel: against_steel}
    optional: true
    ref: Czarnigowski, “Połączenia wciskowe”, forces to press in and out
  - name: normal_force
    label: Normal force
    when: given(range) or given(press_friction) or given(friction)
    symbol: F_N
    unit: N
    formula: p_max * area
    ref: Czarnigowski, “Połączenia wciskowe”, forces to press in and out
  - section: The tightest pair
    when: given(normal_force)
    ref: Czarnigowski, “Połączenia wciskowe”, forces to press in and out
    steps:
      - name: press_force_min
        label: Least press-in force, tightest pair
        symbol: F_in,min
        formula: normal_force * first(press_friction, least(range.in_min, friction))
      - name: press_force_max
        label: Greatest press-in force, tightest pair
        symbol: F_in,max
        formula: normal_force * first(press_friction, greatest(range.in_max, friction))
      - name: release_force_min
        label: Least press-out force, tightest pair
        symbol: F_out,min
        formula: normal_force * first(press_friction, least(range.out_min, friction))
      - name: release_force_max
        label: Greatest press-out force, tightest pair
        symbol: F_out,max
        formula: normal_force * first(press_friction, greatest(range.out_max, friction))
  - section: The loosest pair
    when: given(normal_force, p_min) and p_max > 0
    own: The forces are in proportion to the pressure.
    detail: true
    steps:
      - name: loosest
        label: Loosest over tightest pair
        symbol: f_0
        formula: p_min / p_max
      - name: loose_press_force_min
        label: Least press-in force, loosest pair
        symbol: F_in,min,0
        formula: loosest * press_force_min
      - name: loose_press_force_max
        label: Greatest press-in force, loosest pair
        symbol: F_in,max,0
        formula: loosest * press_force_max
      - name: loose_release_force_min
        label: Least press-out force, loosest pair
        symbol: F_out,min,0
        formula: loosest * release_force_min
      - name: loose_release_force_max
        label: Greatest press-out force, loosest pair
        symbol: F_out,max,0
        formula: loosest * release_force_max
  - name: one_friction
    warn: given(friction) and not given(range) and not given(press_friction)
    message: >-
      The press forces take the friction against slip, though pressing often needs much more. Give
      press_friction.
  - name: no_press_friction
    warn: not given(normal_force)
    message: >-
      The press forces are left out, as the table has no friction for these materials. Give
      press_friction.

examples:
  - source: 100 kN times the 0.14 and 0.09 of Czarnigowski's “Połączenia wciskowe”
    given: {area: 1000, p_max: 100, against_steel: iron}
    expect: {press_force_max: 14000.0, release_force_min: 9000.0}
