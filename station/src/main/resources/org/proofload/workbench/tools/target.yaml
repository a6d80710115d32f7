# The input of 'proofload plan target'. The workbench fills in what the job's plan decides.
name: Target load
