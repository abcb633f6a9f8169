format: 2
id: inputs.roughness
version: 2
title: Roughness of the joined surfaces

inputs:
  shaft_rz:
    label: Shaft roughness
    symbol: Rz_s
    unit: µm
    optional: true
    min: 0
    up_to: 200
    suspect: [{below: 0.05, meant: mm}]
    applies: method == 'din7190' or assembly == 'press'
    group: assembly
    help: 3.2 µm is assumed if no roughness is given.
  hub_rz:
    label: Bore roughness
    symbol: Rz_h
    unit: µm
    optional: true
    min: 0
    up_to: 200
    suspect: [{below: 0.05, meant: mm}]
    applies: method == 'din7190' or assembly == 'press'
    group: assembly
    help: 3.2 µm is assumed if no roughness is given.
  shaft_ra:
    label: Shaft mean roughness
    symbol: Ra_s
    unit: µm
    optional: true
    min: 0
    up_to: 50
    suspect: [{below: 0.01, meant: mm}]
    applies: method == 'din7190' or assembly == 'press'
    group: assembly
    advanced: true
    help: Instead of Rz, for both parts; classic method only.
  hub_ra:
    label: Bore mean roughness
    symbol: Ra_h
    unit: µm
    optional: true
    min: 0
    up_to: 50
    suspect: [{below: 0.01, meant: mm}]
    applies: method == 'din7190' or assembly == 'press'
    group: assembly
    advanced: true
    help: Instead of Rz, for both parts; classic method only.
  smoothing:
    label: Smoothing factor
    symbol: a
    optional: true
    min: 0
    up_to: 2
    applies: method == 'din7190' or assembly == 'press'
    group: assembly
    advanced: true
    help: "classic: 0.8–1.2, by default 1.2. DIN 7190: 0.4, or 0.8 in the 2001 edition."
