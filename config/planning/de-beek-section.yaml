# De Beek viaduct, span 1: de Vries 2026, section 5.4.2. The depth of the second layer is inferred, and the
# permanent moment is worked back from the published offset of 254 microstrain.
name: De Beek viaduct, span 1
unit: kNm
width: 9400 mm
height: {distribution: lognormal, mean: 470 mm, cov: 0.10}
cover:  {distribution: gamma, mean: 30 mm, cov: 0.17}
bars:
  - {face: tension, diameter: 25 mm, areaPerMetre: 3506 mm2}
  - {face: tension, diameter: 25 mm, areaPerMetre: 1753 mm2, inset: 50 mm}
  - {face: compression, diameter: 25 mm, areaPerMetre: 1753 mm2}
steelModulus: {distribution: lognormal, mean: 205 GPa, cov: 0.02}
concreteStrength: {samples: 6, median: 57.4 MPa, logSd: 0.106}
yieldStrength:    {samples: 3, median: 290 MPa, logSd: 0.0346}
strainCorrection:
  c1: 0.75
  c2: {distribution: lognormal, mean: 0.41, cov: 0.10}
  c3: 4.1
permanent: 1175 kNm          # on the whole width
at: [419 µε, 594 µε, 824 µε, 1044 µε, 1084 µε]   # the readings of the test, to compare with the thesis
