format: 2
id: interference.design
version: 3
title: Choose a fit for a load
family: Interference joints
description: >-
  From the loads to the window of interference, then every ISO fit in it that passes its check with
  no doubt: preferred fits first, rare letters and grades last. When none does, it offers limits or
  says what would help.
source:
  standard: >-
    Łoboda et al., Inżynieria Rolnicza 2(90)/2007; J. Czarnigowski, Podstawy Konstrukcji Maszyn,
    lecture 13; DIN 7190-1:2017
  read_from: DIN 7190 from secondary sources
valid: As interference.check; ISO fits of grades 5 to 9, or the inch classes FN1 to FN5.
task:
  question: "I have a load: which fit?"
  answer: Every ISO fit that holds it, or what to change if none does.
find:
  words: [press fit, shrink fit, interference fit, force fit]

take:
  - seat_job
  - {rule: interference.state, inputs: [torque_share]}
  - {rule: interference.stresses, inputs: [ends]}
  - {rule: interference.pressing, inputs: [press_friction]}
  - joining
  - fit_choice
  - {rule: fit.choices, inputs: [hole_grade, shaft_grade]}

inputs:
  shaft_material:
    help: By default C45+N.
  press_friction:
    applies: assembly == 'press'

steps:
  - show_inches: series == 'inch'
  - default: shaft_material
    when: >-
      not (given(shaft_yield) or given(shaft_tensile) or first(shaft_brittle, false)) and
      first(shaft_family, 'steel') == 'steel' and 190 GPa <= first(shaft_e, 210 GPa) <= 220 GPa
    formula: "'C45+N'"
    own: A steel shaft that is not named is taken as C45+N, which becomes part of the answer.
  - name: joint
    call: interference.joint
    pass: [seat_job]
  - refuse: first(joint.force, 0) > 0 and not given(joint.friction)
    input: friction
    message: no friction is known for these materials joined in this way. Give your own.
  - refuse: joint.p_required == 0
    input: torque
    message: a design needs a load, such as torque, axial_force or bending_moment.
  - default: bending_amplitude
    when: given(bending_moment)
    formula: 0 N·m
    own: Whether the moment rotates is doubted once; no fit could change that, so none is refused for it.
  - name: window
    call: interference.window
    pass: [d, plastic, joint]
  - name: ceiling
    label: At the allowed pressure, with no tolerance
    when: given(joint.friction)
    call: interference.carried
    pass: [d, slip_safety, k_a, torque_share, joint.friction, joint.area]
    with:
      p_least: min(joint.p_allowed_hub, joint.p_allowed_shaft)
    detail: true
  - name: torque_ceiling
    label: Torque at the allowed pressure, with no tolerance
    symbol: T_top
    formula: ceiling.torque_allowed
  - name: family
    call: fit.choices
    pass: [fit_choice, hole_grade, shaft_grade]
    with: {size: d, gripping: true}
  - name: inside
    label: Fits inside the window
    when: given(window.interference_required)
    search: {it: family.fits}
    steps:
      - keep: >-
          it.interference_min > window.interference_required - 0.1 µm and it.interference_max <
          window.interference_allowed + 0.1 µm
    give: [it.fit, it.duty, it.tier, it.interference_min, it.interference_max]
    brief: true
    own: The window only saves work, so it is taken wide, and the check decides.
  - name: candidates
    label: Fits that pass
    search: {it: inside}
    steps:
      - name: state
        call: interference.check
        pass: [seat_job, torque_share, ends, press_friction, joining, it.interference_min,
            it.interference_max]
      - keep: state.passed
      - name: margin_min
        label: Margin against slip
        symbol: ΔU_slip
        decimals: 1
        formula: it.interference_min - window.interference_required
        own: It follows from the definition of these quantities.
      - name: margin_max
        label: Margin of strength
        symbol: ΔU_str
        decimals: 1
        formula: window.interference_allowed - it.interference_max
        own: It follows from the definition of these quantities.
    give: [it.fit, it.duty, it.interference_min, it.interference_max, margin_min, margin_max,
        state.p_min, state.p_max, state.slip_torque, state.torque_allowed, state.axial_allowed,
        state.torque_limit, state.joining_temperature]
    rank:
      - least: it.tier
        because: preferred fits first, then ordinary grades, and rare letters and grades last
      - least: ceil(first(state.delta_t, 0 K), 25 K)
        because: then the least heating or cooling, in steps of 25 K; then the cheapest to make
        own: Temperatures within 25 K of each other are as easy to reach.
  - name: any_fit
    label: There is a candidate
    formula: count(candidates) > 0
    detail: true
  - name: found
    label: A standard fit passes every check
    check: any_fit
    wrong: No standard fit both holds the load and spares the parts.
    remedy: Take a longer or larger joint, a thicker or stronger hub, or shrink it on instead of pressing.
    ref: Łoboda et al., window of interference
  - name: proposed
    label: First candidate
    when: count(candidates) > 0
    formula: best(candidates)
  - name: unusual
    label: The proposal, if its grades are unusual
    when: given(proposed) and not given(hole_grade) and not given(shaft_grade)
    search:
      it: inside
    steps:
      - keep: it.fit == proposed.fit and it.tier > 4
    give: [it.fit]
    brief: true
    own: Rare letters and grades are costly to make, so they count only if asked for or if nothing else does.
  - name: unusual_grades
    warn: count(unusual) > 0
    message: >-
      No fit of ordinary grades passes, and {proposed.fit} is costly to make. A longer, thicker or
      stronger hub would widen the choice.
  - name: chosen
    label: Check of the first candidate
    when: given(proposed)
    call: interference.check
    pass: [seat_job, torque_share, ends, press_friction, joining, fit_limits, probability]
    with: {fit: proposed.fit}
    detail: true
  - name: nearest
    label: First fit inside the window
    when: not given(proposed) and count(inside) > 0
    formula: best(inside)
  - name: blocked
    label: Why the first fit inside the window does not pass
    when: given(nearest)
    call: interference.check
    pass: [seat_job, torque_share, ends, press_friction, joining, nearest.fit, fit_limits, probability]
    detail: true
  - name: not_clean
    warn: given(nearest)
    message: >-
      {nearest.fit} lies inside the window, but has the failed checks or doubts that are listed.
  - section: Limits given directly
    when: not given(proposed)
    own: >-
      The parts share the window equally, or one takes what a settled part leaves; each needs at least grade
      6.
    steps:
      - name: sure
        call: interference.sure_window
        pass: [seat_job, joining]
        detail: true
      - name: finest
        call: fit.tolerance
        with:
          size: min(d, 3150 mm)
          grade: "'6'"
        detail: true
      - name: settled
        label: The settled part
        when: given(hole_limits) or given(shaft_limits)
        call: fit.drawn
        with:
          size: d
          limits: first(hole_limits, shaft_limits)
          feature: if(given(hole_limits), 'hole', 'shaft')
        detail: true
      - name: least
        label: Least interference to try
        when: given(sure.low)
        symbol: U_try,min
        formula: ceil(sure.low, 1 µm)
      - name: tolerance
        label: Tolerance of each part
        when: given(least)
        symbol: t
        formula: >-
          floor(if(given(settled), sure.high - least - settled.tolerance, (sure.high - least) / 2), 1 µm)
      - name: most
        label: Greatest interference to try
        when: given(least)
        symbol: U_try,max
        formula: least + tolerance + first(settled.tolerance, tolerance)
      - name: trial
        when: given(least) and tolerance >= finest.tolerance
        call: interference.check
        pass: [seat_job, joining]
        with: {interference_min: least, interference_max: most}
        quiet: true
        detail: true
      - name: offered
        label: The limits pass their check
        formula: given(trial) and trial.passed
        detail: true
      - name: direct_min
        label: Least interference to specify
        when: offered
        symbol: U_spec,min
        formula: least
      - name: direct_max
        label: Greatest interference to specify
        when: offered
        symbol: U_spec,max
        formula: most
      - name: near
        label: Deviation of the other part, nearer the nominal size
        symbol: e_near
        when: offered
        formula: least + tolerance
      - name: give_limits
        warn: offered and not given(settled) and basis == 'hole'
        message: >-
          No standard fit suits, but limits given directly do: the hole from 0 to +{tolerance} and the shaft
          from +{near} to +{most}. That is interference_min {least} and interference_max {most}.
      - name: give_limits_shaft_basis
        warn: offered and not given(settled) and basis == 'shaft'
        message: >-
          No standard fit suits, but limits given directly do: the shaft from 0 to −{tolerance} and the hole
          from −{near} to −{most}. That is interference_min {least} and interference_max {most}.
      - name: other
        label: Limit sizes of the other part
        when: offered and given(settled)
        call: fit.sizes
        with:
          size: d
          upper: if(given(hole_limits), settled.lower + most, settled.lower - least)
          lower: if(given(hole_limits), settled.upper + least, settled.upper - most)
      - name: give_other_limits
        warn: given(other)
        message: >-
          No standard class suits, but limits given directly do: make the other part from {other.size_min} to
          {other.size_max}.
  - name: remedies
    when: not given(proposed) and not given(direct_min)
    call: interference.remedies
    pass: [seat_job, fit_choice, joining, hole_grade, shaft_grade]
  - name: no_fit_no_effect
    warn: >-
      not given(proposed) and (given(press_friction) or ends != 'free' or criterion != 'von_mises'
      and method == 'din7190')
    message: >-
      No fit is proposed, so press_friction, ends and the criterion of its stresses have no effect.

