format: 2
id: clamp.check
version: 2
title: Check a clamped hub
family: Cones and clamps
description: >-
  The torque at which a split or slotted hub slips, the pressure and the bending that its bolts cause,
  and the torque to tighten them with.
source:
  standard: Textbook statics of clamped hubs
  read_from: >-
    Two sources agree on the forces, the slip torque and the allowable pressure. The bending moment's
    lever arms, the allowable bending stress and the scatter of tightening have one source. No friction
    table for clamps was found, so that of a pressed seat is used. The bolt's preload is that of
    VDI 2230, and reproduces published values. A vendor's reports confirm the clamping force, the pressure and
    the slip torque. The hub's bending was checked against no published example.
valid: >-
  Small, fairly steady torques at a low speed and room temperature. The bore must fit without play, and
  the gap must stay open. The lugs, their threads and the seats of the bolts' heads are not checked.
  No notch factor is known for a clamp, so the shaft's fatigue needs three times the usual safety.
find:
  words: [clamp, clamped hub, clamping hub, split hub, slotted hub, pinch bolt]

take:
  - {rule: clamp.hub, inputs: [kind]}
  - {set: seat, inputs: [d, length, shaft_bore]}
  - {rule: clamp.hub, inputs: [wall, bolt_distance, hinge_distance, bolts, contact]}
  - {rule: clamp.bolt, inputs: [bolt, bolt_class, tightening_torque, thread_friction]}
  - {set: grip, inputs: [friction]}
  - set: seat_materials
    inputs: [shaft_material, hub_material, shaft_yield, shaft_tensile, hub_yield, hub_tensile, hub_section]
  - drive
  - {set: seat_loads, inputs: [axial_force, bending_moment, slip_safety]}
  - cycling
  - {set: seat_strength, inputs: [shaft_safety]}

inputs:
  d:
    label: Shaft diameter
    headings: [Diameter, Średnica, Wellendurchmesser, Durchmesser]
  shaft_bore:
    advanced: true
  bolt_distance:
    optional: true
    help: By default d/2 plus the wall; then a nearer and a farther bolt are tried too.
  bolt:
    optional: true
  bolt_class: {applies: given(bolt)}
  tightening_torque: {applies: given(bolt)}
  thread_friction: {applies: given(bolt)}
  preload:
    label: Least preload of one bolt
    symbol: F_min
    unit: N
    optional: true
    over: 0
    suspect: [{below: 100, meant: kN}]
    group: assembly
    advanced: true
    help: Instead of the bolt's size and class.
  tightening_factor:
    label: Greatest over least preload
    symbol: α_A
    optional: true
    min: 1
    up_to: 4
    group: assembly
    advanced: true
    help: By default 1.8, for a torque wrench; 1 if the preload is given.
  friction:
    help: By default that of a pressed seat, 0.08 for steel.
  speed:
    applies: true
    help: With the power, instead of the torque. It also loosens a clamp.

