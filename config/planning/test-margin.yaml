# A slab strip of 1947 that was tested to 1600 lb and then failed at 9400 lb: De Luca et al. 2013, as Abu-Khajil's
# thesis quotes it. Both loads are on top of its own weight. The live load and the scatter are assumed.
name: Slab strip
target: {beta: 3.5}
risk: {minBeta: 1.5}
load: {unit: lbf}
loads: [1600]
sections:
  - name: midspan
    unit: lbf
    effectPerLoad: 1
    model: {deadLoad: 0, liveLoad: {distribution: gumbel, mean: 1000, cov: 0.18}, referencePeriod: 50 years}
    prior: {resistance: {distribution: lognormal, mean: 9400, cov: 0.15}}
