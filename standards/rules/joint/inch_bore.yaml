format: 2
id: joint.inch_bore
version: 2
title: The bore of an inch shaft
internal: true
source: {standard: The project's own additions}

take:
  - {set: key_seat, inputs: [d]}
  - {set: shaft, inputs: [shaft_bore]}

steps:
  - name: bore_in_mm
    doubt: 0 < shaft_bore < d / 25.4
    own: A bore that was meant in inches and read in mm would pass a tube for a solid shaft.
    message: >-
      The shaft's bore is taken as only {shaft_bore}, since a bare number is in mm. Give shaft_bore with
      its unit, or leave it out.

examples:
  - given: {d: 1 in, shaft_bore: 0.5}
    doubts: [bore_in_mm]
