# The slab of config/shear-slab.yaml, watched by a line of virtual gauges.
format: 1
name: Shear-critical slab, one lane
target: {class: CC3}
risk: {minBeta: 1.5}

channels:
  F:    {kind: load, unit: kN}

dic:
  north: {pixel: 0.5 mm, origin: [100, 900], yAxis: down, effectiveDepth: 500 mm, reinforcement: 60 mm,
          from: 0.6 m, to: 1.5 m, support: 0 m}

load:
  channels: [F]
  unit: kN
  steps: [457, 549, 640, 732, 823]
  hold: 2 min
  tolerance: 2 %

sections:
  - name: support
    unit: kN
    effectPerLoad: 1.0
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
      dic: north
      offset: 0.004
    ratio:
      specimens: 5
      exponential:
        mean: {a: 1.5,  b: 3.0, c: 0.88}
        sd:   {a: 0.53, b: 2.1, c: -0.05}
        upTo: 0.85
