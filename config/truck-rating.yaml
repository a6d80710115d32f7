# An invented US bridge, rated by two ballasted trucks that cross side by side. It has no reliability model.
# truck-rating-readings.csv holds simulated readings of its test.
format: 1
name: Creek Road bridge, truck test

channels:
  W:  {kind: load, unit: kip, entry: manual, label: Both trucks by their weigh tickets}
  D1: {kind: displacement, unit: in, entry: manual, label: "Midspan, north girder"}
  D2: {kind: displacement, unit: in, entry: manual, label: "Midspan, south girder"}

load:
  channels: [W]
  unit: kip
  steps: [120, 160, 200, 240]
  passes: true
  tolerance: 2 %

criteria:
  - {kind: deflection, channel: D1, limit: 0.9 in}
  - {kind: deflection, channel: D2, limit: 0.9 in}

rating:
  lanes: 2
  testLoad: {spacings: [15 ft, 4 ft], shares: [1, 2, 2], bothWays: true}
  sections:
    - {name: midspan, unit: kip-ft, influence: {spans: [60 ft], at: 30 ft}}
    - {name: support, unit: kip, influence: {spans: [60 ft], at: 0 ft}}
  vehicles:
    - {name: Fire engine, loads: [24 kip, 33.5 kip], spacings: [15 ft]}
