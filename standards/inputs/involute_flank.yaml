format: 2
id: inputs.involute_flank
version: 1
title: The involute flank of a shaft or a hub

inputs:
  teeth: {label: Number of teeth, symbol: z}
  angle: {label: Pressure angle, symbol: α, unit: °}
  pitch_diameter: {label: Pitch diameter, symbol: d_p, unit: mm}
  base_diameter: {label: Base diameter, symbol: D_b, unit: mm}
  external: {label: On the shaft, type: boolean}
  form_diameter: {label: Form diameter, symbol: D_F, unit: mm}
  tip_diameter: {label: "Tip diameter, most material", symbol: D_t, unit: mm}
  tip_farthest: {label: "Tip diameter, least material", symbol: "D_t,1", unit: mm}
