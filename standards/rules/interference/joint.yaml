id: interference.joint
version: 1
internal: true
title: {en: The joint before a fit is chosen, pl: Połączenie przed wyborem pasowania}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; DIN 7190-1:2017"}
include:
  - {rule: interference.geometry}
  - {rule: interference.smoothing}
  - {rule: interference.grip, only: [friction, surface, friction_group]}
  - {rule: interference.materials}
  - {rule: interference.load, without: [area, friction]}
  - {rule: interference.limits, only: [hub_safety, shaft_safety, shaft_compressive, criterion, plastic]}
  - {rule: interference.service, only: [temperature]}
steps:
  - {name: geometry, call: interference.geometry, forward: [all]}
  - {name: materials, call: interference.materials, forward: [all]}
  - section: {en: Compliance, pl: Podatność}
  - name: kappa
    unit: 1/MPa
    symbol: κ
    formula: (geometry.delta_shaft - materials.shaft_nu) / materials.shaft_e + (geometry.delta_hub + materials.hub_nu) / materials.hub_e
    label: {en: Compliance of the joint (Lamé), pl: Podatność połączenia (Lamé)}
  - {name: loss, call: interference.smoothing, forward: [all]}
  - {name: grip, call: interference.grip, forward: [all, materials]}
  - {name: load, call: interference.load, forward: [all, geometry, grip]}
  - {name: limits, call: interference.limits, forward: [all, geometry, materials]}
  - {name: service, when: given(speed) or given(temperature), call: interference.service, forward: [all, geometry, materials, load, limits]}
outputs:
  - kappa
  - geometry.x_shaft
  - geometry.x_hub
  - geometry.delta_shaft
  - geometry.delta_hub
  - geometry.area
  - materials.shaft_nu
  - materials.shaft_alpha
  - materials.shaft_yield
  - materials.shaft_kind
  - materials.hub_e
  - materials.hub_nu
  - materials.hub_alpha
  - materials.hub_yield
  - materials.hub_heating_class
  - materials.against_steel
  - loss.interference_loss
  - grip.friction
  - load.torque
  - load.p_required
  - limits.p_allowed_hub
  - limits.p_allowed_shaft
  - limits.p_full_plastic
  - limits.share_allowed
  - service.thermal_change
  - service.spin_loss
  - service.service_change
  - service.spin_stress
  - service.p_allowed_service
examples:
  - {given: {d: 50, length: 70, hub_outer: 90, hub_yield: 370, torque: 200}, expect: {p_required: 13.64, p_allowed_hub: 121.2}}
