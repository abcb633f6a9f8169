id: material.families
version: 1
title: {en: Class values for a part with no named material, pl: Wartości dla części bez podanego materiału}
source:
  standard: EN 10025-2, EN 10083
  read_from: The class values that every carbon steel has in material.grades.
confidence: confirmed
columns:
  family: {type: text, label: {en: Family, pl: Rodzaj}}
  e: {unit: MPa, symbol: E, label: {en: Young's modulus, pl: Moduł Younga}}
  nu: {symbol: ν, label: {en: Poisson's ratio, pl: Liczba Poissona}}
  density: {unit: kg/m³, symbol: ρ, label: {en: Density, pl: Gęstość}}
terms:
  steel: {en: steel, pl: stal}
rows:
  - [steel, 210000, 0.3, 7850]
