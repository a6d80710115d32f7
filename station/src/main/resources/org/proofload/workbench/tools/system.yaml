# The input of 'proofload plan system'. The workbench fills in what the job's plan decides.
name: The whole beam
target:
spans: []
model:                       # after de Vries 2026, Table 6.5
  effectModel:      {distribution: lognormal, mean: 1.0, cov: 0.10}
  proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
  correlation: 0.7
  trafficBias:      {distribution: lognormal, mean: 1.1, cov: 0.10}
  proofLoadCov: 0.02
  permanentCorrelation: 0.7
families: {}
sections: []
search:
  positions:
  equipment:
    - {name: , axle: }
