# One of three alike spans, loaded first for bending and then for shear.
#
#   proofload check config/campaign/campaign.yaml
format: 1
plan: plan.yaml

positions:
  - name: Bending
    sections: [midspan]

  - name: Shear
    sections: [support]
    load: {steps: [570, 690, 800, 915, 1030, 1140]}
    channels:
      F1: {position: 1.4 m}
      F2: {position: 2.6 m}

alike:                       # the other two spans, by the transfer factor
  - {section: midspan, mode: bending, components: 3}
notTested:
  - Shear at the other five supports
