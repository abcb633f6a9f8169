format: 2
id: key.inch_hint
version: 2
title: A metric key on an inch shaft
internal: true
source: {standard: The project's own additions}

take:
  - {set: key_seat, inputs: [d]}

steps:
  - name: inch_shaft
    warn: abs(d - round(d, 0.000001 in)) < 0.000000001 mm and 0.3125 in < d <= 11 in
    message: >-
      The shaft has an inch size, and the key is taken from the metric series. For a key to ANSI B17.1,
      give series=inch in key.dimensions, key.check or key.design.
    own: >-
      A size is taken for an inch size if its decimals in inches come to an end. So 38.1 mm is one however it
      was typed, and 38 mm is not.

examples:
  - given: {d: 1-7/16 in}
    warns: [inch_shaft]
