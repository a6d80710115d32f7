# The input of 'proofload calibrate lab'. The workbench fills in what the job's plan decides.
name:
unit:
noiseFloor:
specimens:
  - {file: , permanent: , effectPerLoad: }