outputs:
  - proposed.fit
  - window.interference_required
  - window.interference_allowed
  - window.zeta_required
  - joint.p_required
  - joint.p_allowed_hub
  - joint.p_allowed_shaft
  - joint.p_full_plastic
  - chosen.interference_min
  - chosen.interference_max
  - chosen.torque_allowed
  - chosen.axial_allowed
  - chosen.press_force_max
  - chosen.joining_temperature
  - remedies.length_needed
  - remedies.hub_outer_needed
  - remedies.yield_needed
  - remedies.shrinking_helps
  - candidates
  - shaft_material
  - joint.torque
  - joint.core_shear
  - joint.shaft_yield_needed
  - joint.shaft_torque_allowed
  - chosen.torque_limit
  - chosen.governed_by
  - chosen.safety
  - chosen.safety_required
  - chosen.relative_interference
  - chosen.relative_interference_min
  - chosen.hub_growth
  - chosen.bore_closure
  - chosen.delta_t
  - chosen.coolant
  - direct_min
  - direct_max
  - torque_ceiling
  - chosen.hub_stress
  - chosen.shaft_stress
  - joint.safety_static
  - joint.safety_fatigue
headline: [fit, shaft_material, torque_limit, governed_by, safety, safety_fatigue, interference_required,
    interference_allowed, press_force_max, joining_temperature, direct_min, direct_max,
    length_needed, hub_outer_needed, yield_needed]
