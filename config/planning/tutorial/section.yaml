# Mill Lane bridge (invented): the slab at midspan, from its drawings and from samples.
name: Mill Lane bridge
unit: kNm
width: 5.5 m
height: {distribution: lognormal, mean: 450 mm, cov: 0.05}
cover:  {distribution: gamma, mean: 30 mm, cov: 0.17}
bars:
  - {face: tension, diameter: 32 mm, spacing: 105 mm}
  - {face: compression, diameter: 16 mm, spacing: 220 mm}
steelModulus: {distribution: lognormal, mean: 205 GPa, cov: 0.02}
concreteStrength: {samples: [48.2 MPa, 55.9 MPa, 51.4 MPa, 60.3 MPa, 46.7 MPa, 53.0 MPa]}
yieldStrength:    {samples: [241 MPa, 253 MPa, 236 MPa, 248 MPa, 257 MPa]}
strainCorrection: {c1: 0.75, c2: {distribution: lognormal, mean: 0.41, cov: 0.10}, c3: 4.1}
permanent: 746 kNm
prior: true
