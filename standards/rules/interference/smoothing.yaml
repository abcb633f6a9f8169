id: interference.smoothing
version: 1
internal: true
title: {en: Interference lost in assembly, pl: Montażowe zmniejszenie wcisku}
source: {standard: "J. Czarnigowski, Podstawy Konstrukcji Maszyn, lecture 13; “Wpływ sposobu łączenia w połączeniu wciskowym na stan warstwy wierzchniej”; DIN 7190-1:2017"}
inputs:
  method:
    {type: text, choices: [classic, din7190], default: classic, group: assembly,
     label: {en: Method, pl: Metoda},
     help: {en: "classic follows the Polish textbooks, din7190 follows DIN 7190-1:2017.", pl: "classic według polskich podręczników, din7190 według DIN 7190-1:2017."}}
  assembly:
    {type: text, choices: [press, shrink, expansion], default: press, group: assembly,
     aliases: {pressed: press, shrunk: shrink, expanded: expansion},
     label: {en: Assembly, pl: Sposób montażu},
     help: {en: "Pressed in, shrunk on with a heated hub, or expanded from a cooled shaft.", pl: "Wtłaczanie, skurcz po nagrzaniu piasty albo rozprężenie oziębionego czopa."}}
  shaft_rz:
    {unit: µm, min: 0, up_to: 200, optional: true, group: assembly, symbol: Rz_s, suspect: [{below: 0.05, meant: mm}],
     label: {en: Shaft roughness, pl: Chropowatość czopa},
     help: {en: 3.2 µm is assumed if no roughness is given., pl: "Bez podanej chropowatości przyjmuje się 3,2 µm."}}
  hub_rz:
    {unit: µm, min: 0, up_to: 200, optional: true, group: assembly, symbol: Rz_h, suspect: [{below: 0.05, meant: mm}],
     label: {en: Bore roughness, pl: Chropowatość otworu},
     help: {en: 3.2 µm is assumed if no roughness is given., pl: "Bez podanej chropowatości przyjmuje się 3,2 µm."}}
  shaft_ra:
    {unit: µm, min: 0, up_to: 50, optional: true, group: assembly, advanced: true, symbol: Ra_s, suspect: [{below: 0.01, meant: mm}],
     label: {en: Shaft mean roughness, pl: Średnia chropowatość czopa},
     help: {en: "Instead of Rz, for both parts; classic method only.", pl: "Zamiast Rz, dla obu części; tylko w metodzie classic."}}
  hub_ra:
    {unit: µm, min: 0, up_to: 50, optional: true, group: assembly, advanced: true, symbol: Ra_h, suspect: [{below: 0.01, meant: mm}],
     label: {en: Bore mean roughness, pl: Średnia chropowatość otworu},
     help: {en: "Instead of Rz, for both parts; classic method only.", pl: "Zamiast Rz, dla obu części; tylko w metodzie classic."}}
  smoothing:
    {min: 0, up_to: 2, optional: true, group: assembly, advanced: true, symbol: a,
     label: {en: Smoothing factor, pl: Współczynnik wygładzenia},
     help: {en: "classic: 0.8–1.2, by default 1.2. DIN 7190: 0.4, or 0.8 in the 2001 edition.", pl: "classic: 0,8–1,2, domyślnie 1,2. DIN 7190: 0,4, a w wydaniu z 2001 r. 0,8."}}
steps:
  - refuse: (given(shaft_ra) or given(hub_ra)) and (not given(shaft_ra, hub_ra) or given(shaft_rz) or given(hub_rz))
    message: {en: "give Ra for both parts and no Rz, or Rz alone.", pl: podaj Ra dla obu części bez Rz albo samo Rz.}
  - refuse: given(shaft_ra) and method == 'din7190'
    message: {en: DIN 7190 works from Rz; give shaft_rz and hub_rz., pl: DIN 7190 wymaga Rz; podaj shaft_rz i hub_rz.}
  - {name: smoothed, formula: method == 'din7190' or assembly == 'press', label: {en: Roughness is smoothed, pl: Nierówności ulegają wygładzeniu}}
  - name: roughness_assumed
    warn: smoothed and not given(shaft_ra) and not given(shaft_rz, hub_rz)
    message:
      en: Where no roughness is given, Rz 3.2 µm is assumed. A rougher surface loses more interference.
      pl: Gdzie nie podano chropowatości, przyjęto Rz 3,2 µm. Bardziej chropowata powierzchnia traci więcej wcisku.
  - {name: shaft_rz, when: smoothed and not given(shaft_ra), formula: 3.2 µm}
  - {name: hub_rz, when: smoothed and not given(hub_ra), formula: 3.2 µm}
  - name: smoothing
    when: smoothed
    cases:
      - {when: method == 'din7190', formula: 0.4}
      - {when: given(shaft_ra), formula: 1.5}
      - {formula: 1.2, note: {en: the safe end of 0.8–1.2, pl: "bezpieczny koniec zakresu 0,8–1,2"}}
  - name: interference_loss
    symbol: ΔW
    label: {en: Interference lost, pl: Zmniejszenie wcisku}
    cases:
      - {when: not smoothed, formula: 0 µm, note: {en: thermal joining loses nothing, pl: montaż cieplny nie zmniejsza wcisku}}
      - {when: given(shaft_ra), formula: smoothing * (shaft_ra + hub_ra)}
      - formula: smoothing * (shaft_rz + hub_rz)
outputs: [interference_loss]
terms:
  press: {en: pressed, pl: wtłaczane}
  shrink: {en: shrunk (hub heated), pl: skurczowe (nagrzana piasta)}
  expansion: {en: expanded (shaft cooled), pl: rozprężne (oziębiony czop)}
  classic: {en: classic, pl: klasyczna}
  din7190: {en: DIN 7190, pl: DIN 7190}
examples:
  - {given: {shaft_rz: 3, hub_rz: 4}, expect: {interference_loss: 8.40}}
  - {given: {shaft_ra: 0.32, hub_ra: 2.28}, expect: {interference_loss: 3.90}}
  - {given: {shaft_rz: 6, hub_rz: 6, method: din7190, assembly: shrink}, expect: {interference_loss: 4.80}}
