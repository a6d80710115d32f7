# The midspan moment of a 14 m span, from an owner's table.
name: Span of 14 m
unit: kNm
influence: {spans: [14 m], at: 7 m}
bySpan: {file: invented-traffic-by-span.csv, source: Invented values}
testLoad: {unit: kN, spacings: [1.2 m]}
