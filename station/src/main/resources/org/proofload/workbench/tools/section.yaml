# The input of 'proofload calibrate section'. The workbench fills in what the job's plan decides.
name:
unit:
prior:
width:
height: {distribution: lognormal, mean: , cov: 0.05}
cover:  {distribution: gamma, mean: , cov: 0.17}
bars:
  - {face: tension, diameter: , spacing: }
concreteStrength: {samples: []}
yieldStrength:    {samples: []}
steelModulus: {distribution: lognormal, mean: 205 GPa, cov: 0.02}
strainCorrection: {c1: 0.75, c2: {distribution: lognormal, mean: 0.41, cov: 0.10}, c3: 4.1}
permanent:
