# An invented slab bridge with growing traffic, deterioration and two tests: de Vries 2026, chapter 3.
name: Slab bridge of 1960
target: {beta: 4.0}
unit: kNm
built: 1960
until: 2040
model:
  resistanceModel:  {distribution: lognormal, mean: 1.0, cov: 0.05}
  effectModel:      {distribution: lognormal, mean: 1.0, cov: 0.11}
  proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.11}
  correlation: 1             # one model error for both traffic and proof load
  deadLoad:         {distribution: normal, mean: 721, cov: 0.05}
  superimposedLoad: {distribution: normal, mean: 101, cov: 0.10}
  trafficBias:      {distribution: lognormal, mean: 1.1, cov: 0.10}
  traffic:          {distribution: gumbel, mean: 1150, cov: 0.025}
  proofLoadCov: 0.01
prior:
  resistance: {distribution: lognormal, mean: 4100, cov: 0.05}
deterioration:
  afterYears: {distribution: lognormal, mean: 20, cov: 0.10}
  perYear:    {distribution: lognormal, mean: 0.0025, cov: 0.10}
growth:                      # the factor on the traffic is start + perYear × age
  start:   {distribution: lognormal, mean: 0.78, cov: 0.10}
  perYear: {distribution: lognormal, mean: 0.004, cov: 0.10}
tests:
  - {year: 2020, effect: 1800}
  - {year: 2030, effect: 2000}
extend: {year: 2020, years: 20}
