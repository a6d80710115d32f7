# The midspan moment of an invented 9 m span under simulated weigh-in-motion records.
name: Span of 9 m
unit: kNm
influence: {spans: [9 m], at: 4.5 m}
vehicles: {file: simulated-vehicles.csv}
period: week
testLoad: {unit: kN, spacings: [1.2 m]}    # two equal axles, in the worst place
