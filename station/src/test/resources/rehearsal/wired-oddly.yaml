# An invented test in which no channel is sent as it is read: every calibration, sign, unit and kind of sum.
format: 1
name: Beam, wired oddly
sources:
  - {type: mqtt, url: "tcp://127.0.0.1:BROKER", topics: [site/#]}
channels:
  CELL_A: {kind: load, unit: lbf, range: [0, 200000], calibration: {gain: 25000, offset: -300}}
  CELL_B: {kind: load, unit: MN, calibration: {gain: 0.5, sign: -1}}
  PUMP:   {kind: load, unit: bar}
  MID:    {kind: displacement, unit: in, range: [1, 3], calibration: {gain: 0.2, offset: 1.5, sign: -1}}
  S1:     {kind: displacement, unit: µm}
  S2:     {kind: displacement, unit: mm, zero: false}
  NET:    {kind: displacement, unit: mm, sum: {MID: 1, S1: -0.5, S2: -0.5},
           expected: {within: 5 %, at: [{load: 40, reading: 3}, {load: 100, reading: 8}]}}
  H1:     {kind: displacement, unit: mm}
  REF:    {kind: strain, unit: mm/m}
  EPS:    {kind: strain, unit: microstrain, of: H1, gaugeLength: 1 m, compensate: {reference: REF}}
  TOP:    {kind: strain, unit: microstrain, expected: {within: 5 %, at: [{load: 100, reading: -420}]}}
  AIR:    {kind: temperature, unit: °F, zero: false, range: [-20, 140]}
  TOPC:   {kind: strain, unit: microstrain, of: TOP, compensate: {reference: AIR, factor: 6}}
  TILT:   {kind: other, unit: mrad}
  DIAL:   {kind: crack-width, unit: mil, entry: manual, calibration: {gain: 0.5}}
load: {channels: [CELL_A, CELL_B], shares: [0.7, 0.3], unit: kip, steps: [40, 70, 100], hold: 40 s, tolerance: 2 %}
criteria:
  - {kind: strain, channel: EPS, limit: 500 microstrain}
  - {kind: deflection, channel: NET, limit: 12 mm}
  - {kind: crack-width, channel: DIAL, limit: 0.3 mm}
  - {kind: stiffness-loss, channel: NET, limit: 15 %}
