id: interference.attempt
version: 1
internal: true
title: {en: The cheapest fit of a changed joint, pl: Najtańsze pasowanie po zmianie połączenia}
source: {standard: "Łoboda et al., Inżynieria Rolnicza 2(90)/2007"}
include: [{rule: interference.joint}, {rule: fit.family, only: [basis]}]
steps:
  - {name: joint, call: interference.joint, forward: [all]}
  - {name: window, call: interference.window, forward: [all, joint]}
  - {name: family, call: fit.family, with: {size: d, basis: basis}}
  - name: inside
    when: given(window.interference_required) and window.interference_required < window.interference_allowed
    label: {en: First fit inside the window, pl: Pierwsze pasowanie w przedziale}
    search: {it: family.fits}
    steps: [{keep: window.interference_required <= it.interference_min and it.interference_max <= window.interference_allowed}]
    give: [it.fit]
    limit: 1
  - {name: found, formula: best(inside), label: {en: Fit, pl: Pasowanie}}
outputs: [found.fit]
examples:
  - {given: {d: 50, length: 70, hub_outer: 90, hub_yield: 370, torque: 20000}, expect: {fit: ~}}
