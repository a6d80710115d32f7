# A slab bridge with a full set of sensors: 32 channels, four load cells, and three cycles a level.
#
#   proofload demo config/slab-32-channels.yaml
format: 1
name: Slab bridge with 32 channels
assumptions:
  - The reliability model is De Beek's (de Vries 2026, section 5.4.2). The sensors, the loading and the limits are invented.
target: {beta: 4.0}
risk: {minBeta: 1.5}

channels:
  F1:   {kind: load, unit: kN, position: 3.9 m, across: 2 m, range: [-20, 600], calibration: {gain: 250.3}}
  F2:   {kind: load, unit: kN, position: 3.9 m, across: 4 m, range: [-20, 600], calibration: {gain: 249.1}}
  F3:   {kind: load, unit: kN, position: 5.1 m, across: 2 m, range: [-20, 600], calibration: {gain: 251.2}}
  F4:   {kind: load, unit: kN, position: 5.1 m, across: 4 m, range: [-20, 600], calibration: {gain: 250.8}}
  # Deflections along the lane, across midspan, and at the supports
  D1:   {kind: displacement, unit: mm, position: 1.5 m, across: 3 m, range: [-25, 25], calibration: {gain: 2.5, sign: -1}}
  D2:   {kind: displacement, unit: mm, position: 3 m, across: 3 m, range: [-25, 25], calibration: {gain: 2.5, sign: -1}}
  D3:   {kind: displacement, unit: mm, position: 4.5 m, across: 3 m, range: [-25, 25], calibration: {gain: 2.5, sign: -1}}
  D4:   {kind: displacement, unit: mm, position: 6 m, across: 3 m, range: [-25, 25], calibration: {gain: 2.5, sign: -1}}
  D5:   {kind: displacement, unit: mm, position: 7.5 m, across: 3 m, range: [-25, 25], calibration: {gain: 2.5, sign: -1}}
  D6:   {kind: displacement, unit: mm, position: 4.5 m, across: 0.5 m}
  D7:   {kind: displacement, unit: mm, position: 4.5 m, across: 1.5 m}
  D8:   {kind: displacement, unit: mm, position: 4.5 m, across: 4.5 m}
  D9:   {kind: displacement, unit: mm, position: 4.5 m, across: 5.5 m}
  S1:   {kind: displacement, unit: mm, position: 0 m, across: 2 m}
  S2:   {kind: displacement, unit: mm, position: 0 m, across: 4 m}
  S3:   {kind: displacement, unit: mm, position: 9 m, across: 2 m}
  S4:   {kind: displacement, unit: mm, position: 9 m, across: 4 m}
  # Strains of the soffit: gauges, and a transducer over a base of 1 m with a reference outside the loaded span
  SG1:  {kind: strain, unit: microstrain, position: 4.2 m, across: 2.5 m}
  SG2:  {kind: strain, unit: microstrain, position: 4.2 m, across: 3.5 m}
  SG3:  {kind: strain, unit: microstrain, position: 4.8 m, across: 2.5 m}
  SG4:  {kind: strain, unit: microstrain, position: 4.8 m, across: 3.5 m}
  SG5:  {kind: strain, unit: microstrain, position: 2.25 m, across: 3 m}
  SG6:  {kind: strain, unit: microstrain, position: 6.75 m, across: 3 m}
  H1:   {kind: displacement, unit: mm}
  REF:  {kind: strain, unit: microstrain}
  CW1:  {kind: crack-width, unit: mm, position: 3.5 m, across: 2.5 m}
  CW2:  {kind: crack-width, unit: mm, position: 3.5 m, across: 3.5 m}
  CW3:  {kind: crack-width, unit: mm, position: 5.5 m, across: 2.5 m}
  CW4:  {kind: crack-width, unit: mm, position: 5.5 m, across: 3.5 m}
  T1:   {kind: temperature, unit: °C, zero: false}
  NET:
    kind: displacement
    unit: mm
    sum: {D3: 1, S1: -0.25, S2: -0.25, S3: -0.25, S4: -0.25}
    expected: {within: 20 %, at: [{load: 600, reading: 4.2}, {load: 1000, reading: 7.3}, {load: 1700, reading: 13}]}
  EPS:  {kind: strain, unit: microstrain, of: H1, gaugeLength: 1 m, compensate: {reference: REF}}

deck:
  size: [9, 6]
  supports: [{from: [0, 0], to: [0, 6]}, {from: [9, 0], to: [9, 6]}]
  patches:
    - {at: [3.9, 2], size: [0.4, 0.4]}
    - {at: [3.9, 4], size: [0.4, 0.4]}
    - {at: [5.1, 2], size: [0.4, 0.4]}
    - {at: [5.1, 4], size: [0.4, 0.4]}
  lines:
    - {name: Along the lane, channels: [D1, D2, D3, D4, D5]}
    - {name: Across midspan, channels: [D6, D7, D3, D8, D9]}

load:
  channels: [F1, F2, F3, F4]
  unit: kN
  steps: [600, 1000, 1400, 1700]
  cycles: 3
  baseline: 50
  hold: 1 min
  tolerance: 2 %

criteria:
  - {kind: strain, channels: [SG1, SG2, SG3, SG4, EPS], limit: 1400 microstrain, permanent: 254 microstrain}
  - {kind: deflection, channel: NET, limit: 20 mm}
  - {kind: crack-width, channels: [CW1, CW2, CW3, CW4], crack: existing, limit: 0.3 mm}
  - {kind: residual-deflection, channel: NET, limit: 20 %, wait: 30 s}
  - {kind: stiffness-loss, channel: NET, limit: 25 %}
  - {kind: deflection-profile, channels: [D1, D2, D3, D4, D5], limit: 15 %}

sections:
  - name: midspan
    unit: kNm
    effectPerLoad: 1.875
    model:
      resistanceModel:  {distribution: lognormal, mean: 1.0, cov: 0.15}
      effectModel:      {distribution: lognormal, mean: 1.0, cov: 0.10}
      proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
      correlation: 0.7
      deadLoad:         {distribution: normal, mean: 604, cov: 0.05}
      superimposedLoad: {distribution: normal, mean: 143, cov: 0.10}
      trafficBias:      {distribution: lognormal, mean: 1.1, cov: 0.10}
      traffic:          {distribution: gumbel, mean: 1301, cov: 0.058}
      proofLoadCov: 0.02
    indicator:
      unit: microstrain
      weights: {EPS: 1, SG1: 1, SG2: 1, SG3: 1, SG4: 1}
      offset: 254
    ratio:                   # no `specimens`, so normal
      table:                 # mean and standard deviation are interpolated linearly
        - {at: 419,  mean: 2.42, cov: 0.090}
        - {at: 594,  mean: 1.76, cov: 0.082}
        - {at: 824,  mean: 1.36, cov: 0.068}
        - {at: 1044, mean: 1.17, cov: 0.056}
        - {at: 1084, mean: 1.15, cov: 0.054}