steps:
  - refuse: given(bolt) == given(preload)
    input: bolt
    message: give a bolt such as M8, or the preload of one bolt, but not both.
  - refuse: kind == 'split' and mod(bolts, 2) == 1
    input: bolts
    message: a split hub has the same number of bolts on both sides; got {bolts} in all.
  - refuse: kind == 'slotted' and given(hinge_distance) and hinge_distance < d / 2
    input: hinge_distance
    message: the hinge lies outside the bore, so at least half of {d} from its axis.

  - section: Bolts
  - name: screw
    when: given(bolt)
    call: clamp.bolt
    pass: [bolt, bolt_class, tightening_torque, thread_friction]
  - default: tightening_factor
    cases:
      - when: given(bolt)
        formula: 1.8
        note: a torque wrench
        ref: A maker's example of bolt tightening; one source
      - formula: 1
  - default: preload
    formula: screw.preload_max / tightening_factor
  - name: preload_max
    label: Greatest preload of one bolt
    symbol: F_max
    formula: tightening_factor * preload
  - name: pitch
    label: Length of hub to each bolt
    symbol: l_b
    detail: true
    cases:
      - when: kind == 'split'
        formula: 2 * length / bolts
      - formula: length / bolts
  - refuse: given(bolt) and screw.diameter >= pitch
    input: bolts
    message: "{bolts} bolts {bolt} do not fit side by side into a length of {length}."
  - name: nearest
    label: Nearest place for a bolt
    symbol: l_s,min
    formula: (d + first(screw.diameter, 0 mm)) / 2
    detail: true
  - refuse: given(bolt_distance) and bolt_distance < nearest
    input: bolt_distance
    message: the bolts would cut into the shaft. They must be at least {nearest} from its axis.
  - name: farthest
    label: Farthest usual place for a bolt
    when: not given(bolt_distance)
    symbol: l_s,max
    formula: d / 2 + wall + first(screw.diameter, wall)
    detail: true
    own: A bolt usually lies no more than its own diameter outside the wall.
  - default: bolt_distance
    formula: max(d / 2 + wall, nearest)

  - section: Allowable pressure and bending stress
  - name: hub_outer
    label: Hub outer diameter
    symbol: D
    formula: d + 2 * wall
  - name: geometry
    call: interference.geometry
    pass: [seat]
    detail: true
  - name: materials
    call: interference.materials
    pass: [seat, seat_materials]
  - name: ring
    label: The shaft under pressure all round
    call: interference.limits
    pass: [geometry, materials, shaft_safety]
    detail: true
  - name: shaft_strength
    label: Strength of the shaft
    symbol: R_s
    formula: first(materials.shaft_yield, materials.shaft_tensile)
    detail: true
  - name: hub_strength
    label: Strength of the hub
    symbol: R_h
    formula: first(materials.hub_yield, materials.hub_tensile)
    detail: true
  - name: p_allowed
    label: Allowable pressure
    symbol: p_all
    formula: min(0.35 * min(shaft_strength, hub_strength), ring.p_allowed_shaft)
    ref: Textbook values for clamped hubs, allowable pressure; two sources
  - name: bending_allowed
    label: Allowable bending stress of the hub
    symbol: σ_all
    ref: Textbook values for clamped hubs, allowable bending stress; one source
    cases:
      - when: materials.hub_is_brittle
        formula: 0.5 * hub_strength
        note: brittle
      - formula: 0.7 * hub_strength

  - name: hub
    call: clamp.hub
    pass: [seat, kind, wall, bolts, bolt_distance, hinge_distance, contact, preload_max]
    with: {preload_min: preload}
  - section: Strength of the hub
  - name: surface_pressure
    label: Surface pressure
    check: hub.pressure <= p_allowed
    ref: Textbook values for clamped hubs, allowable pressure; two sources
    wrong: "The clamp crushes its seat: the pressure is {value}, and {limit} is allowed."
    remedy: Tighten the bolts less, or take a longer hub or stronger materials.
  - name: hub_bending
    label: Bending of the hub
    check: hub.bending_stress <= bending_allowed
    ref: Textbook values for clamped hubs, allowable bending stress; one source
    wrong: "The bolts bend the hub too much: the stress is {value}, and {limit} is allowed."
    remedy: Take a thicker wall or a longer hub, move the bolts nearer to the shaft, or tighten them less.
  - name: reserve
    label: Allowed over actual preload
    symbol: r_F
    formula: min(p_allowed / hub.pressure, bending_allowed / hub.bending_stress)
  - name: preload_allowed
    label: Preload that the hub and the shaft allow
    symbol: F_all
    formula: reserve * preload_max
    detail: true
  - name: tightening_allowed
    label: Greatest tightening torque that all parts allow
    when: given(bolt)
    symbol: T_A,all
    formula: min(reserve * screw.tightening_torque, screw.tightening_full)

  - section: Slip
  - name: grip
    call: interference.grip
    pass: [friction, materials]
    own: No friction table for clamps was found, so that of a pressed seat is used.
  - name: load
    call: interference.load
    pass: [seat, seat_loads, grip, geometry]
  - name: carried
    when: given(grip.friction)
    call: interference.carried
    pass: [d, slip_safety, k_a, grip.friction, geometry.area]
    with: {p_least: hub.p_grip}
  - name: slip
    label: The joint carries the load without slip
    when: load.p_required > 0
    check: load.p_required <= hub.p_grip
    ref: Textbook statics of clamped hubs, slip torque; two sources, but one for the cosine spread
    wrong: "The joint slips: it needs a pressure of {value}, and has only {limit}."
    remedy: Take more or larger bolts, tighten them harder, or take a thicker shaft.

  - section: Shaft
  - name: core
    call: shaft.core
    pass: [d, shaft, drive, load.torque, axial_force, shaft_tensile, shaft_strength, materials.shaft_trust]
    own: No notch factor is known for a clamp, so it counts as a sharper interference fit.
    with:
      core: d
      shaft_safety: ring.shaft_safety
      notch: "'interference'"
      sharper: true
      covered: materials.shaft_kind == 'steel' and not materials.shaft_is_brittle
      shaft_named: given(shaft_material) or given(shaft_yield) or given(shaft_tensile)
  - name: limit
    label: What limits the joint
    call: interference.limit
    detail: true
    pass: [d, seat_loads, load.torque, load.force, ring.shaft_safety, core.shaft_torque_allowed,
        core.shaft_limit, core.notch_safety]
    with:
      slip_force: carried.slip_force
      torque_allowed: carried.torque_allowed
      core_reserve: core.reserve
      hub_safety: 1
      p_max: hub.pressure
      p_allowed_hub: reserve * hub.pressure
      p_allowed_shaft: reserve * hub.pressure

  - section: What is not known
  - name: near
    label: With the nearest bolts
    when: given(farthest)
    call: clamp.hub
    pass: [kind, d, length, wall, bolts, hinge_distance, contact, preload_max]
    with: {preload_min: preload, bolt_distance: nearest}
    detail: true
  - name: far
    label: With the farthest bolts
    when: given(farthest)
    call: clamp.hub
    pass: [kind, d, length, wall, bolts, hinge_distance, contact, preload_max]
    with: {preload_min: preload, bolt_distance: farthest}
    detail: true
  - name: least_reserve
    label: Allowed over actual preload, at the worst
    symbol: r_F,min
    detail: true
    cases:
      - when: given(far)
        formula: min(p_allowed / far.pressure, bending_allowed / far.bending_stress)
      - formula: reserve
  - name: distance_unknown
    doubt: given(far) and (least_reserve < 1 <= reserve or near.p_grip < load.p_required <= hub.p_grip)
    own: Bolts whose place is not given may lie anywhere that is usual.
    message: >-
      The clamp holds with its bolts {bolt_distance} from the shaft's axis, but not everywhere from
      {nearest} to {farthest}. Give bolt_distance.
  - name: strength_estimated
    doubt: 1 <= least_reserve < 1 / min(materials.shaft_trust, materials.hub_trust)
    own: A strength that is an estimate is trusted only in part.
    message: >-
      The bolts load a part close to a strength that is only an estimate. Give hub_yield or
      shaft_yield, or the tensile strength of a brittle part.
  - name: thin_shaft
    doubt: shaft_bore > 0.7 * d
    own: No source rates a tube between two jaws.
    message: >-
      A clamp may flatten a tube this thin, which is not checked. Take a shaft_bore of at most 0.7
      times the shaft's diameter, or plug the bore.
  - name: long_hub
    doubt: pitch > 2 * d
    own: The method spreads the stresses over the whole length.
    message: >-
      One bolt does not load {pitch} of the hub evenly. Give more bolts, or a length of at most twice the
      shaft's diameter to each.
  - name: flung
    label: Centrifugal force on half of the hub
    when: given(load.omega)
    symbol: F_c
    unit: N
    formula: 2 * materials.hub_density * load.omega^2 * length * (hub_outer^3 - d^3) / 12
    own: The hub's own mass is doubled, to allow for its lugs and bolts.
  - name: fast
    doubt: given(flung) and hub.p_grip * (1 - flung / hub.clamping_force) < load.p_required <= hub.p_grip
    own: "Plain statics: centrifugal force acts against the bolts."
    message: >-
      At {speed}, centrifugal force may take {flung} off the clamping force of {hub.clamping_force}, and
      the hub would slip. Take stronger bolts or another joint.
  - name: stiff
    label: With the hinge in the middle of the wall
    when: kind == 'slotted' and wall > d and not given(hinge_distance)
    call: clamp.hub
    pass: [kind, d, length, wall, bolts, bolt_distance, preload_max]
    with: {preload_min: preload, hinge_distance: (d + wall) / 2}
    detail: true
  - name: hinge_unknown
    doubt: given(stiff) and stiff.p_grip < load.p_required <= hub.p_grip
    own: A thick wall may bend about its middle rather than at the bore.
    message: >-
      A wall this thick bends about a point far from the bore, and then the clamp slips. Give
      hinge_distance.
  - name: creep
    doubt: materials.hub_kind == 'plastic' or materials.shaft_kind == 'plastic'
    own: The method is for elastic parts, and a plastic is not one for long.
    message: A plastic creeps, so the bolts lose their preload. This method is for metal parts.
  - name: no_torque
    doubt: not (given(load.force) or given(bending_moment) or given(bending_amplitude))
    own: A joint with no load cannot be said to hold.
    message: No load is given, so slip is not checked. Give torque, axial_force, or power and speed.
  - name: distance_assumed
    warn: given(farthest)
    message: The bolts are taken to be {bolt_distance} from the shaft's axis. Give bolt_distance.
  - name: overtightened
    warn: given(bolt) and reserve < 1
    message: >-
      At {screw.tightening_torque} the bolts overload the joint. Give a tightening_torque under
      {tightening_allowed}, or make the hub stronger.
  - name: basis
    label: Method
    formula: "'textbook'"
    detail: true

