# Mill Lane bridge, the invented bridge of docs/tutorial.md.
format: 1
name: Mill Lane bridge, bending
assumptions:
  - The bridge, its samples and its traffic are invented, and its readings are simulated.
  - The slab is cracked in bending, and its whole width carries the one lane.
target: {class: CC3}
risk: {minBeta: 1.5}

channels:
  F1:    {kind: load, unit: kN}
  F2:    {kind: load, unit: kN}
  SG1:   {kind: strain, unit: microstrain}
  LVDT1: {kind: displacement, unit: mm}
  CW1:   {kind: crack-width, unit: mm}

load:
  channels: [F1, F2]
  unit: kN
  steps: [380, 560, 700, 820, 940, 1040]
  hold: 2 min
  tolerance: 2 %

criteria:
  - {kind: deflection, channel: LVDT1, limit: 15 mm}
  - {kind: crack-width, channel: CW1, limit: 0.3 mm}

sections:
  - name: midspan
    unit: kNm
    effectPerLoad: 1.95
    model:
      traffic:          {distribution: gumbel, mean: 1069, cov: 0.05671}
      trafficBias:      {distribution: lognormal, mean: 1.1, cov: 0.10}
      deadLoad:         {distribution: normal, mean: 626, cov: 0.05}
      superimposedLoad: {distribution: normal, mean: 120, cov: 0.10}
      resistanceModel:  {distribution: lognormal, mean: 1.0, cov: 0.15}
      effectModel:      {distribution: lognormal, mean: 1.0, cov: 0.10}
      proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
      correlation: 0.7
      proofLoadCov: 0.02
    indicator:
      unit: microstrain
      offset: 184
      weights: {SG1: 1}
    ratio:
      table:
        - {at: 184, mean: 4.620, cov: 0.056}
        - {at: 199, mean: 4.273, cov: 0.056}
        - {at: 215, mean: 3.956, cov: 0.056}
        - {at: 232, mean: 3.668, cov: 0.056}
        - {at: 251, mean: 3.393, cov: 0.056}
        - {at: 271, mean: 3.146, cov: 0.056}
        - {at: 293, mean: 2.914, cov: 0.055}
        - {at: 316, mean: 2.707, cov: 0.055}
        - {at: 341, mean: 2.515, cov: 0.054}
        - {at: 368, mean: 2.338, cov: 0.054}
        - {at: 397, mean: 2.177, cov: 0.053}
        - {at: 429, mean: 2.026, cov: 0.051}
        - {at: 463, mean: 1.892, cov: 0.050}
        - {at: 500, mean: 1.769, cov: 0.048}
        - {at: 540, mean: 1.657, cov: 0.046}
        - {at: 583, mean: 1.557, cov: 0.044}
        - {at: 630, mean: 1.467, cov: 0.042}
        - {at: 680, mean: 1.387, cov: 0.040}
        - {at: 734, mean: 1.316, cov: 0.037}
        - {at: 793, mean: 1.251, cov: 0.035}
        - {at: 856, mean: 1.194, cov: 0.033}
        - {at: 924, mean: 1.143, cov: 0.031}
        - {at: 998, mean: 1.097, cov: 0.029}
        - {at: 1078, mean: 1.055, cov: 0.027}
        - {at: 1164, mean: 1.017, cov: 0.025}
        - {at: 1210, mean: 0.999, cov: 0.024}
    prior:
      resistance: {distribution: lognormal, mean: 3453 kNm, cov: 0.080}
