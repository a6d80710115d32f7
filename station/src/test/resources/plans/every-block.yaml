# An invented plan that has every kind of block once, to hold the schema against the reader.
format: 1
name: Every block
target: [{name: use, beta: 3}]
risk: {minBeta: 1.5}
basis: {target: the owner}
channels:
  F: {kind: load, unit: kN, range: {min: -5, max: 900}}
  D:
    kind: displacement
    unit: mm
    position: 1 m
    calibration: {gain: 2, checks: [{kind: sign, raw: [0, 1]}]}
    expected: {within: 20 %, at: [{load: 400, reading: 4}]}
  E: {kind: displacement, unit: mm, position: 2 m}
  G: {kind: strain, unit: microstrain}
  H: {kind: strain, unit: microstrain}
  K: {kind: strain, unit: microstrain}
  N: {kind: displacement, unit: mm, sum: {D: 1}, compensate: {reference: E}}
dic:
  side:
    pixel: 0.2 mm
    origin: [0, 0]
    yAxis: up
    effectiveDepth: 400 mm
    reinforcement: 40 mm
    from: 1 m
    to: 1.04 m
    forces: [{at: 0 m, shear: 10 kN, moment: 5 kNm}, {at: 2 m, shear: 10 kN, moment: 25 kNm}]
    columns: {x: X}
sources:
  - {type: mqtt, url: "mqtt://broker:1883", payload: json, topics: a, time: none, channels: {F: {from: f}}}
  - {type: opcua, url: "opc.tcp://gateway:4840", channels: {D: {node: i=1}}}
  - {type: file, path: run.csv, channels: [E]}
  - {type: endpoint, payload: dic, topics: b}
  - {type: endpoint, payload: sparkplug, channels: {G: {from: g}}}
import: {columns: {F: {column: Force}}}
load: {channels: [F], unit: kN, hold: 2 min, tolerance: 2 %}
code: {standard: aci-437.2-cyclic, testLoad: 400, deflection: D}
criteria:
  - kind: strain
    channel: G
    permanent: 100 microstrain
    section: {height: 450 mm, effectiveDepth: 400 mm, compressionDepth: 100 mm, yieldStrength: 240 MPa, stressLimit: 65 %, steelModulus: 200 GPa}
  - kind: crack-width
    channel: E
    section: {cover: 40 mm, barSpacing: 100 mm, permanentStress: 20 MPa, yieldStrength: 240 MPa, stressLimit: 65 %, steelModulus: 200 GPa}
  - {kind: creep, channel: D, limit: 0.2 mm, over: 30 s}
  - {kind: residual-deflection, channel: D, limit: 20 %, wait: 5 min}
sections:
  - name: bridge
    unit: kNm
    effectPerLoad: 2
    model:
      resistanceModel: {distribution: lognormal, mean: 1, cov: 0.15}
      effectModel: 1
      proofEffectModel: 1
      correlation: 0
      deadLoad: 300
      trafficBias: 1
      traffic: 400
      proofLoadCov: 2 %
    indicator: {unit: microstrain, weights: {G: 1}, offset: 100}
    ratio: {table: [{at: 100, mean: 3, cov: 0.1}, {at: 900, mean: 1, cov: 0.1}]}
    basis: {traffic: a count}
    prior:
      preset: aguilar/beam-flexure
      section: {width: 1 m, effectiveDepth: 400 mm, steelArea: 6000 mm2, concreteStrength: 30 MPa, yieldStrength: 400 MPa}
  - name: floor
    unit: kN
    effectPerLoad: 1
    model: {deadLoad: 30, liveLoad: {distribution: gumbel, mean: 40, cov: 0.2}, referencePeriod: 1 year}
    indicator: {unit: mm, dic: side}
    ratio: {exponential: {mean: {a: 1.5, b: 3, c: 0.88}, sd: {a: 0.5, b: 2, c: 0}, upTo: 0.8}}
    prior:
      preset: aguilar/beam-shear
      section:
        width: 300 mm
        effectiveDepth: 400 mm
        steelArea: 900 mm2
        concreteStrength: 30 MPa
        equation: aci-318-19
        stirrups: {area: 100 mm2, spacing: 200 mm, yieldStrength: 400 MPa}
      measured: {width: 290 mm}
deck:
  size: [9, 5]
  supports: [{at: [0, 0]}]
  patches: [{at: [4, 2], size: [1, 1]}]
  paths: [{name: Lane 1, from: [0, 2], to: [8, 2], width: 2.5 m}]
  lines: [{name: along, channels: [D, E]}]
  drawing: {width: 9, image: "iVBORw0KGgoAAAANSUhEUgAAABAAAAAQCAAAAAA6mKC9AAAADUlEQVR4nGNgGAXIAAABEAABoJMRpQAAAABJRU5ErkJggg=="}
rating:
  lanes: 2
  vehicles: [{name: bus, loads: [60 kN, 110 kN], spacings: [6 m]}]
  testLoad: {spacings: [1.2 m]}
  sections: [{name: bridge, unit: kNm, influence: {spans: [10 m], at: 5 m}}]
life: {built: 1960, deterioration: {afterYears: 20, perYear: 0.25 %}, growth: {perYear: 0.4 %}}
