# The cyclic test of ACI 437.2 on an invented floor bay. With no sections there is no β: the code's criteria decide.
format: 1
name: Floor bay, ACI 437.2 cyclic test
assumptions:
  - A rehearsal. The residual is read after 5 minutes, where the code asks for 24 hours.

channels:
  F1:    {kind: load, unit: kN}
  F2:    {kind: load, unit: kN}
  LVDT1: {kind: displacement, unit: mm, position: 2 m}
  LVDT2: {kind: displacement, unit: mm, position: 4 m}
  LVDT3: {kind: displacement, unit: mm, position: 6 m}

load:
  channels: [F1, F2]
  unit: kN
  hold: 2 min
  tolerance: 2 %

criteria:
  - {kind: deflection-profile, channels: [LVDT1, LVDT2, LVDT3], limit: 15 %}

code: {standard: aci-437.2-cyclic, testLoad: 400, deflection: LVDT2, recovery: 5 min}
