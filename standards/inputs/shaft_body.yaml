format: 2
id: inputs.shaft_body
version: 1
title: The shaft without its loads

take:
  - {set: shaft, inputs: [shaft_material, shaft_yield, shaft_bore, shaft_safety]}

inputs:
  shaft_safety:
    help: Against a steady load. By default 1.2 if ductile, 2 if brittle.
