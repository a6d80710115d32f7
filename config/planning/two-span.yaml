# Two continuous spans, tested in three ways: de Vries 2026, Table 6.5. Effects count as positive in the
# direction in which the slab's own weight loads each section.
name: Two spans of 10 m
target: {beta: 4.0}
spans: [10 m, 10 m]
yearsSurvived: 1
model:
  effectModel:      {distribution: lognormal, mean: 1.0, cov: 0.10}
  proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
  correlation: 0.7
  trafficBias:      {distribution: lognormal, mean: 1.1, cov: 0.10}
  proofLoadCov: 0.02
  permanentCorrelation: 0.7

families:                    # sections with the same reinforcement; the unit says moment or shear
  M1:
    unit: kNm
    meanResistance:  {distribution: lognormal, mean: 2031, cov: 0.5}
    resistanceCov:   {distribution: lognormal, mean: 0.05, cov: 0.1}
    resistanceModel: {distribution: lognormal, mean: 1.0, cov: 0.05}
  M2:
    unit: kNm
    meanResistance:  {distribution: lognormal, mean: 1777, cov: 0.5}
    resistanceCov:   {distribution: lognormal, mean: 0.05, cov: 0.1}
    resistanceModel: {distribution: lognormal, mean: 1.0, cov: 0.05}
  M3:
    unit: kNm
    meanResistance:  {distribution: lognormal, mean: 2561, cov: 0.5}
    resistanceCov:   {distribution: lognormal, mean: 0.05, cov: 0.1}
    resistanceModel: {distribution: lognormal, mean: 1.0, cov: 0.05}
  V1:
    unit: kN
    meanResistance:  {distribution: lognormal, mean: 767, cov: 0.5}
    resistanceCov:   {distribution: lognormal, mean: 0.10, cov: 0.1}
    resistanceModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
  V2:
    unit: kN
    meanResistance:  {distribution: lognormal, mean: 1157, cov: 0.5}
    resistanceCov:   {distribution: lognormal, mean: 0.10, cov: 0.1}
    resistanceModel: {distribution: lognormal, mean: 1.0, cov: 0.10}

sections:
  - {family: M2, at: 2.5 m, permanent: {distribution: normal, mean: 405, cov: 0.07},
     traffic: {distribution: gumbel, mean: 789, cov: 0.025}}
  - {family: M1, at: 4 m, permanent: {distribution: normal, mean: 453, cov: 0.07},
     traffic: {distribution: gumbel, mean: 901, cov: 0.025}}
  - {family: M2, at: 5.5 m, permanent: {distribution: normal, mean: 356, cov: 0.07},
     traffic: {distribution: gumbel, mean: 819, cov: 0.025}}
  - {family: M3, at: 10 m, permanent: {distribution: normal, mean: 810, cov: 0.07},
     traffic: {distribution: gumbel, mean: 897, cov: 0.02}}
  - {family: M2, at: 14.5 m, permanent: {distribution: normal, mean: 356, cov: 0.07},
     traffic: {distribution: gumbel, mean: 819, cov: 0.025}}
  - {family: M1, at: 16 m, permanent: {distribution: normal, mean: 453, cov: 0.07},
     traffic: {distribution: gumbel, mean: 901, cov: 0.025}}
  - {family: M2, at: 17.5 m, permanent: {distribution: normal, mean: 405, cov: 0.07},
     traffic: {distribution: gumbel, mean: 789, cov: 0.025}}
  - {family: V1, at: 1.5 m, permanent: {distribution: normal, mean: 146, cov: 0.07},
     traffic: {distribution: gumbel, mean: 365, cov: 0.03}}
  - {family: V1, at: 2 m, permanent: {distribution: normal, mean: 113, cov: 0.07},
     traffic: {distribution: gumbel, mean: 329, cov: 0.03}}
  - {family: V1, at: 2.5 m, permanent: {distribution: normal, mean: 81, cov: 0.07},
     traffic: {distribution: gumbel, mean: 298, cov: 0.03}}
  - {family: V2, at: 7.5 m, permanent: {distribution: normal, mean: 243, cov: 0.07},
     traffic: {distribution: gumbel, mean: 387, cov: 0.02}}
  - {family: V2, at: 8 m, permanent: {distribution: normal, mean: 275, cov: 0.07},
     traffic: {distribution: gumbel, mean: 425, cov: 0.02}}
  - {family: V2, at: 8.5 m, permanent: {distribution: normal, mean: 308, cov: 0.07},
     traffic: {distribution: gumbel, mean: 463, cov: 0.02}}
  - {family: V2, at: 11.5 m, permanent: {distribution: normal, mean: 308, cov: 0.07},
     traffic: {distribution: gumbel, mean: 463, cov: 0.02}}
  - {family: V2, at: 12 m, permanent: {distribution: normal, mean: 275, cov: 0.07},
     traffic: {distribution: gumbel, mean: 425, cov: 0.02}}
  - {family: V2, at: 12.5 m, permanent: {distribution: normal, mean: 243, cov: 0.07},
     traffic: {distribution: gumbel, mean: 387, cov: 0.02}}
  - {family: V1, at: 17.5 m, permanent: {distribution: normal, mean: 81, cov: 0.07},
     traffic: {distribution: gumbel, mean: 298, cov: 0.03}}
  - {family: V1, at: 18 m, permanent: {distribution: normal, mean: 113, cov: 0.07},
     traffic: {distribution: gumbel, mean: 329, cov: 0.03}}
  - {family: V1, at: 18.5 m, permanent: {distribution: normal, mean: 146, cov: 0.07},
     traffic: {distribution: gumbel, mean: 365, cov: 0.03}}

correlations:                # of the resistances; those for shear are independent
  - sections: [M2.5, M4, M5.5, M10, M14.5, M16, M17.5]
    matrix:
      - [1, 0.7, 0.9, 0.28, 0.196, 0.28, 0.196]
      - [0.7, 1, 0.7, 0.4, 0.28, 0.4, 0.28]
      - [0.9, 0.7, 1, 0.28, 0.196, 0.28, 0.196]
      - [0.28, 0.4, 0.28, 1, 0.28, 0.4, 0.28]
      - [0.196, 0.28, 0.196, 0.28, 1, 0.7, 0.9]
      - [0.28, 0.4, 0.28, 0.4, 0.7, 1, 0.7]
      - [0.196, 0.28, 0.196, 0.28, 0.9, 0.7, 1]

tests:
  - name: three tests
    loadings:
      - {axle: 300 kN, factor: 1.55, at: [2.5 m, 3.7 m]}
      - {axle: 300 kN, factor: 1.35, at: [6.3 m, 7.5 m, 12.5 m, 13.7 m]}
      - {axle: 300 kN, factor: 1.55, at: [16.3 m, 17.5 m]}
  - name: tipper
    loadings:
      - {axle: 300 kN, factor: 1.3, spacings: [1.3 m, 6 m, 1.3 m]}
  - name: trailer
    loadings:
      - {axle: 300 kN, factor: 0.8, spacings: [1.5 m, 1.5 m, 1.5 m, 1.5 m, 1.5 m, 1.5 m, 1.5 m]}
