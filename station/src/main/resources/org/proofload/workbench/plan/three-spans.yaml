# yaml-language-server: $schema=../plan.schema.json
# What the load positions of a slab bridge share. Their steps are in campaign.yaml.
# Fill in every empty value, here or in the workbench's forms.
format: 1
name:
target: {class: }
risk: {minBeta: }

channels:

load:
  channels: []
  unit: kN
  hold: 2 min
  tolerance: 2 %

criteria:
  - {kind: deflection, channel: , limit: }
  - {kind: crack-width, channel: , limit: }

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
  - name: support
    unit: kN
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
      unit: mm
      weights:
      offset:
    ratio:
    basis:
      trafficBias:      Proofload's template, after de Vries 2026, section 5.4.1
      resistanceModel:  Proofload's template, after de Vries 2026, section 5.4.1
      effectModel:      Proofload's template, after de Vries 2026, section 5.4.1
      proofEffectModel: Proofload's template, after de Vries 2026, section 5.4.1
      correlation:      Proofload's template, after de Vries 2026, section 5.4.1
      proofLoadCov:     Proofload's template, after de Vries 2026, section 5.4.1
