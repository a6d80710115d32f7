# The beam of system-traffic.py. A test adds the traffic keys of each row of system-traffic.csv.
target: {beta: 3}
spans: [10 m]
model:
  effectModel: &factor {distribution: lognormal, mean: 1, cov: 0.1}
  proofEffectModel: *factor
  trafficBias: *factor
  correlation: 0.7
  proofLoadCov: 0.02
  permanentCorrelation: 0.7
families:
  slab:
    unit: kNm
    meanResistance: {distribution: lognormal, mean: 2000, cov: 0.15}
    resistanceCov: {distribution: lognormal, mean: 0.05, cov: 0.1}
    resistanceModel: {distribution: lognormal, mean: 1, cov: 0.05}
sections:
  - {family: slab, at: 3 m, permanent: &g {distribution: normal, mean: 340, cov: 0.07},
     traffic: &q {distribution: gumbel, mean: 760, cov: 0.2}}
  - {family: slab, at: 5 m, permanent: {distribution: normal, mean: 400, cov: 0.07},
     traffic: {distribution: gumbel, mean: 900, cov: 0.2}}
  - {family: slab, at: 7 m, permanent: *g, traffic: *q}
tests: [{name: one axle, loadings: [{axle: 450 kN, at: 5 m}]}]
