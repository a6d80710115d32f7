# The openLAB research bridge of TU Dresden, prestressed element PE 2.1, tested on 6 May 2025: one
# catman file for each cycle. Data: Herbers, Richter, Walker and Marx, doi:10.25532/OPARA-852
# (CC BY-SA 4.0; not included).
#
#   proofload import config/openlab.yaml MD_2025_05_06_*.txt --record openlab.proofload
format: 1
name: openLAB bridge, element PE 2.1
assumptions:
  - No reliability model is published for this bridge. The model, the prior, the target, the risk
    limit and the deflection limits are assumed, to show the import. They say nothing about its safety.
  - The load effect is that of a point load 9.3 m into a simply supported span of 15 m.
  - The jack was driven by displacement, so the steps are the loads that it reached. The last, of
    420 kN, is invented and was never applied.
  - The logger was tared before cycles 1 to 5. Cycles 6 and 7 are carried on in the same way, so the
    residual deflection of a cycle whose file is left out is not counted.
target: {class: CC3}
risk: {minBeta: 1.5}

channels:
  F1:   {kind: load, unit: kN, range: [-10, 500]}
  F2:   {kind: load, unit: kN, range: [-10, 500]}
  SG1:  {kind: strain, unit: microstrain}
  IWA:  {kind: displacement, unit: mm}
  # Someone standing in a laser's beam reads as a deflection of up to half a metre. The lasers
  # resolve 0.14 mm, which counts as a noise of 0.14/√12. LWA4 is under the load.
  LWA1: {kind: displacement, unit: mm, position: 7.79 m,  noise: 0.04 mm, range: [-20, 20]}
  LWA2: {kind: displacement, unit: mm, position: 15.00 m, noise: 0.04 mm, range: [-20, 20]}
  LWA3: {kind: displacement, unit: mm, position: 19.68 m, noise: 0.04 mm, range: [-5, 70]}
  LWA4: {kind: displacement, unit: mm, position: 24.30 m, noise: 0.04 mm, range: [-5, 70]}
  LWA5: {kind: displacement, unit: mm, position: 30.00 m, noise: 0.04 mm, range: [-20, 20]}
  TB:   {kind: temperature, unit: °C, zero: false}
  TA:   {kind: temperature, unit: °C, zero: false}

import:
  zone: UTC
  tared: true
  columns:
    F1: Kraft_N
    F2: Kraft_A
    SG1: DMS_1
    LWA1: LWA_1
    LWA2: LWA_2
    LWA3: LWA_3
    LWA4: LWA_4
    LWA5: LWA_5
    TB: Temperatur_Brücke
    TA: Temperatur_Umgebung

load:
  channels: [F1, F2]
  unit: kN
  steps: [39, 75, 132, 210, 249, 274, 351, 380, 396, 420]
  hold: 1 min
  tolerance: 2 %

criteria:
  - {kind: deflection, channel: LWA3, limit: 40 mm, confirm: 3 s, basis: assumed}
  - {kind: deflection, channel: LWA4, limit: 68 mm, confirm: 3 s, basis: assumed}

sections:
  - name: under the load
    unit: kNm
    effectPerLoad: 3.534 m
    model:
      resistanceModel:  {distribution: lognormal, mean: 1.0, cov: 0.15}
      effectModel:      {distribution: lognormal, mean: 1.0, cov: 0.10}
      proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
      correlation: 0.7
      deadLoad:         {distribution: normal, mean: 400, cov: 0.05}
      trafficBias:      {distribution: lognormal, mean: 1.1, cov: 0.10}
      traffic:          {distribution: gumbel, mean: 900, cov: 0.06}
      proofLoadCov: 0.02
    prior:
      resistance: {distribution: lognormal, mean: 2450, cov: 0.12}
