# The cyclic test of ACI 437.2 on an invented floor bay. With no sections there is no β: the code's criteria decide.
format: 1
name: Floor bay, ACI 437.2 cyclic test
assumptions:
  - A rehearsal. The residual is read after 5 minutes, where the code asks for 24 hours.

channels:
  F1:    {kind: load, unit: kN, position: 3 m, across: 3 m, label: West jack}
  F2:    {kind: load, unit: kN, position: 5 m, across: 3 m, label: East jack}
  LVDT1: {kind: displacement, unit: mm, position: 2 m, across: 3 m, label: West quarter}
  LVDT2: {kind: displacement, unit: mm, position: 4 m, across: 3 m, label: Midspan}
  LVDT3: {kind: displacement, unit: mm, position: 6 m, across: 3 m, label: East quarter}

deck:
  size: [8, 6]
  supports: [{at: [0, 0]}, {at: [8, 0]}, {at: [8, 6]}, {at: [0, 6]}]
  patches: [{at: [3, 3], size: [0.5, 0.5]}, {at: [5, 3], size: [0.5, 0.5]}]
  lines:
    - {name: Centre line, channels: [LVDT1, LVDT2, LVDT3]}

load:
  channels: [F1, F2]
  unit: kN
  hold: 2 min
  tolerance: 2 %

criteria:
  - {kind: deflection-profile, channels: [LVDT1, LVDT2, LVDT3], limit: 15 %}

code: {standard: aci-437.2-cyclic, testLoad: 400, deflection: LVDT2, recovery: 5 min}
