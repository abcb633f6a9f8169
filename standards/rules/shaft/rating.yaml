format: 2
id: shaft.rating
version: 2
title: The notch under its loads
internal: true
description: >-
  Where the steel, its tensile strength or the roughness is not known, both ends are worked out. The
  figures are those of the worse end.
source:
  standard: DIN 743-1
  read_from: Model-compiled from secondary sources. The standard itself was not read.

take:
  - notch_shape
  - {set: shaft, inputs: [shaft_bore]}
  - shaft_steel
  - shaft_surface
  - shaft_loads
  - {rule: shaft.safeties, inputs: [case]}

steps:
  - refuse: shaft_bore >= d
    input: shaft_bore
    message: it must be under the diameter of {d}.
  - refuse: given(outer) and outer <= d
    input: outer
    message: it must be over the diameter of {d}.
  - refuse: notch == 'shoulder' and not given(outer, radius)
    message: a shoulder needs outer and radius.
  - refuse: notch == 'groove' and not given(outer, groove_width)
    message: a groove needs outer and groove_width.
  - refuse: notch == 'cross_hole' and (not given(hole) or clearly_over(hole / d, 0.3))
    ref: DIN 743-2, range of the factors for a cross hole
    input: hole
    message: a cross hole needs its diameter, of at most 0.3 of the shaft's.
  - refuse: hardened_teeth and (notch not in ['spline', 'involute', 'serration'] or k_v > 1)
    input: hardened_teeth
    message: it is for a spline or a serration, with no k_v over 1.
  - default: d_eff
    formula: first(outer, d)
  - refuse: d_eff < d - shaft_bore
    input: d_eff
    message: a shaft is not heat treated thinner than it ends up.
  - refuse: max(d_eff, d) > 500 mm
    message: DIN 743 covers shafts of up to 500 mm.
    ref: DIN 743-2, range of the size factors
  - default: axial_max
    when: axial_mean != 0 or axial_amplitude > 0
    formula: abs(axial_mean) + axial_amplitude
  - default: bending_max
    formula: bending_mean + bending_amplitude
  - default: torque_max
    formula: torque_mean + torque_amplitude
  - refuse: given(axial_max) and clearly_under(abs(axial_max), abs(axial_mean) + axial_amplitude)
    input: axial_max
    message: a peak cannot be under the mean plus the amplitude.
  - refuse: clearly_under(bending_max, bending_mean + bending_amplitude)
    input: bending_max
    message: a peak cannot be under the mean plus the amplitude.
  - refuse: clearly_under(torque_max, torque_mean + torque_amplitude)
    input: torque_max
    message: a peak cannot be under the mean plus the amplitude.
  - refuse: first(axial_max, 0) == 0 and bending_max == 0 and torque_max == 0
    message: give a load, such as torque_mean or bending_amplitude.
  - name: steel
    call: shaft.steel
    pass: [shaft_steel]
  - refuse: hardened_teeth and given(material) and not steel.hardenable
    input: hardened_teeth
    message: "{material} is not a steel for case hardening."
  - name: section
    call: shaft.net_section
    pass: [d, shaft_bore]
    with: {hole: "if(notch == 'cross_hole', hole, none)"}
  - section: Nominal stresses
    ref: DIN 743-1, nominal stresses
    steps:
      - name: sigma_zm
        label: Mean stress, axial load
        when: axial_mean != 0
        symbol: σ_zm
        unit: MPa
        formula: axial_mean / section.area
      - name: sigma_za
        label: Stress amplitude, axial load
        when: axial_amplitude > 0
        symbol: σ_za
        unit: MPa
        formula: axial_amplitude / section.area
      - name: sigma_zmax
        label: Peak stress, axial load
        when: first(axial_max, 0) != 0
        symbol: σ_zmax
        unit: MPa
        formula: abs(axial_max) / section.area
      - name: sigma_bm
        label: Mean stress, bending
        when: bending_mean > 0
        symbol: σ_bm
        unit: MPa
        formula: bending_mean / section.bending_modulus
      - name: sigma_ba
        label: Stress amplitude, bending
        when: bending_amplitude > 0
        symbol: σ_ba
        unit: MPa
        formula: bending_amplitude / section.bending_modulus
      - name: sigma_bmax
        label: Peak stress, bending
        when: bending_max > 0
        symbol: σ_bmax
        unit: MPa
        formula: bending_max / section.bending_modulus
      - name: tau_m
        label: Mean stress, torsion
        when: torque_mean > 0
        symbol: τ_m
        unit: MPa
        formula: torque_mean / section.torsion_modulus
      - name: tau_a
        label: Stress amplitude, torsion
        when: torque_amplitude > 0
        symbol: τ_a
        unit: MPa
        formula: torque_amplitude / section.torsion_modulus
      - name: tau_max
        label: Peak stress, torsion
        when: torque_max > 0
        symbol: τ_max
        unit: MPa
        formula: torque_max / section.torsion_modulus
  - name: poor
    label: With what is not known at its worse end
    steps:
      - name: limits
        call: shaft.notch
        pass: [notch_shape, shaft_surface, notch_stresses, shaft_bore, steel]
        with:
          tensile: first(steel.tensile, steel.yield_strength)
          rz: first(rz, 100 µm)
        own: A tensile strength or a roughness that is not known is taken at its worse end.
      - name: safeties
        call: shaft.safeties
        pass: [notch_stresses, limits, case]
  - name: strongest
    label: The strongest usual steel
    when: not steel.named
    call: shaft.steel
    pass: [d_eff]
    with: {fallback: "'34CrNiMo6'"}
    detail: true
  - name: alternates
    label: A load alternates
    formula: given(poor.safeties.safety_fatigue)
    detail: true
  - name: rz_unknown
    label: The roughness is not known
    formula: not given(rz) and notch in ['shoulder', 'groove', 'cross_hole'] and alternates
  - name: good
    label: At the other end of what is not known
    when: given(strongest) or rz_unknown or not given(steel.tensile) and alternates
    detail: true
    steps:
      - name: limits
        call: shaft.notch
        pass: [notch_shape, shaft_surface, notch_stresses, shaft_bore, steel]
        with:
          yield_strength: first(strongest.yield_strength, steel.yield_strength)
          tensile: first(strongest.tensile, steel.tensile, steel.yield_strength + 400 MPa)
          rz: first(rz, 1 µm)
        own: Hardly a steel has a tensile strength of over 400 MPa more than its yield strength.
      - name: safeties
        call: shaft.safeties
        pass: [notch_stresses, limits, case]
  - name: worse
    label: The worse end
    formula: >-
      if(given(good) and alternates and good.safeties.safety_fatigue < poor.safeties.safety_fatigue,
      good, poor)
    own: Teeth notch a very strong steel so much more that it may come out worse.
  - name: static_best
    label: Safety against yield, at best
    when: given(good)
    symbol: S_F,best
    formula: max(poor.safeties.safety_static, good.safeties.safety_static)
  - name: fatigue_best
    label: Safety against fatigue, at best
    when: given(good) and alternates
    symbol: S_D,best
    formula: max(poor.safeties.safety_fatigue, good.safeties.safety_fatigue)

