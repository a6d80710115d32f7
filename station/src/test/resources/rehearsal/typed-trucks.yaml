# An invented test with weighed trucks and a logged gauge.
format: 1
name: Slab under weighed trucks
channels:
  TRUCK: {kind: load, unit: tf, entry: manual}
  LVDT:  {kind: displacement, unit: mm}
load: {channels: [TRUCK], unit: tf, steps: [20, 32, 44], passes: true, cycles: 2, tolerance: 2 %}
criteria:
  - {kind: deflection, channel: LVDT, limit: 4 mm}
