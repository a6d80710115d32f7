# The loads that prove the invented slab of de Vries 2026, section 5.4.1, with its published crack widths.
plan: ../shear-slab.yaml
expected:
  support:
    - {load: 457, indicator: 0.034}
    - {load: 549, indicator: 0.038}
    - {load: 640, indicator: 0.048}
    - {load: 732, indicator: 0.096}
    - {load: 823, indicator: 0.160}
