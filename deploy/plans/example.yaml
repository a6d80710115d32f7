# The De Beek plan of config/de-beek.yaml, reading from the broker of compose.yaml.
# Give your own plans the same `sources`.
format: 1
name: De Beek viaduct, span 1, bending
target: {beta: 4.0}          # or {class: CC3}
risk: {minBeta: 1.5}         # the next step may fail with a probability of 6.7 % at most

sources:
  - type: mqtt
    url: mqtt://mosquitto:1883
    username: station
    passwordEnv: MQTT_STATION_PASSWORD
    topics: proofload/data/#

channels:
  F1:    {kind: load, unit: kN}
  F2:    {kind: load, unit: kN}
  SG1:   {kind: strain, unit: microstrain}
  LVDT1: {kind: displacement, unit: mm}
  CW1:   {kind: crack-width, unit: mm}

load:
  channels: [F1, F2]         # summed
  unit: kN
  steps: [600, 1000, 1400, 1700, 1750]
  hold: 2 min
  tolerance: 2 %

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
    ratio:                   # no `specimens`, so normal
      table:                 # mean and standard deviation are interpolated linearly
        - {at: 419,  mean: 2.42, cov: 0.090}
        - {at: 594,  mean: 1.76, cov: 0.082}
        - {at: 824,  mean: 1.36, cov: 0.068}
        - {at: 1044, mean: 1.17, cov: 0.056}
        - {at: 1084, mean: 1.15, cov: 0.054}