check_with: {rule: interference.check, outputs: [fit, shaft_material]}

figures:
  - draw: fits_in_window
    when: given(window.interference_required)
    with:
      low: window.interference_required
      high: window.interference_allowed
      names: candidates.fit
      least: candidates.interference_min
      most: candidates.interference_max
      duties: candidates.duty

examples:
  - source: Worked from the formulas of Czarnigowski's “Połączenia wciskowe”
    given: {d: 50, length: 70, hub_outer: 90, shaft_material: C45+QT, hub_material: C45+QT,
        shaft_rz: 3.2, hub_rz: 3.2, torque: 200}
    expect: {interference_required: 17.08, interference_allowed: 91.1, candidates.0.fit: H7/s6}
    verdict: pass
  - source: DIN 7190, elastic example
    given: {method: din7190, d: 50, length: 50, hub_outer: 100, shaft_e: 215000, hub_e: 215000,
        hub_yield: 300, shaft_yield: 200, hub_safety: 1.1, shaft_safety: 1.1, shaft_rz: 6,
        hub_rz: 6, pressure_required: 90}
    expect: {interference_required: 60.8}
    tolerance: 0.005
  - source: DIN 7190, elastic-plastic example
    given: {method: din7190, plastic: true, d: 50, length: 50, hub_outer: 100, shaft_e: 215000,
        hub_e: 215000, hub_yield: 400, shaft_yield: 400, hub_safety: 1.25, shaft_rz: 8, hub_rz: 8,
        pressure_required: 220}
    expect: {interference_required: 149.4, zeta_required: 1.153, p_full_plastic: 320.2}
    tolerance: 0.005
  - source: It needs 191 MPa, and the hub bears 121
    given: {d: 50, length: 30, hub_outer: 90, hub_yield: 370, torque: 1200}
    expect: {candidates: 0, fit: ~}
    verdict: fail
  - source: >-
      Czarnigowski's window of 17.08 to 91.1 µm, less 0.4 · 6.4 µm that may not be smoothed; a hole of 54 µm
      leaves 16 µm to the shaft
    given: {d: 50, length: 70, hub_outer: 90, shaft_material: C45+QT, hub_material: C45+QT,
        shaft_rz: 3.2, hub_rz: 3.2, torque: 200, hole_limits: +0.054/0}
    expect: {direct_min: 18, direct_max: 88}
    warns: [give_other_limits]
