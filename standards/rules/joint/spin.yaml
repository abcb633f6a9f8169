format: 2
id: joint.spin
version: 2
title: Stress of rotation in a hub
internal: true
source: {standard: The rotating disc of plane stress}

take:
  - {set: seat, inputs: [d, hub_outer]}

inputs:
  omega:
    label: Angular speed
    symbol: ω
    unit: rad/s
  density:
    label: Density
    symbol: ρ
    unit: kg/m³
  nu:
    label: Poisson's ratio
    symbol: ν

steps:
  - name: stress
    label: Hoop stress of rotation at the bore
    symbol: σ_ω
    unit: MPa
    formula: density * omega^2 * ((3 + nu) * hub_outer^2 + (1 - nu) * d^2) / 16
    own: "Plain mechanics: the hoop stress at the bore of a rotating disc, in plane stress."

examples:
  - source: 7850 kg/m³ · (1000/s)² · (3.3 · (0.4 m)² + 0.7 · (0.1 m)²) / 16
    given: {d: 100, hub_outer: 400, omega: 1000, density: 7850, nu: 0.3}
    expect: {stress: 262.5}
