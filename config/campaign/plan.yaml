# What the load positions of campaign.yaml share: the sensors, the deck, the limits and every critical section.
format: 1
name: Slab bridge of three spans
assumptions:
  - The bridge is invented. Its two reliability models are the published cases of de Vries 2026, section 5.4.
target: {class: CC3}
risk: {minBeta: 1.0}

channels:
  F1:    {kind: load, unit: kN, position: 4.4 m, across: 3 m}
  F2:    {kind: load, unit: kN, position: 5.6 m, across: 3 m}
  SG1:   {kind: strain, unit: microstrain, label: Soffit bar, position: 5 m, across: 4.2 m}
  LVDT1: {kind: displacement, unit: mm, label: Midspan, position: 5 m, across: 1.8 m}
  CW1:   {kind: crack-width, unit: mm, label: Near the support, position: 1 m, across: 1.8 m}

deck:
  size: [10, 6]
  supports: [{from: [0, 0], to: [0, 6]}, {from: [10, 0], to: [10, 6]}]

load:
  channels: [F1, F2]
  unit: kN
  steps: [600, 1000, 1200, 1400, 1550]
  hold: 1 min
  tolerance: 2 %

criteria:
  - {kind: deflection, channel: LVDT1, limit: 25 mm}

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
      weights: {SG1: 1.0}
      offset: 254
    ratio:
      table:
        - {at: 419,  mean: 2.42, cov: 0.090}
        - {at: 594,  mean: 1.76, cov: 0.082}
        - {at: 824,  mean: 1.36, cov: 0.068}
        - {at: 1044, mean: 1.17, cov: 0.056}
        - {at: 1084, mean: 1.15, cov: 0.054}

  - name: support
    unit: kN
    effectPerLoad: 0.8
    model:
      resistanceModel:  {distribution: lognormal, mean: 1.0, cov: 0.15}
      effectModel:      {distribution: lognormal, mean: 1.0, cov: 0.10}
      proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
      correlation: 0.7
      deadLoad:         {distribution: normal, mean: 356, cov: 0.05}
      superimposedLoad: {distribution: normal, mean: 59.3, cov: 0.10}
      trafficBias:      {distribution: lognormal, mean: 1.1, cov: 0.10}
      traffic:          {distribution: gumbel, mean: 390, cov: 0.035}
      proofLoadCov: 0.02
    indicator:
      unit: mm
      weights: {CW1: 0.5}
      offset: 0.004
    ratio:
      specimens: 5
      exponential:
        mean: {a: 1.5,  b: 3.0, c: 0.88}
        sd:   {a: 0.53, b: 2.1, c: -0.05}
        upTo: 0.85

# For the owner: the load as a multiple of LM1, and the year until which the target holds. The rates are invented.
rating:
  lanes: 1
  legalVehicles: false
  sections:
    - {name: midspan, unit: kNm, influence: {spans: [10 m], at: 5 m}}
    - {name: support, unit: kN, influence: {spans: [10 m], at: 1 m}}
life:
  built: 1963
  deterioration: {afterYears: 20, perYear: 0.25 %}
  growth: {perYear: 0.4 %}
