# A rule of your own, on top of one of ours.
id: workshop.pressing
version: 1
title: {en: Which press?, pl: Która prasa?}
source: {standard: Workshop instruction}
include:
  - {rule: interference.check, only: [d, length, hub_outer, fit, shaft_material, hub_material]}
inputs:
  shaft_length:
    unit: mm
    over: 0
    group: geometry
    symbol: L
    label: {en: Shaft length, pl: Długość wału}
steps:
  - {name: joint, call: interference.check, forward: [all], detail: true}
  - name: force
    unit: kN
    symbol: F
    formula: 1.25 * joint.press_force_max
    label: {en: Force with a reserve, pl: Siła z zapasem}
  - {name: machine, lookup: workshop.presses, by: {force: force}}
  - name: room
    check: shaft_length + length <= machine.daylight
    label: {en: The parts go under the press, pl: Części mieszczą się pod prasą}
outputs: [force, machine.press]
examples:
  - given: {d: 50, length: 70, hub_outer: 90, fit: H7/s6, shaft_material: C45, hub_material: C45, shaft_length: 400}
    expect: {force: 225.3, press: Hydraulic 40 t}
    verdict: pass
