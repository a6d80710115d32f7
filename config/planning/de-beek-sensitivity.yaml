# How firm De Beek viaduct's β is at 1400 kN. The expected readings are those of the test of 2015; the ranges are ours.
plan: ../de-beek.yaml
expected:
  midspan:
    - {load: 600, indicator: 419}
    - {load: 1000, indicator: 594}
    - {load: 1400, indicator: 824}
    - {load: 1700, indicator: 1044}
    - {load: 1750, indicator: 1084}
ranges:
  traffic: {mean: 30 %, cov: 50 %}
