# Finds the lightest test of the two spans that gives the system the β of the published three-position test.
name: Two spans of 10 m
beam: two-span.yaml
target: {beta: 3.61}
search:
  positions: 3               # the most that the closure allows
  equipment:
    - {name: tandem, axle: 600 kN, spacings: [1.2 m], count: 2}
  risk: {minBeta: 1.0}       # for the campaign; so low only because the priors are vague
