# The input of 'proofload plan system'. The workbench fills in what the job's plan decides.
name: Transfer factors
cases:
  - {mode: , components: , tested: }
