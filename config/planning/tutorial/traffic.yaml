# Mill Lane bridge (invented): the midspan moment under a simulated weigh-in-motion record.
name: Mill Lane bridge
unit: kNm
influence: {spans: [9 m], at: 4.5 m}
vehicles: {file: ../simulated-vehicles.csv}
period: week
testLoad: {unit: kN, spacings: [1.2 m]}