outputs:
  - d_eff
  - torque_max
  - steel.named
  - {tensile_known: steel.tensile}
  - steel.trust
  - rz_unknown
  - section.torsion_modulus
  - sigma_zm
  - sigma_za
  - sigma_zmax
  - sigma_bm
  - sigma_ba
  - sigma_bmax
  - tau_m
  - tau_a
  - tau_max
  - worse.limits
  - worse.limits.tensile
  - worse.limits.yield_strength
  - {axial_beta: worse.limits.axial.beta, axial_k: worse.limits.axial.k}
  - {bending_beta: worse.limits.bending.beta, bending_k: worse.limits.bending.k}
  - {torsion_beta: worse.limits.torsion.beta, torsion_k: worse.limits.torsion.k}
  - {axial_yield: worse.limits.axial.yield_limit}
  - {axial_endurance: worse.limits.axial.endurance, axial_psi: worse.limits.axial.psi}
  - {bending_yield: worse.limits.bending.yield_limit}
  - {bending_endurance: worse.limits.bending.endurance, bending_psi: worse.limits.bending.psi}
  - {torsion_yield: worse.limits.torsion.yield_limit}
  - {torsion_endurance: worse.limits.torsion.endurance, torsion_psi: worse.limits.torsion.psi}
  - worse.safeties.safety_static
  - worse.safeties.safety_fatigue
  - worse.safeties.safety_case_1
  - worse.safeties.safety_case_2
  - worse.safeties.case
  - worse.safeties.mean
  - worse.safeties.mean_shear
  - worse.safeties.axial_allowed
  - worse.safeties.bending_allowed
  - worse.safeties.torsion_allowed
  - static_best
  - fatigue_best
headline: [safety_static, safety_fatigue]

examples:
  - source: DIN 743 supplement 1, example 5.3
    given: {d: 50, notch: keyway, material: 42CrMo4, case: 1, bending_amplitude: 1200, torque_mean: 3000}
    expect: {safety_fatigue: 1.27}
