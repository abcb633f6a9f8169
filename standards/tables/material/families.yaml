format: 2
id: material.families
version: 2
title: Class values for a part with no named material
source:
  standard: EN 10025-2, EN 10083
  read_from: The class values that every carbon steel has in material.grades.
confidence: confirmed

columns:
  family:
    label: Family
    type: text
  e:
    label: Young's modulus
    symbol: E
    unit: MPa
  nu:
    label: Poisson's ratio
    symbol: ν
  density:
    label: Density
    symbol: ρ
    unit: kg/m³

terms:
  steel: steel

rows:
  - [steel, 210000, 0.3, 7850]
