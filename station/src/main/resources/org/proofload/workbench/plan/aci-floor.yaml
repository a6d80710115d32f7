# yaml-language-server: $schema=../plan.schema.json
# A floor, tested to ACI 437.2. Fill in every empty value, here or in the workbench's forms.
format: 1
name:

channels:

load:
  channels: []
  unit: kN
  hold: 2 min
  tolerance: 2 %

code:
  standard: aci-437.2-cyclic
  testLoad:
  deflection:
