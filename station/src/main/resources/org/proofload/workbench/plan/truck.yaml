# yaml-language-server: $schema=../plan.schema.json
# A bridge under a test vehicle. Fill in every empty value, here or in the workbench's forms.
format: 1
name:
target: {class: }
risk: {minBeta: }

channels:

load:
  channels: []
  unit: kN
  steps: []
  passes: true
  cycles: 2
  tolerance: 2 %

criteria:
  - {kind: deflection, channel: , limit: }

sections:
  - name: midspan
    unit: kNm
    effectPerLoad:
    model:
      deadLoad:         {distribution: normal, mean: , cov: 0.05}
      superimposedLoad: {distribution: normal, mean: , cov: 0.10}
      traffic:          {distribution: gumbel, mean: , cov: }
      trafficBias:      {distribution: lognormal, mean: 1.1, cov: 0.10}
      resistanceModel:  {distribution: lognormal, mean: 1.0, cov: 0.15}
      effectModel:      {distribution: lognormal, mean: 1.0, cov: 0.10}
      proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
      correlation: 0.7
      proofLoadCov: 0.02
    indicator:
      unit: microstrain
      weights:
      offset:
    ratio:
    basis:
      trafficBias:      Proofload's template, after de Vries 2026, section 5.4.2
      resistanceModel:  Proofload's template, after de Vries 2026, section 5.4.2
      effectModel:      Proofload's template, after de Vries 2026, section 5.4.2
      proofEffectModel: Proofload's template, after de Vries 2026, section 5.4.2
      correlation:      Proofload's template, after de Vries 2026, section 5.4.2
      proofLoadCov:     Proofload's template, after de Vries 2026, section 5.4.2

rating:
  lanes:
  testLoad: {spacings: }
  sections:
    - {name: midspan, unit: kNm, influence: {spans: , at: }}
    - {name: support, unit: kN, influence: {spans: , at: }}
