# yaml-language-server: $schema=../plan.schema.json
# A bridge that is rated by the weight of the trucks it carried. Fill in every empty value, here or in the workbench's forms.
format: 1
name:

channels:

load:
  channels: []
  unit: kip
  steps: []
  passes: true
  tolerance: 2 %

criteria:
  - {kind: deflection, channel: , limit: }

rating:
  lanes:
  testLoad: {spacings: }
  sections:
    - {name: midspan, unit: kip-ft, influence: {spans: , at: }}
    - {name: support, unit: kip, influence: {spans: , at: }}
