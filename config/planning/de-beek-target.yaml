# The loads that prove De Beek viaduct. The expected readings are those of the test of 2015. The simple span
# for the codes' traffic is assumed.
plan: ../de-beek.yaml
expected:
  midspan:
    - {load: 600, indicator: 419}
    - {load: 1000, indicator: 594}
    - {load: 1400, indicator: 824}
    - {load: 1700, indicator: 1044}
    - {load: 1750, indicator: 1084}
codes:
  midspan:
    influence: {spans: [10 m], at: 5 m}
    lanes: 1
    adjustments: [one-lane-governs, in-depth-inspection]
