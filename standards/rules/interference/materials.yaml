format: 2
id: interference.materials
version: 2
title: Materials
internal: true
source:
  standard: J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13

take:
  - {set: seat, inputs: [d, hub_outer]}
  - seat_materials

steps:
  - name: shaft
    label: Shaft material
    call: material.part
    with:
      part: "'shaft'"
      size: first(shaft_section, d)
      material: shaft_material
      family: shaft_family
      brittle: shaft_brittle
      has_yield: given(shaft_yield)
      has_tensile: given(shaft_tensile)
    detail: true
  - default: shaft_e
    formula: shaft.e
  - default: shaft_nu
    formula: shaft.nu
  - default: shaft_alpha
    formula: shaft.alpha
  - default: shaft_density
    formula: shaft.density
  - default: shaft_yield
    when: not shaft.brittle
    formula: shaft.yield_strength
  - default: shaft_tensile
    when: shaft.brittle
    formula: shaft.tensile
  - refuse: not given(shaft_e, shaft_nu)
    message: a shaft that is neither steel nor a named material needs shaft_e and shaft_nu.
  - name: hub
    label: Hub material
    call: material.part
    with:
      part: "'hub'"
      size: first(hub_section, hub_outer)
      material: hub_material
      family: hub_family
      brittle: hub_brittle
      has_yield: given(hub_yield)
      has_tensile: given(hub_tensile)
    detail: true
  - default: hub_e
    formula: hub.e
  - default: hub_nu
    formula: hub.nu
  - default: hub_alpha
    formula: hub.alpha
  - default: hub_density
    formula: hub.density
  - default: hub_yield
    when: not hub.brittle
    formula: hub.yield_strength
  - default: hub_tensile
    when: hub.brittle
    formula: hub.tensile
  - refuse: not given(hub_e, hub_nu)
    message: a hub that is neither steel nor a named material needs hub_e and hub_nu.
  - name: against_steel
    label: "Friction pair: steel against"
    cases:
      - when: shaft.family == 'steel'
        formula: hub.family
      - when: hub.family == 'steel'
        formula: shaft.family

outputs:
  - shaft_e
  - shaft_nu
  - shaft_alpha
  - shaft_density
  - shaft_yield
  - shaft_tensile
  - hub_e
  - hub_nu
  - hub_alpha
  - hub_density
  - hub_yield
  - hub_tensile
  - against_steel
  - {shaft_kind: shaft.family, shaft_group: shaft.friction_group, shaft_is_brittle: shaft.brittle}
  - {hub_group: hub.friction_group, hub_is_brittle: hub.brittle, hub_heating_class: hub.treatment}

examples:
  - given: {d: 50, hub_outer: 90, shaft_material: C45, hub_material: EN-GJL-250}
    expect: {shaft_yield: 370, hub_tensile: 250, hub_e: 115000, against_steel: iron}
  - given: {d: 50, hub_outer: 90, hub_e: 210}
    refused: 210 GPa