outputs:
  - load.torque
  - grip.friction
  - preload
  - preload_max
  - preload_allowed
  - screw.tightening_torque
  - tightening_allowed
  - bolt_distance
  - hub.clamping_force
  - hub.pressure
  - p_allowed
  - hub.bending_stress
  - bending_allowed
  - carried.slip_torque
  - carried.slip_force
  - carried.torque_allowed
  - core.core_shear
  - core.shaft_yield_needed
  - core.shaft_torque_allowed
  - limit.torque_limit
  - limit.governed_by
  - limit.safety
  - limit.safety_required
  - core.safety_static
  - core.safety_fatigue
  - basis
headline: [torque_limit, governed_by, safety, slip_torque, tightening_torque, pressure, bending_stress,
    safety_fatigue, basis]

figures:
  - draw: clamped_hub
    with: {d: d, wall: wall, bolt_distance: bolt_distance, split: kind == 'split', bolt: screw.diameter}

terms:
  textbook: textbook, partly confirmed by a vendor

examples:
  - source: Published preloads by VDI 2230, for M12 of class 8.8 at a friction of 0.14
    given: {kind: split, d: 50, length: 60, wall: 20, bolt_distance: 42, bolts: 4, bolt: M12,
        thread_friction: 0.14, shaft_material: C45+N, hub_material: C45+N, torque: 200}
    expect: {preload_max: 41900}
    tolerance: 0.003
    outcome: pass
  - source: Model-worked from the formulas
    given: {kind: split, d: 30, length: 40, wall: 10, bolt_distance: 25, bolts: 4, preload: 15000,
        friction: 0.15, torque: 150, shaft_material: C45, hub_material: C45+QT}
    expect: {slip_torque: 270.0, pressure: 50.0, bending_stress: 225.0}
    outcome: pass
  - source: Model-worked from the formulas
    given: {kind: split, d: 30, length: 40, wall: 10, bolts: 4, preload: 15000, friction: 0.15,
        contact: cosine}
    expect: {slip_torque: 343.8}
  - source: >-
      A vendor's report (ShaftHubLock, dsoftcon.be), with some inputs derived from the printed ones and a wall
      of our own. It confirms the pressure and the slip torque, but not the hub's bending
    given: {kind: split, d: 50, length: 50, wall: 20, bolts: 4, preload: 26200, friction: 0.16,
        axial_force: 1500}
    expect: {pressure: 41.9, slip_torque: 836}
    tolerance: 0.003
  - source: >-
      A vendor's report (ShaftHubLock, dsoftcon.be), with some inputs derived from the printed ones and a wall
      of our own. It confirms the clamping force, but not the hub's bending
    given: {kind: slotted, d: 62, length: 40, wall: 20, bolt_distance: 56, hinge_distance: 31, bolts: 1,
        preload: 48900}
    expect: {clamping_force: 137235}
    tolerance: 0.001
