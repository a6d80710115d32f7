# Bending and shear on one of three alike spans. What the positions share is in the plan.
format: 1
plan: plan.yaml
positions:
  - name: Bending
    sections: {midspan: {}}
  - name: Shear
    sections: {support: {}}
alike:
  - {section: midspan, mode: bending, components: 3}
notTested:
  - Shear at the other five supports
