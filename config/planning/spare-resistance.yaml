# Four priors on the resistance that is left for traffic, after a test of 1800 kNm: de Vries 2026, Table 4.1.
name: Priors on the spare resistance
target: {beta: 4.0}
risk: {minBeta: 1.5}
load: {unit: kN}
loads: [1800]
sections:
  - name: normal 1150
    unit: kNm
    effectPerLoad: 1
    model: &spare
      resistanceModel: 1
      effectModel: 1
      proofEffectModel: 1
      correlation: 0
      deadLoad: 0
      trafficBias: {distribution: lognormal, mean: 1.1, cov: 0.10}
      traffic: {distribution: gumbel, mean: 1150, cov: 0.025}
      proofLoadCov: 0.01
    prior: {resistance: {distribution: normal, mean: 1150, cov: 0.5}}
  - {name: normal 1725, unit: kNm, effectPerLoad: 1, model: *spare,
     prior: {resistance: {distribution: normal, mean: 1725, cov: 0.5}}}
  - {name: uniform, unit: kNm, effectPerLoad: 1, model: *spare,
     prior: {resistance: {distribution: uniform, min: 0, max: 3450}}}
  - {name: triangular, unit: kNm, effectPerLoad: 1, model: *spare,
     prior: {resistance: {distribution: triangular, min: 0, mode: 0, max: 3450}}}
