# The input of 'proofload calibrate phi'.
preset:
