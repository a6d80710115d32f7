# What the workbench keeps of the options of 'proofload plan card'.
name: Pocket card
