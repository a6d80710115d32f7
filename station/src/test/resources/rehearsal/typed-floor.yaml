# An invented floor test with no logger, and the two days that the code asks for.
format: 1
name: Floor under water barrels
channels:
  Q:  {kind: load, unit: psf, entry: manual}
  G1: {kind: displacement, unit: in, entry: manual}
  G2: {kind: displacement, unit: in, entry: manual}
load: {channels: [Q], unit: psf, hold: 2 min, tolerance: 2 %}
criteria:
  - {kind: deflection, channel: G2, limit: 0.5 in}
code: {standard: aci-318, testLoad: 120, deflection: G1, span: 24 ft, depth: 9 in}
