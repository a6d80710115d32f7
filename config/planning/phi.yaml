# The resistance factor for one-way shear in an invented beam without stirrups, on simulated resistances.
name: Beam without stirrups
preset: aguilar/beam-shear
section: {equation: aci-318-19, width: 12 in, effectiveDepth: 24 in, steelArea: 2.4 in2, concreteStrength: 4 ksi}
target: 3.0
trials: [0.70, 0.75, 0.80, 0.85]
