# Six simulated shear specimens, each with two crack gauges. The effect is the shear force in kN.
name: Simulated slab strips
unit: mm
noiseFloor: 0.08
specimens:
  - file: simulated-specimens.csv
    weights: {CW1: 0.5, CW2: 0.4}    # V·d/M at each gauge
    permanent: 30
    effectPerLoad: 0.5
at: [0.1, 0.2, 0.3, 0.4]
