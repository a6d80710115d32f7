# The midspan moment of a 10 m span under the published traffic of Dutch motorways.
name: Span of 10 m
unit: kNm
influence: {spans: [10 m], at: 5 m}
preset: dutch-motorway/bending
testLoad: {unit: kN, spacings: [1.2 m]}
