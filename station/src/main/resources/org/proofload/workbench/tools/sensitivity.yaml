# The input of 'proofload plan sensitivity'.
plan: ../plan.yaml
