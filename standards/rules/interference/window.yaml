id: interference.window
version: 1
internal: true
title: {en: Window of interference, pl: Przedział wcisku}
source: {standard: "Łoboda et al., Inżynieria Rolnicza 2(90)/2007; J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13"}
include:
  - rule: interference.joint
    only: [d, plastic]
    outputs: [kappa, x_hub, hub_e, hub_yield, interference_loss, p_required, p_allowed_hub, p_allowed_shaft, service_change, p_allowed_service]
steps:
  - {name: least, call: interference.needed, forward: [all], with: {pressure: p_required}, label: {en: For the required pressure, pl: Dla nacisku wymaganego}}
  - {name: p_allowed, symbol: p_all, formula: "min(p_allowed_hub, p_allowed_shaft)", label: {en: Allowed pressure, pl: Nacisk dopuszczalny}}
  - {name: most, call: interference.needed, forward: [all], with: {pressure: p_allowed}, label: {en: For the allowed pressure, pl: Dla nacisku dopuszczalnego}}
  - name: most_running
    when: given(service_change)
    call: interference.needed
    forward: [all]
    with: {pressure: "min(p_allowed_service, p_allowed_shaft)"}
    label: {en: For the allowed pressure in service, pl: Dla nacisku dopuszczalnego w pracy}
  - name: interference_required
    when: given(least.interference)
    symbol: W_req
    label: {en: Required interference, pl: Wcisk wymagany}
    cases:
      - {when: given(service_change) and service_change < 0, formula: least.interference + interference_loss - service_change}
      - formula: least.interference + interference_loss
  - name: interference_allowed
    symbol: W_all
    label: {en: Allowed interference, pl: Wcisk dopuszczalny}
    cases:
      - {when: given(service_change), formula: "min(most.interference, most_running.interference - service_change) + interference_loss"}
      - formula: most.interference + interference_loss
outputs: [interference_required, interference_allowed, {zeta_required: least.zeta}]
examples:
  - given: {d: 50, kappa: 1.25e-5, x_hub: 0.5, hub_e: 215000, interference_loss: 5, p_required: 40, p_allowed_hub: 120, p_allowed_shaft: 200}
    expect: {interference_required: 30.0, interference_allowed: 80.0}
