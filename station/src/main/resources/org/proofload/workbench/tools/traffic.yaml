# The input of 'proofload plan traffic'. The workbench fills in what the job's plan decides.
name:
unit:
influence: {spans: [], at: }
testLoad: {unit: , spacings: }
vehicles: {file: }
period: week
