# The input of 'proofload plan prior'. The workbench fills in what the job's plan decides.
sections:
  - name:
    unit:
    prior: {nominal: , preset: }
