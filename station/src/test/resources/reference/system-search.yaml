# A small beam to search on: two unequal spans, with a section in each and one over the support.
name: Short and long
target: {beta: 3.5}
spans: [6 m, 8 m]
model:
  effectModel: &factor {distribution: lognormal, mean: 1, cov: 0.1}
  proofEffectModel: *factor
  trafficBias: *factor
  correlation: 0.7
  proofLoadCov: 0.02
  permanentCorrelation: 0.7
families:
  sagging:
    unit: kNm
    meanResistance: {distribution: lognormal, mean: 1300, cov: 0.3}
    resistanceCov: &cov {distribution: lognormal, mean: 0.08, cov: 0.1}
    resistanceModel: &model {distribution: lognormal, mean: 1, cov: 0.05}
  hogging:
    unit: kNm
    meanResistance: {distribution: lognormal, mean: 1400, cov: 0.3}
    resistanceCov: *cov
    resistanceModel: *model
sections:
  - {family: sagging, at: 2.5 m, permanent: 150, traffic: {distribution: gumbel, mean: 450, cov: 0.03}}
  - {family: hogging, at: 6 m, permanent: 350, traffic: {distribution: gumbel, mean: 400, cov: 0.03}}
  - {family: sagging, at: 10.5 m, permanent: 250, traffic: {distribution: gumbel, mean: 550, cov: 0.03}}
